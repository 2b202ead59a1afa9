package precedence_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/notation/notationtest"
	"example.com/minic/internal/grammar/precedence"
)

func ExampleNewTable() {
	g := notationtest.Grammar("E -> E + n | n")
	table, err := precedence.NewTable(g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(table.Relations) // of +, n and $
	// Output:
	// [[ = ] [>  >] [< < =]]
}
