package cfg

import (
	"iter"
	"math/bits"
	"slices"
)

// A TerminalSet is a set of one grammar's terminals, a bit for each.
type TerminalSet []uint64

// NewSets returns n empty sets.
func (g *Grammar) NewSets(n int) []TerminalSet {
	size := g.NumTerminals()/64 + 1
	words := make([]uint64, n*size)
	sets := make([]TerminalSet, n)
	for i := range sets {
		sets[i] = words[i*size : (i+1)*size : (i+1)*size]
	}
	return sets
}

// NewSet returns a set of the given terminals.
func (g *Grammar) NewSet(terminals ...Symbol) TerminalSet {
	set := make(TerminalSet, g.NumTerminals()/64+1)
	for _, t := range terminals {
		set.Add(t)
	}
	return set
}

// Has reports whether t is in the set.
func (s TerminalSet) Has(t Symbol) bool { return s[t/64]&(1<<(t%64)) != 0 }

// Add puts t in the set.
func (s TerminalSet) Add(t Symbol) { s[t/64] |= 1 << (t % 64) }

// AddAll puts all of other in the set, and reports whether it grew.
func (s TerminalSet) AddAll(other TerminalSet) (grew bool) {
	for i, word := range other {
		grew = grew || word&^s[i] != 0
		s[i] |= word
	}
	return grew
}

// IsEmpty reports whether the set has no member.
func (s TerminalSet) IsEmpty() bool {
	return !slices.ContainsFunc(s, func(word uint64) bool { return word != 0 })
}

// All yields the members in order.
func (s TerminalSet) All() iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(Symbol(i*64 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
