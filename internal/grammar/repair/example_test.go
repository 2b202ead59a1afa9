package repair_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/notation/notationtest"
	"example.com/minic/internal/grammar/repair"
)

func ExampleNearest() {
	g := notationtest.Grammar("S -> ( S ) | x")
	c, err := repair.Nearest(g, notationtest.Symbols(g, "( x"))
	if err != nil {
		log.Fatal(err)
	}
	for _, sentence := range c.Sentences {
		fmt.Println(c.Distance, g.Sentence(sentence))
	}
	// Output:
	// 1 x
	// 1 ( x )
}
