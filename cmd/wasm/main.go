//go:build js && wasm

// Wasm is minic for the page in web/. It gives JavaScript one function, from a question to its answer.
package main

import (
	"syscall/js"

	"example.com/minic/internal/report/page"
)

func main() {
	js.Global().Set("minic", js.FuncOf(func(_ js.Value, args []js.Value) any { return page.Ask(args[0].String()) }))
	select {}
}
