module github.com/lexls/lexls/bench

go 1.26.0

require (
	github.com/alecthomas/chroma/v2 v2.27.0
	github.com/lexls/lexls v0.0.0
	github.com/lexls/lexls/adapters/chroma v0.0.0
	github.com/spf13/pflag v1.1.0
	github.com/tree-sitter/go-tree-sitter v0.25.0
	github.com/tree-sitter/tree-sitter-go v0.23.4
)

require (
	github.com/dlclark/regexp2/v2 v2.2.1 // indirect
	github.com/lexls/lexls/corpus v0.0.0
	github.com/mattn/go-pointer v0.0.1 // indirect
	github.com/tidwall/btree v1.8.2 // indirect
	golang.org/x/sys v0.51.0 // indirect
)

replace github.com/lexls/lexls => ../

replace github.com/lexls/lexls/corpus => ../corpus

replace github.com/lexls/lexls/adapters/chroma => ../adapters/chroma
