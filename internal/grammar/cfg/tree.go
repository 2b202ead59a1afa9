package cfg

import (
	"math"
	"slices"
)

// A Tree is a parse tree. A leaf is a terminal, and a nonterminal without children derives ε.
type Tree struct {
	Symbol   Symbol
	Rule     RuleID // 0 for a leaf
	Children []*Tree
}

// Node returns the tree that applies a rule to subtrees.
func (g *Grammar) Node(r RuleID, children []*Tree) *Tree {
	return &Tree{g.Rules[r].Head, r, children}
}

// Yield appends the tree's terminals, from left to right, to sentence.
func (t *Tree) Yield(sentence []Symbol) []Symbol {
	if t.Rule == 0 {
		return append(sentence, t.Symbol)
	}
	for _, child := range t.Children {
		sentence = child.Yield(sentence)
	}
	return sentence
}

// Equal reports whether two trees are the same.
func (t *Tree) Equal(other *Tree) bool {
	return t.Symbol == other.Symbol && t.Rule == other.Rule && slices.EqualFunc(t.Children, other.Children, (*Tree).Equal)
}

// A Step is one line of a derivation.
type Step struct {
	Rule RuleID   // the rule that was applied; 0 on the first line
	Form []Symbol // the sentential form
}

// Derivation returns the tree's leftmost or rightmost derivation.
func (t *Tree) Derivation(rightmost bool) []Step {
	form, steps := []*Tree{t}, []Step{{Form: []Symbol{t.Symbol}}}
	for {
		next := -1
		for i, node := range form {
			if node.Rule != 0 && (next < 0 || rightmost) {
				next = i
			}
		}
		if next < 0 {
			return steps
		}
		step := Step{Rule: form[next].Rule}
		form = slices.Replace(form, next, next+1, form[next].Children...)
		for _, node := range form {
			step.Form = append(step.Form, node.Symbol)
		}
		steps = append(steps, step)
	}
}

// Shortest has, for each symbol, a tree with as few terminals as can be.
type Shortest struct {
	Trees  []*Tree // nil for a symbol that derives nothing, or whose tree is too large to show
	Length []int
}

// A few rules can make even the shortest sentence astronomically long.
const largestShortestTree = 2000

// Shortest finds the parse tree of a shortest string that each symbol derives, without some terminals.
func (g *Grammar) Shortest(without ...Symbol) Shortest {
	rules := g.shortestRules(without...)
	s := Shortest{make([]*Tree, g.NumSymbols()), make([]int, g.NumSymbols())}
	sizes := make([]int, g.NumSymbols())
	var build func(x Symbol)
	build = func(x Symbol) {
		if sizes[x] > 0 {
			return
		}
		if sizes[x] = 1; g.IsTerminal(x) && !slices.Contains(without, x) {
			s.Trees[x], s.Length[x] = &Tree{Symbol: x}, 1
			return
		}
		if rules[x] < 0 {
			return
		}
		var children []*Tree
		for _, child := range g.Rules[rules[x]].Body {
			if build(child); s.Trees[child] == nil {
				return
			}
			children, sizes[x], s.Length[x] = append(children, s.Trees[child]), sizes[x]+sizes[child], s.Length[x]+s.Length[child]
		}
		if sizes[x] <= largestShortestTree {
			s.Trees[x] = g.Node(rules[x], children)
		}
	}
	for x := range between(0, g.Goal) {
		build(x)
	}
	return s
}

// shortestRules returns, for each nonterminal, the rule that starts its shortest sentence, or -1.
// A rule is replaced only by a strictly better one, so following them never goes in a circle.
func (g *Grammar) shortestRules(without ...Symbol) []RuleID {
	const unknown, longest = math.MaxInt64, math.MaxInt32
	rules, length := slices.Repeat([]RuleID{-1}, g.NumSymbols()), slices.Repeat([]int64{unknown}, g.NumSymbols())
	for t := range g.Terminals() {
		if !slices.Contains(without, t) {
			length[t] = 1
		}
	}
	for changed := true; changed; {
		changed = false
		for r, rule := range g.Rules {
			total := int64(0)
			for _, x := range rule.Body {
				if total = min(total+min(length[x], longest), longest); length[x] == unknown {
					total = unknown
					break
				}
			}
			if total < length[rule.Head] {
				rules[rule.Head], length[rule.Head], changed = RuleID(r), total, true
			}
		}
	}
	return rules
}
