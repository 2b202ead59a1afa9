package parser_test

import (
	"fmt"
	"log"
	"os"

	"example.com/minic/ast"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

func ExampleParse() {
	src, err := lexer.NewSource("sum.mc", "int sum = 1 + 2 * 3")
	if err != nil {
		log.Fatal(err)
	}
	tree, report := parser.Parse(src, parser.Options{Method: parser.SLR})
	for _, d := range report.Diagnostics {
		fmt.Println(src.Position(d.Span.Start), d.Message)
	}
	if err := ast.Write(os.Stdout, src, tree, ast.Sexp); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 1:20 expected ';' after the declaration
	// (program
	//   (declare (type int) (var sum (+ 1 (* 2 3)))))
}

func ExampleCheck() {
	src, err := lexer.NewSource("loop.mc", "void f() { while n > 0 { n--; } }")
	if err != nil {
		log.Fatal(err)
	}
	for _, mode := range []parser.Recovery{parser.Productions, parser.Panic} {
		d := parser.Check(src, parser.Options{Recovery: mode}).Diagnostics[0]
		fmt.Println(d.Strategy, d.Code)
	}
	// Output:
	// production bare-condition
	// panic unexpected-token
}
