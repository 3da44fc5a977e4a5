module github.com/lexls/lexls/adapters/chroma

go 1.26.0

require (
	github.com/alecthomas/chroma/v2 v2.27.0
	github.com/lexls/lexls v0.0.0
)

require (
	github.com/dlclark/regexp2/v2 v2.2.1 // indirect
	github.com/tidwall/btree v1.8.2 // indirect
	golang.org/x/sys v0.51.0 // indirect
)

replace github.com/lexls/lexls => ../..
