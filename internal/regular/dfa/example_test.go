package dfa_test

import (
	"fmt"

	"example.com/minic/internal/regular/dfa"
	"example.com/minic/internal/regular/nfa"
	"example.com/minic/internal/regular/regex"
)

func parse(text string) regex.Expr {
	e, _, err := regex.Parse(text, regex.Options{})
	if err != nil {
		panic(text + ": " + err.Error())
	}
	return e
}

func ExampleSubsets() {
	n, _ := nfa.Thompson(parse("(a|b)*abb"))
	d, _ := dfa.Subsets(n)
	for id, s := range d.States {
		fmt.Println(dfa.StateID(id), s.NFA, s.Next, s.Accepting())
	}
	fmt.Println(d.Run("aabb"))
	// Output:
	// A [0 1 2 4 7] [B C] false
	// B [1 2 3 4 6 7 8] [B D] false
	// C [1 2 4 5 6 7] [B C] false
	// D [1 2 4 5 6 7 9] [B E] false
	// E [1 2 4 5 6 7 10] [B C] true
	// [A B B D E] true
}

func ExampleMinimize() {
	d, _ := dfa.Of(parse("(a|b)*abb"))
	_, rounds, _ := dfa.Minimize(d)
	for _, partition := range rounds {
		fmt.Println(partition)
	}
	// Output:
	// [[A B C D] [E]]
	// [[A B C] [D] [E]]
	// [[A C] [B] [D] [E]]
}

func ExampleDiffer() {
	difference, _ := dfa.Differ(parse("(a|b)*"), parse("a*b*"))
	fmt.Printf("%+v\n", *difference)
	// Output: {Text:ba InFirst:true}
}
