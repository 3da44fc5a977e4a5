module github.com/lexls/lexls/conformance

go 1.26.0

replace github.com/lexls/lexls => ../

require (
	github.com/alecthomas/chroma/v2 v2.27.0
	github.com/lexls/lexls v0.0.0
	github.com/pelletier/go-toml/v2 v2.4.3
	github.com/yuin/goldmark v1.8.7
	golang.org/x/net v0.65.0
	mvdan.cc/sh/v3 v3.15.0
)

require (
	github.com/dlclark/regexp2/v2 v2.2.1 // indirect
	github.com/lexls/lexls/corpus v0.0.0
	github.com/tidwall/btree v1.8.2 // indirect
	golang.org/x/sys v0.51.0 // indirect
)

replace github.com/lexls/lexls/corpus => ../corpus
