//go:build js

// Command wasm is the playground's engine. It gives its worker the function lexlsCall.
package main

import (
	"syscall/js"

	"github.com/lexls/lexls/playground/internal/engine"
)

func main() {
	var e engine.Engine
	js.Global().Set("lexlsCall", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return e.Call(args[0].String(), args[1].String())
	}))
	select {}
}
