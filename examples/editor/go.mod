module github.com/lexls/lexls/examples/editor

go 1.26.0

require (
	github.com/gdamore/tcell/v2 v2.13.10
	github.com/lexls/lexls v0.0.0
	github.com/rivo/uniseg v0.4.7
)

require (
	github.com/gdamore/encoding v1.0.1 // indirect
	github.com/lucasb-eyer/go-colorful v1.3.0 // indirect
	github.com/tidwall/btree v1.8.2 // indirect
	golang.org/x/sys v0.51.0 // indirect
	golang.org/x/term v0.49.0 // indirect
	golang.org/x/text v0.45.0 // indirect
)

replace github.com/lexls/lexls => ../..
