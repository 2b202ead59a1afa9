package agree_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/language/agree"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

// The parsers agree on an invalid program too. The error is only for a difference between them.
func ExampleParse() {
	src, err := lexer.NewSource("sum.mc", "int a = 1 + 2 * 3")
	if err != nil {
		log.Fatal(err)
	}
	tree, report, err := agree.Parse(src, parser.Options{})
	fmt.Print(agree.Sexp(tree))
	fmt.Println(report.Diagnostics[0].Code, err)
	// Output:
	// (program
	//   (declare (type int) (var a (+ 1 (* 2 3)))))
	// missing-token <nil>
}
