package nfa_test

import (
	"fmt"

	"example.com/minic/internal/regular/nfa"
	"example.com/minic/internal/regular/regex"
)

func ExampleThompson() {
	e, _, _ := regex.Parse("(a|b)*abb", regex.Options{})
	n, _ := nfa.Thompson(e)
	for id, s := range n.States {
		if len(s.On) > 0 {
			fmt.Println(id, s.On, s.To)
		} else if len(s.Epsilon) > 0 {
			fmt.Println(id, "ε", s.Epsilon)
		}
	}
	fmt.Println(len(n.States), "states, accepting in", n.Finals)
	// Output:
	// 0 ε [1 7]
	// 1 ε [2 4]
	// 2 a 3
	// 3 ε [6]
	// 4 b 5
	// 5 ε [6]
	// 6 ε [1 7]
	// 7 a 8
	// 8 b 9
	// 9 b 10
	// 11 states, accepting in [10]
}
