package sample_test

import (
	"fmt"

	"example.com/minic/internal/grammar/notation/notationtest"
	"example.com/minic/internal/grammar/sample"
)

// first stands in for a random choice, so that the result can be worked out by hand.
func first(int) int { return 0 }

// The first rule is taken three times, and then the depth has run out.
func ExampleSampler_Tree() {
	g := notationtest.Grammar("S -> ( S ) | x")
	fmt.Println(g.Sentence(sample.New(g, first).Tree(g.Start, 3).Yield(nil)))
	// Output: ( ( ( x ) ) )
}

func ExampleSampler_Through() {
	g := notationtest.Grammar("E -> E + T | T", "T -> T * F | F", "F -> ( E ) | id")
	const product = 3
	tree := sample.New(g, first).Through(g.Start, product, 0)
	fmt.Println(g.Sentence(tree.Yield(nil)), "uses", g.RuleString(product))
	// Output: id + id * id uses T → T * F
}
