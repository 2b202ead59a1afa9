package cyk_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/cyk"
	"example.com/minic/internal/grammar/notation/notationtest"
)

func ExampleParse() {
	g := notationtest.Grammar("S -> A S | b", "A -> a")
	triangle, accepted, err := cyk.Parse(g, notationtest.Symbols(g, "a a b"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(accepted, triangle[2][0][g.Start], triangle[2][1][g.Start])
	// Output:
	// true false true
}
