package errors_test

import (
	"cmp"
	"fmt"
	"log"
	"os"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

func Example() {
	src, err := lexer.NewSource("one.mc", "int one() { retrun 1; }")
	if err != nil {
		log.Fatal(err)
	}
	report := parser.Check(src, parser.Options{})

	printer := errors.NewPrinter(os.Stdout, errors.Short)
	if err := cmp.Or(printer.Print(report), printer.Close()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(errors.Apply(src.Text(), report.Diagnostics))
	// Output:
	// one.mc:1:13: error: expected 'return', found 'retrun' [misspelt-keyword]
	// int one() { return 1; }
}
