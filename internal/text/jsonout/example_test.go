package jsonout_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/text/jsonout"
	"example.com/minic/lexer"
)

// Operators stay readable, and a control character that JSON would allow is escaped.
func ExampleQuote() {
	fmt.Println(jsonout.Quote("a < b && c\u009b"))
	// Output: "a < b && c\u009b"
}

func ExampleSpanOf() {
	src, err := lexer.NewSource("two.mc", "int a;\nint bc;")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", jsonout.SpanOf(src, lexer.Span{Start: 11, End: 13}))
	// Output: {Start:{Line:2 Column:5 Offset:11} End:{Line:2 Column:7 Offset:13}}
}
