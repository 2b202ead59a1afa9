package ll

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// panicMode pops a terminal that does not match and a nonterminal at a synch cell, and otherwise
// skips input. It skips rather than pop the only nonterminal left, since that would end the parse.
func (t *Table) panicMode(stack *Stack, next cfg.Symbol) Move {
	g := t.Grammar
	switch {
	case next == g.End:
		return Pop
	case stack.Top == g.End:
		return Skip
	case g.IsTerminal(stack.Top), t.IsSynch(stack.Top, next) && stack.Below.Top != g.End:
		return Pop
	}
	return Skip
}

// Feed expands until a terminal is matched, for a trial of phrase-level repair.
func (t *Table) Feed(stack *Stack, terminal cfg.Symbol) (*Stack, bool) {
	for range cfg.MaxIdleSteps {
		switch step := t.decide(stack, terminal); {
		case step.Move == Expand:
			stack = t.expand(stack, step.Rule)
		case step.Move == Match && terminal == t.Grammar.End:
			stack = stack.Below
		default:
			return stack.Below, step.Move != Reject
		}
	}
	return nil, false
}

// Completion returns the shortest string of each symbol on the stack.
func (t *Table) Completion(stack *Stack) (input []cfg.Symbol) {
	shortest := t.Grammar.Shortest(t.Grammar.ErrorToken())
	for ; stack != nil && shortest.Trees[stack.Top] != nil; stack = stack.Below {
		input = shortest.Trees[stack.Top].Yield(input)
	}
	return slices.DeleteFunc(input, func(x cfg.Symbol) bool { return x == t.Grammar.End })
}
