package notation_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/notation"
	"example.com/minic/lexer"
)

// A Yacc file is read without its actions, and can be written in the notation of a course.
func Example() {
	src, err := lexer.NewSource("sum.y", "%token NUM\n%left '+'\n%%\nsum: sum '+' sum { $$ = $1 + $3; } | NUM;")
	if err != nil {
		log.Fatal(err)
	}
	d, diagnostics := notation.Read(src, notation.Options{})
	fmt.Println(len(diagnostics), "diagnostics")
	fmt.Print(notation.Write(d))
	// Output:
	// 0 diagnostics
	// %left +
	// sum -> sum + sum | NUM
}
