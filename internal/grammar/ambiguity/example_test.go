package ambiguity_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/ambiguity"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/notation/notationtest"
)

func explainConflicts(g *cfg.Grammar) {
	a, err := lr.LR0(g)
	if err != nil {
		log.Fatal(err)
	}
	table := lr.SLR(a)
	finder := ambiguity.NewFinder(table)
	for _, c := range table.Conflicts {
		prefix, _ := finder.Prefix(c.State)
		fmt.Println("a conflict at", g.Sentence(prefix), "·", g.Name(c.On))
		if trees, found := finder.TwoTrees(c); found {
			fmt.Println(g.Sentence(trees[0].Yield(nil)), "by", g.RuleString(trees[0].Rule))
			fmt.Println(g.Sentence(trees[1].Yield(nil)), "by", g.RuleString(trees[1].Rule))
		}
	}
}

// One if is enough to reach the conflict, but it takes two to show the ambiguity. Shifting gives
// the else to the inner if, and reducing gives it to the outer one.
func Example_danglingElse() {
	explainConflicts(notationtest.Grammar("S -> i S e S | i S | a"))
	// Output:
	// a conflict at i a · e
	// i i a e a by S → i S
	// i i a e a by S → i S e S
}

// This grammar is not SLR, but no sentence of it has two trees.
func Example_unambiguous() {
	explainConflicts(notationtest.Grammar("S -> L = R | R", "L -> * R | id", "R -> L"))
	// Output: a conflict at id · =
}
