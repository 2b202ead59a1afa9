package ll_test

import (
	"fmt"

	"example.com/minic/internal/grammar/ll"
	"example.com/minic/internal/grammar/notation/notationtest"
	"example.com/minic/internal/grammar/repair"
)

// The dangling else: left factoring leaves two rules in one cell.
func ExampleNewTable() {
	g := notationtest.Grammar("S -> i E t S S' | a", "S' -> e S | ε", "E -> b")
	for _, c := range ll.NewTable(g).Conflicts {
		for _, rule := range c.Rules {
			fmt.Printf("M[%s, %s] holds %s\n", g.Name(c.Head), g.Name(c.On), g.RuleString(rule))
		}
	}
	// Output:
	// M[S', e] holds S' → e S
	// M[S', e] holds S' → ε
}

// The parser gives a leftmost derivation. Here an operand is missing, and + is in FOLLOW(F), so
// panic mode pops F and goes on.
func ExampleTable_Parse() {
	g := notationtest.Grammar("E -> T E'", "E' -> + T E' | ε", "T -> F T'", "T' -> * F T' | ε", "F -> ( E ) | id")
	run := ll.NewTable(g).Parse(notationtest.Symbols(g, "id * + id"), repair.Panic)
	for _, step := range run.Steps {
		switch step.Move {
		case ll.Expand:
			fmt.Println(g.RuleString(step.Rule))
		case ll.Pop:
			fmt.Println("error: pop", g.Name(step.Stack.Top))
		}
	}
	fmt.Println("accepted:", run.Accepted)
	// Output:
	// E → T E'
	// T → F T'
	// F → id
	// T' → * F T'
	// error: pop F
	// T' → ε
	// E' → + T E'
	// T → F T'
	// F → id
	// T' → ε
	// E' → ε
	// accepted: false
}
