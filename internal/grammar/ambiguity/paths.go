package ambiguity

import (
	"math"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
)

// findViablePrefixes finds the shortest paths to each state by Dijkstra's algorithm, where a symbol
// costs the length of its shortest sentence. It keeps several for a state, because the shortest is
// not always the ambiguous one: a dangling else needs a second if.
func (f *Finder) findViablePrefixes(shortest cfg.Shortest) {
	t := f.table
	perState := max(min(maxPrefixes, maxStacks/len(t.States)), 1)
	f.prefixes = make([][]*lr.Stack, len(t.States))
	var q bucketQueue[*lr.Stack]
	for q.add(&lr.Stack{}, 0); !q.isEmpty(); {
		stack, length := q.take()
		if len(f.prefixes[stack.State]) == perState {
			continue
		}
		f.prefixes[stack.State] = append(f.prefixes[stack.State], stack)
		for _, a := range t.Rows[stack.State] {
			if tree := shortest.Trees[a.On]; tree != nil && (a.Move == lr.Shift || a.Move == lr.Goto) && len(f.prefixes[a.State]) < perState {
				q.add(stack.Push(a.State, tree), length+shortest.Length[a.On])
			}
		}
	}
}

// A completion is the kernel item of a state that needs the fewest terminals to become complete.
type completion struct {
	item   lr.Item
	length int
}

func (f *Finder) findCompletions(shortest cfg.Shortest) {
	g := f.table.Grammar
	for _, s := range f.table.States {
		best := completion{s.Items[0], math.MaxInt16}
		for _, item := range s.Items[:s.Kernel] {
			rule, length := g.Rules[item.Rule], 0
			for _, x := range rule.Body[item.Dot:] {
				length += shortest.Length[x]
			}
			if leftRecursive := item.Dot == 1 && rule.Body[0] == rule.Head; length < best.length && !leftRecursive {
				best = completion{item, length}
			}
		}
		f.completions = append(f.completions, best)
	}
}

// estimateRemaining guesses how many more terminals a parser needs before it accepts. It reduces by
// the top state's completion again and again, and adds up their lengths.
func (f *Finder) estimateRemaining(s *lr.Stack) (length int) {
	const mostUnitRules = 30 // a bound, since indirect left recursion could make this loop for ever
	state, below := s.State, s.Below
	for range s.Height + mostUnitRules {
		completion := f.completions[state]
		if length += completion.length; completion.item.Rule == 0 {
			break
		}
		for range completion.item.Dot - 1 {
			below = below.Below
		}
		state = f.table.Cell(below.State, f.table.Grammar.Rules[completion.item.Rule].Head)[0].State
	}
	return length
}
