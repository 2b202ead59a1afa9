package forest_test

import (
	"fmt"

	"example.com/minic/internal/grammar/forest"
	"example.com/minic/internal/grammar/notation/notationtest"
)

func ExampleForest_Count() {
	g := notationtest.Grammar("S -> ε | S")
	f := forest.New(g)
	s := f.Symbol(g.Start)
	f.Pack(s, f.Body(1), forest.Nothing)
	fmt.Println(f.Count(s))

	cycle := f.Body(2)
	f.Pack(cycle, f.Body(2), s)
	f.Pack(s, cycle, forest.Nothing)
	fmt.Println(f.Count(s))
	// Output:
	// 1
	// <nil>
}
