// Package sample draws random derivations from a grammar.
package sample

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A Sampler draws from one grammar. Symbols that derive nothing are never chosen.
type Sampler struct {
	grammar  *cfg.Grammar
	shortest []*cfg.Tree
	// Pick returns a number below n.
	Pick func(n int) int
	// Weight says how often a rule is chosen beside the others of its head.
	Weight func(cfg.RuleID) int
	// Depth gives the depth left for a rule's i-th symbol. It must in the end reach 0.
	Depth func(r cfg.RuleID, i, depth int) int
}

// New prepares to draw from g.
func New(g *cfg.Grammar, pick func(n int) int) *Sampler {
	return &Sampler{
		grammar: g, shortest: g.Shortest().Trees, Pick: pick,
		Weight: func(cfg.RuleID) int { return 1 },
		Depth:  func(_ cfg.RuleID, _, depth int) int { return depth - 1 },
	}
}

func (s *Sampler) isProductive(r cfg.RuleID) bool {
	return !slices.ContainsFunc(s.grammar.Rules[r].Body, func(x cfg.Symbol) bool { return s.shortest[x] == nil })
}

// Tree derives from a symbol: at random down to a given depth, and below that as briefly as it can.
func (s *Sampler) Tree(from cfg.Symbol, depth int) *cfg.Tree {
	if depth <= 0 || s.grammar.IsTerminal(from) {
		return s.shortest[from]
	}
	var choices []cfg.RuleID
	for _, r := range s.grammar.RulesOf(from) {
		if s.isProductive(r) {
			choices = append(choices, slices.Repeat([]cfg.RuleID{r}, s.Weight(r))...)
		}
	}
	return s.expand(choices[s.Pick(len(choices))], depth, -1, nil)
}

// expand applies a rule and derives each symbol of its body. The child at index given, unless that
// is -1, is subtree instead.
func (s *Sampler) expand(r cfg.RuleID, depth, given int, subtree *cfg.Tree) *cfg.Tree {
	body := s.grammar.Rules[r].Body
	children := make([]*cfg.Tree, len(body))
	for i, x := range body {
		if children[i] = subtree; i != given {
			children[i] = s.Tree(x, s.Depth(r, i, depth))
		}
	}
	return s.grammar.Node(r, children)
}

// Through derives a tree from a symbol that uses the target rule, as near to its root as can be.
// It returns nil if no tree does.
func (s *Sampler) Through(from cfg.Symbol, target cfg.RuleID, depth int) *cfg.Tree {
	type use struct {
		rule  cfg.RuleID
		index int
	}
	g := s.grammar
	firstUse := map[cfg.Symbol]use{from: {}}
	for worklist := []cfg.Symbol{from}; len(worklist) > 0; worklist = worklist[1:] {
		for _, r := range g.RulesOf(worklist[0]) {
			for i, x := range g.Rules[r].Body {
				if _, known := firstUse[x]; !known && s.isProductive(r) {
					firstUse[x], worklist = use{r, i}, append(worklist, x)
				}
			}
		}
	}
	if _, reached := firstUse[g.Rules[target].Head]; !reached || !s.isProductive(target) {
		return nil
	}
	tree := s.expand(target, depth, -1, nil)
	for tree.Symbol != from {
		u := firstUse[tree.Symbol]
		tree = s.expand(u.rule, depth, u.index, tree)
	}
	return tree
}
