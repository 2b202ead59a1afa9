package backtrack_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/backtrack"
	"example.com/minic/internal/grammar/notation/notationtest"
)

func ExampleParse() {
	g := notationtest.Grammar("S -> c A d", "A -> a b | a")
	run, err := backtrack.Parse(g, notationtest.Symbols(g, "c a d"))
	if err != nil {
		log.Fatal(err)
	}
	for _, step := range run.Steps {
		if step.Rule != 0 {
			fmt.Println(step.Pos, g.RuleString(step.Rule))
		}
	}
	// Output:
	// 0 S → c A d
	// 1 A → a b
	// 1 A → a
}
