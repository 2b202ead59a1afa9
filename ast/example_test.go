package ast_test

import (
	"fmt"
	"log"

	"example.com/minic/ast"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

func ExampleWalk() {
	src, err := lexer.NewSource("calls.mc", "int main() { return max(abs(a), 0); }")
	if err != nil {
		log.Fatal(err)
	}
	tree, _ := parser.Parse(src, parser.Options{})
	ast.Walk(tree, func(n ast.Node) bool {
		if call, ok := n.(*ast.Call); ok {
			fmt.Println(call.Name.Name, "is called as", src.Slice(call.Extent()))
		}
		return true
	})
	// Output:
	// max is called as max(abs(a), 0)
	// abs is called as abs(a)
}
