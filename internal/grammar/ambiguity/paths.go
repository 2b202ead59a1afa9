package ambiguity

import (
	"math"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
)

// findStacks is Dijkstra's algorithm, with each symbol as long as its shortest sentence. It lets
// each state be reached several times, because the shortest way in is not always the ambiguous
// one: a dangling else needs a second if.
func (f *Finder) findStacks(shortest cfg.Shortest) {
	t := f.table
	ways := max(min(maxWaysIn, maxStacks/len(t.States)), 1)
	f.stacks = make([][]*lr.Stack, len(t.States))
	var q queue[*lr.Stack]
	for q.add(&lr.Stack{}, 0); !q.isEmpty(); {
		stack, length := q.take()
		if len(f.stacks[stack.State]) == ways {
			continue
		}
		f.stacks[stack.State] = append(f.stacks[stack.State], stack)
		for _, a := range t.Rows[stack.State] {
			if tree := shortest.Trees[a.On]; tree != nil && (a.Move == lr.Shift || a.Move == lr.Goto) && len(f.stacks[a.State]) < ways {
				q.add(stack.Push(a.State, tree), length+shortest.Length[a.On])
			}
		}
	}
}

// An exit is the kernel item of a state that takes the fewest terminals to finish.
type exit struct {
	item   lr.Item
	length int
}

func (f *Finder) findExits(shortest cfg.Shortest) {
	g := f.table.Grammar
	for _, s := range f.table.States {
		best := exit{s.Items[0], math.MaxInt16}
		for _, item := range s.Items[:s.Kernel] {
			rule, length := g.Rules[item.Rule], 0
			for _, x := range rule.Body[item.Dot:] {
				length += shortest.Length[x]
			}
			if leadsBack := item.Dot == 1 && rule.Body[0] == rule.Head; length < best.length && !leadsBack {
				best = exit{item, length}
			}
		}
		f.exits = append(f.exits, best)
	}
}

// remaining estimates how many more terminals a parser needs, by taking each state's exit in turn.
func (f *Finder) remaining(s *lr.Stack) (length int) {
	const mostUnitRules = 30 // indirect left recursion could lead round for ever
	state, below := s.State, s.Below
	for range s.Height + mostUnitRules {
		exit := f.exits[state]
		if length += exit.length; exit.item.Rule == 0 {
			break
		}
		for range exit.item.Dot - 1 {
			below = below.Below
		}
		state = f.table.Cell(below.State, f.table.Grammar.Rules[exit.item.Rule].Head)[0].State
	}
	return length
}
