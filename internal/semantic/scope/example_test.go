package scope_test

import (
	"fmt"

	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
)

func ExampleTable() {
	var table scope.Table
	table.Open(scope.Scope{Kind: "file"})
	table.Declare(&scope.Symbol{Name: "x", Type: types.Basic(types.Int)})
	table.Open(scope.Scope{Kind: "block"})
	table.Declare(&scope.Symbol{Name: "x", Type: types.Basic(types.Char)})
	fmt.Println(table.Lookup("x").Type)
	table.Close()
	fmt.Println(table.Lookup("x").Type)
	// Output:
	// char
	// int
}
