package lr_test

import (
	"fmt"
	"log"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/notation/notationtest"
	"example.com/minic/internal/grammar/repair"
)

// Figure numbers are those of Aho, Lam, Sethi and Ullman, Compilers, 2nd edition.

var (
	expressions = notationtest.Grammar("E -> E + T | T", "T -> T * F | F", "F -> ( E ) | id")
	twoCs       = notationtest.Grammar("S -> C C", "C -> c C | d")
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func printState(a *lr.Automaton, id lr.StateID) {
	g, state := a.Grammar, a.States[id]
	for i, item := range state.Items {
		text := item.String(g)
		if state.Lookaheads != nil {
			text += ", " + strings.Join(g.Names(slices.Collect(state.Lookaheads[i].All())), "/")
		}
		fmt.Printf("I%d: %s\n", id, text)
	}
}

// I7 is Goto(I2, *): one kernel item, and its closure.
func ExampleLR0() {
	a := must(lr.LR0(expressions))
	fmt.Println(len(a.States), "states")
	printState(a, 7)
	// Output:
	// 12 states
	// I7: T → T * · F
	// I7: F → · ( E )
	// I7: F → · id
}

// In Fig. 4.42, states 4 and 7 have the same core and different lookaheads.
func ExampleLR1() {
	a := must(lr.LR1(twoCs))
	fmt.Println(len(a.States), "states")
	printState(a, 4)
	printState(a, 7)
	// Output:
	// 10 states
	// I4: C → d ·, c/d
	// I7: C → d ·, $
}

// In Fig. 4.43, those two states are one.
func ExampleLALR() {
	a := lr.LALR(must(lr.LR0(twoCs)))
	fmt.Println(len(a.States), "states")
	printState(a, 4)
	// Output:
	// 7 states
	// I4: C → d ·, c/d/$
}

// = is in FOLLOW(R), so SLR reduces R → L on it, although no sentential form starts with R =.
func ExampleSLR() {
	g := notationtest.Grammar("S -> L = R | R", "L -> * R | id", "R -> L")
	for _, c := range lr.SLR(must(lr.LR0(g))).Conflicts {
		fmt.Println(c.Kind(), "in state", c.State, "on", g.Name(c.On), c.Actions)
	}
	// Output: shift/reduce in state 2 on = [s6 r5]
}

// In Fig. 4.49, state 7 has seen E + E. + is left-associative, and * binds tighter.
func ExampleTable_Cell() {
	g := notationtest.Grammar("%left +", "%left *", "E -> E + E | E * E | ( E ) | id")
	table := lr.SLR(must(lr.LR0(g)))
	fmt.Println(table.Cell(7, g.Lookup("+")), table.Cell(7, g.Lookup("*")))
	// Output: [r1] [s5]
}

// These are the moves of Fig. 4.38.
func ExampleTable_Parse() {
	table := lr.SLR(must(lr.LR0(expressions)))
	var moves []lr.Action
	for _, step := range table.Parse(notationtest.Symbols(expressions, "id * id + id"), repair.Stop).Steps {
		moves = append(moves, step.Cell...)
	}
	fmt.Println(moves)
	// Output: [s5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 acc]
}

// Panic mode takes the missing operand for a T, which can stand before the second +.
func ExampleTable_Parse_panicMode() {
	table := lr.SLR(must(lr.LR0(expressions)))
	for _, step := range table.Parse(notationtest.Symbols(expressions, "id + + id"), repair.Panic).Steps {
		if len(step.Cell) == 0 {
			fmt.Println("pop", step.Popped, "skip", step.Skipped, "push", expressions.Name(step.Pushed))
		}
	}
	// Output: pop 0 skip 0 push T
}
