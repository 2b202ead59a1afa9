package glr_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/glr"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/notation/notationtest"
)

func ExampleParse() {
	g := notationtest.Grammar("E -> E + E | n")
	table, err := (&lr.Tables{Grammar: g}).Table(lr.MethodSLR)
	if err != nil {
		log.Fatal(err)
	}
	run, err := glr.Parse(table, notationtest.Symbols(g, "n + n + n + n"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(run.Trees)
	// Output:
	// 5
}
