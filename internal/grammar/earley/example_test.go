package earley_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/earley"
	"example.com/minic/internal/grammar/notation/notationtest"
)

// No LR(k) parser can find the middle of a palindrome.
func ExampleParse() {
	g := notationtest.Grammar("S -> a S a | b S b | ε")
	for _, text := range []string{"a b b a", "a b b"} {
		result, err := earley.Parse(g, notationtest.Symbols(g, text))
		fmt.Println(text, result.Accepted(), err)
	}
	// Output:
	// a b b a true <nil>
	// a b b false <nil>
}

func ExampleParse_syntaxError() {
	g := notationtest.Grammar("E -> E + E | ( E ) | id")
	input := notationtest.Symbols(g, "( id + ) id")
	result, err := earley.Parse(g, input)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("after", g.Names(input[:result.Reach]), "expected", g.Names(result.Expected))
	// Output: after [( id +] expected [( id]
}

func ExampleResult_Trees() {
	g := notationtest.Grammar("E -> E + E | E * E | id")
	result, err := earley.Parse(g, notationtest.Symbols(g, "id + id * id"))
	if err != nil {
		log.Fatal(err)
	}
	trees, err := result.Trees(2)
	if err != nil {
		log.Fatal(err)
	}
	for _, tree := range trees {
		fmt.Println("the root is", g.RuleString(tree.Rule))
	}
	// Unordered output:
	// the root is E → E + E
	// the root is E → E * E
}
