package lexer_test

import (
	"fmt"
	"log"

	"example.com/minic/lexer"
)

func ExampleScanner() {
	src, err := lexer.NewSource("step.mc", "n\n  += 2; // comment")
	if err != nil {
		log.Fatal(err)
	}
	scanner := lexer.NewScanner(src.Text())
	for t := scanner.Next(); t.Kind != lexer.EOF; t = scanner.Next() {
		fmt.Println(src.Position(t.Start), t.Kind, src.Slice(t.Span))
	}
	// Output:
	// 1:1 IDENT n
	// 2:3 += +=
	// 2:6 INTEGER 2
	// 2:7 ; ;
}
