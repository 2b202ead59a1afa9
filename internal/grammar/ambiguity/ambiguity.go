// Package ambiguity finds the inputs that show an LR conflict.
//
// Start reading at [Finder.TwoTrees]. Ambiguity is undecidable, so the search is bounded, and finding
// nothing proves nothing.
package ambiguity

import (
	"encoding/binary"
	"slices"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
)

// The bounds of the search. A step is one shift or reduction.
const (
	maxWaysIn = 40 // stacks that are tried for one conflict
	maxStacks = 100_000

	stepsPerStack    = 30_000
	stepsPerConflict = 300_000
	stepsInAll       = 15_000_000
	maxReductions    = 200 // before one shift
)

// A Finder searches one table.
type Finder struct {
	table  *lr.Table
	stacks [][]*lr.Stack // for each state, the shortest that end in it
	exits  []exit        // by state
	steps  int
}

// NewFinder prepares to search a table.
func NewFinder(t *lr.Table) *Finder {
	f := &Finder{table: t}
	shortest := t.Grammar.Shortest()
	f.findStacks(shortest)
	f.findExits(shortest)
	return f
}

// Prefix returns a shortest input that takes the parser to a state, if any does.
func (f *Finder) Prefix(state lr.StateID) (input []cfg.Symbol, ok bool) {
	if len(f.stacks[state]) == 0 {
		return nil, false
	}
	for s := f.stacks[state][0]; s.Tree != nil; s = s.Below {
		input = slices.Concat(s.Tree.Yield(nil), input)
	}
	return input, true
}

// A pair is two parsers that went different ways at the conflict, and have read the same input since.
type pair struct {
	stacks [2]*lr.Stack
	read   int
}

// TwoTrees looks for a sentence that has two trees because of a conflict. It starts two parsers in
// the conflict's cell, one on each action, and feeds them whatever both can take until both accept.
// The table has had precedence applied, so an ambiguity that precedence settles is not found.
func (f *Finder) TwoTrees(c lr.Conflict) (trees [2]*cfg.Tree, found bool) {
	limit := min(f.steps+stepsPerConflict, stepsInAll)
	for _, stack := range f.stacks[c.State] {
		var starts []pair
		for i, a := range c.Actions {
			for _, b := range c.Actions[i+1:] {
				if f.steps < limit {
					starts = append(starts, pairs(f.read(stack, a), f.read(stack, b), 0)...)
				}
			}
		}
		if trees, found = f.finish(starts, min(f.steps+stepsPerStack, limit)); found {
			break
		}
	}
	return trees, found
}

func pairs(first, second []*lr.Stack, read int) (all []pair) {
	for _, a := range first {
		for _, b := range second {
			all = append(all, pair{[2]*lr.Stack{a, b}, read})
		}
	}
	return all
}

// finish searches best first. It tries first the pair that seems nearest to accepting.
func (f *Finder) finish(next []pair, limit int) ([2]*cfg.Tree, bool) {
	g := f.table.Grammar
	var q queue[pair]
	seen := map[[2]string]bool{}
	for {
		for _, p := range next {
			a, b := p.stacks[0], p.stacks[1]
			if a.Tree.Symbol == g.End {
				return [2]*cfg.Tree{a.Below.Tree, b.Below.Tree}, true
			}
			f.steps += 1 + a.Height
			if key := [2]string{states(a), states(b)}; !seen[key] {
				seen[key] = true
				q.add(p, p.read+f.remaining(a)+f.remaining(b))
			}
		}
		if q.isEmpty() || f.steps > limit {
			return [2]*cfg.Tree{}, false
		}
		p, _ := q.take()
		next = nil
		for t := range g.Terminals() {
			if first := f.read(p.stacks[0], f.table.Cell(p.stacks[0].State, t)...); first != nil && f.steps <= limit {
				next = append(next, pairs(first, f.read(p.stacks[1], f.table.Cell(p.stacks[1].State, t)...), p.read+1)...)
			}
		}
	}
}

// read returns a few of the stacks that can result from some actions of one cell, and from whatever
// follows them until the cell's terminal is shifted. Accepting shifts the end marker.
func (f *Finder) read(stack *lr.Stack, actions ...lr.Action) (after []*lr.Stack) {
	const most = 4
	type fork struct {
		stack   *lr.Stack
		actions []lr.Action
	}
	forks := []fork{{stack, actions}}
	for i := 0; i < min(len(forks), maxReductions) && len(after) < most; i++ {
		for _, a := range forks[i].actions {
			f.steps++
			if s := f.table.Apply(forks[i].stack, a); a.Move == lr.Reduce {
				forks = append(forks, fork{s, f.table.Cell(s.State, a.On)})
			} else {
				after = append(after, s)
			}
		}
	}
	return after
}

func states(s *lr.Stack) string {
	var key []byte
	for ; s != nil; s = s.Below {
		key = binary.BigEndian.AppendUint16(key, uint16(s.State))
	}
	return string(key)
}
