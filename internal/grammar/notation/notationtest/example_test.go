package notationtest_test

import (
	"fmt"

	"example.com/minic/internal/grammar/notation/notationtest"
)

func Example() {
	g := notationtest.Grammar("S -> ( S ) S", "  | ε")
	fmt.Println(g.RuleString(1))
	fmt.Println(g.RuleString(2))
	fmt.Println(notationtest.Symbols(g, "( ) ("))
	// Output:
	// S → ( S ) S
	// S → ε
	// [0 1 0]
}
