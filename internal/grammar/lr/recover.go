package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// panicMode pops to a state with a goto on some nonterminal A, and skips input up to a symbol that
// can follow A there. It skips as little as it can, and then pops as little.
func (t *Table) panicMode(step *Step) *Stack {
	for skipped, next := range step.Input[step.Pos:] {
		for s := step.Stack; s != nil; s = s.Below {
			for _, a := range t.Rows[s.State] {
				if a.Move != Goto {
					continue
				}
				after := t.Apply(s, a)
				if _, ok := t.Feed(after, next); ok {
					step.Popped, step.Skipped, step.Pushed = step.Stack.Height-s.Height, skipped, a.On
					return after
				}
			}
		}
	}
	return nil
}

// Feed reduces until a terminal is shifted or accepted, to try whether a recovery would work.
func (t *Table) Feed(s *Stack, terminal cfg.Symbol) (*Stack, bool) {
	for range cfg.MaxIdleSteps + s.Height {
		cell := t.Cell(s.State, terminal)
		if len(cell) == 0 {
			break
		}
		if s = t.Apply(s, cell[0]); cell[0].Move == Accept || cell[0].Move == Shift && terminal != t.Grammar.End {
			return s, true
		}
	}
	return nil, false
}

// Completion finds a shortest way to accept, by Dijkstra's algorithm. A move finishes a kernel item of
// the top state, with the shortest strings of the symbols after its dot, and reduces by it.
func (t *Table) Completion(stack *Stack) []cfg.Symbol {
	type place struct {
		below *Stack
		state StateID
	}
	type path struct {
		place
		input    []cfg.Symbol
		accepted bool
	}
	g, seen := t.Grammar, map[place]bool{}
	shortest := g.Shortest(g.ErrorToken())
	for open := []path{{place: place{stack.Below, stack.State}}}; len(open) > 0; {
		slices.SortStableFunc(open, func(a, b path) int { return len(a.input) - len(b.input) })
		p := open[0]
		if p.accepted {
			return slices.DeleteFunc(p.input, func(x cfg.Symbol) bool { return x == g.End })
		}
		if open = open[1:]; seen[p.place] {
			continue
		}
		seen[p.place] = true
		for _, item := range t.States[p.state].Items[:t.States[p.state].Kernel] {
			rest := g.Rules[item.Rule].Body[item.Dot:]
			if slices.ContainsFunc(rest, func(x cfg.Symbol) bool { return shortest.Trees[x] == nil }) {
				continue
			}
			next := path{place{below: p.below}, slices.Clone(p.input), item.Rule == 0}
			for _, x := range rest {
				next.input = shortest.Trees[x].Yield(next.input)
			}
			if !next.accepted {
				for range item.Dot - 1 {
					next.below = next.below.Below
				}
				next.state = t.Cell(next.below.State, g.Rules[item.Rule].Head)[0].State
			}
			open = append(open, next)
		}
	}
	return nil
}
