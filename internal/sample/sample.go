// Package sample draws random derivations from a grammar.
package sample

import (
	"math"

	"example.com/minic/internal/cfg"
)

// A Sampler draws from one grammar, all of whose symbols must be productive.
type Sampler struct {
	grammar *cfg.Grammar
	size    []int // of each rule's smallest derivation, in steps
}

// New prepares to draw from g.
func New(g *cfg.Grammar) *Sampler {
	s := &Sampler{g, make([]int, len(g.Rules))}
	for r := range s.size {
		s.size[r] = math.MaxInt32
	}
	for changed := true; changed; {
		changed = false
		for r, rule := range g.Rules {
			size := 1
			for _, x := range rule.Body {
				if !g.IsTerminal(x) {
					size += s.size[s.Smallest(x)]
				}
			}
			if size < s.size[r] {
				s.size[r], changed = size, true
			}
		}
	}
	return s
}

// Smallest returns the rule that finishes a nonterminal in the fewest steps.
func (s *Sampler) Smallest(a cfg.Symbol) cfg.RuleID {
	rules := s.grammar.RulesOf(a)
	best := rules[0]
	for _, r := range rules {
		if s.size[r] < s.size[best] {
			best = r
		}
	}
	return best
}

// Sentence derives terminals from a symbol. pick returns a number below n; it chooses the rules down
// to a given depth, and below that the smallest are used.
func (s *Sampler) Sentence(from cfg.Symbol, depth int, pick func(n int) int) []cfg.Symbol {
	if s.grammar.IsTerminal(from) {
		return []cfg.Symbol{from}
	}
	rule := s.Smallest(from)
	if rules := s.grammar.RulesOf(from); depth > 0 {
		rule = rules[pick(len(rules))]
	}
	var sentence []cfg.Symbol
	for _, x := range s.grammar.Rules[rule].Body {
		sentence = append(sentence, s.Sentence(x, depth-1, pick)...)
	}
	return sentence
}
