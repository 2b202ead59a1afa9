package ambiguity

import "example.com/minic/internal/lr"

// findStacks is Dijkstra's algorithm, with each symbol as long as its shortest sentence. It lets
// each state be reached several times, because the shortest way in is not always the ambiguous
// one: a dangling else needs a second if.
func (f *Finder) findStacks() {
	t, shortest := f.table, f.table.Grammar.Shortest()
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
