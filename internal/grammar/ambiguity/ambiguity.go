// Package ambiguity finds counterexamples for an LR conflict: an input that reaches it and, if the
// grammar is ambiguous there, a sentence with two parse trees.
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
	maxPrefixes = 40      // viable prefixes that are tried for one conflict
	maxStacks   = 100_000 // viable prefixes that are kept for all states together

	stepsPerStack    = 30_000
	stepsPerConflict = 300_000
	stepsInAll       = 15_000_000
	maxReductions    = 200 // before one shift
)

// A Finder searches one table.
type Finder struct {
	table       *lr.Table
	prefixes    [][]*lr.Stack // for each state, the shortest viable prefixes that lead to it
	completions []completion  // by state
	steps       int
}

// NewFinder prepares to search a table.
func NewFinder(t *lr.Table) *Finder {
	f := &Finder{table: t}
	shortest := t.Grammar.Shortest()
	f.findViablePrefixes(shortest)
	f.findCompletions(shortest)
	return f
}

// Prefix returns a shortest input that takes the parser to a state, if any does.
func (f *Finder) Prefix(state lr.StateID) (input []cfg.Symbol, ok bool) {
	if len(f.prefixes[state]) == 0 {
		return nil, false
	}
	for s := f.prefixes[state][0]; s.Tree != nil; s = s.Below {
		input = slices.Concat(s.Tree.Yield(nil), input)
	}
	return input, true
}

// A parserPair is two parsers that took different actions at the conflict, and have read the same
// input since.
type parserPair struct {
	stacks [2]*lr.Stack
	read   int // how many terminals
}

// TwoTrees looks for a sentence that has two trees because of a conflict. It starts two parsers in
// the conflict's cell, one on each action, and feeds them whatever both can take until both accept.
// The table has had precedence applied, so an ambiguity that precedence settles is not found.
func (f *Finder) TwoTrees(c lr.Conflict) (trees [2]*cfg.Tree, found bool) {
	limit := min(f.steps+stepsPerConflict, stepsInAll)
	for _, stack := range f.prefixes[c.State] {
		var starts []parserPair
		for i, a := range c.Actions {
			for _, b := range c.Actions[i+1:] {
				if f.steps < limit {
					starts = append(starts, pairs(f.advance(stack, a), f.advance(stack, b), 0)...)
				}
			}
		}
		if trees, found = f.bestFirstSearch(starts, min(f.steps+stepsPerStack, limit)); found {
			break
		}
	}
	return trees, found
}

func pairs(first, second []*lr.Stack, read int) (all []parserPair) {
	for _, a := range first {
		for _, b := range second {
			all = append(all, parserPair{[2]*lr.Stack{a, b}, read})
		}
	}
	return all
}

// bestFirstSearch feeds terminals to pairs of parsers until both of one pair accept. As in A*, it
// takes next the pair with the least sum of input read and input estimated to remain.
func (f *Finder) bestFirstSearch(next []parserPair, limit int) ([2]*cfg.Tree, bool) {
	g := f.table.Grammar
	var q bucketQueue[parserPair]
	seen := map[[2]string]bool{}
	for {
		for _, p := range next {
			a, b := p.stacks[0], p.stacks[1]
			if a.State == 0 && b.State == 0 { // only accepting leads back to the start state
				return [2]*cfg.Tree{a.Below.Tree, b.Below.Tree}, true
			}
			if a.State == 0 || b.State == 0 {
				continue
			}
			f.steps += 1 + a.Height
			if key := [2]string{stackKey(a), stackKey(b)}; !seen[key] {
				seen[key] = true
				q.add(p, p.read+f.estimateRemaining(a)+f.estimateRemaining(b))
			}
		}
		if q.isEmpty() || f.steps > limit {
			return [2]*cfg.Tree{}, false
		}
		p, _ := q.take()
		next = nil
		for t := range g.Terminals() {
			if p.stacks[0].Tree.Symbol == g.End && t != g.End {
				continue
			}
			if first := f.advance(p.stacks[0], f.table.Cell(p.stacks[0].State, t)...); first != nil && f.steps <= limit {
				next = append(next, pairs(first, f.advance(p.stacks[1], f.table.Cell(p.stacks[1].State, t)...), p.read+1)...)
			}
		}
	}
}

// advance takes each of a cell's actions, and goes on reducing until the cell's terminal is shifted.
// Conflicts on the way give several stacks, and it returns the first few. Accepting shifts the end marker.
func (f *Finder) advance(stack *lr.Stack, actions ...lr.Action) (after []*lr.Stack) {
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

func stackKey(s *lr.Stack) string {
	var key []byte
	for ; s != nil; s = s.Below {
		key = binary.BigEndian.AppendUint16(key, uint16(s.State))
	}
	return string(key)
}
