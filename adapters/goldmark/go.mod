module github.com/lexls/lexls/adapters/goldmark

go 1.26.0

require (
	github.com/lexls/lexls v0.0.0
	github.com/yuin/goldmark v1.8.8
)

require (
	github.com/tidwall/btree v1.8.2 // indirect
	golang.org/x/sys v0.51.0 // indirect
)

replace github.com/lexls/lexls => ../..
