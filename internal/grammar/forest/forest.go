// Package forest holds all the parse trees of an input at once, as a shared packed parse forest.
// Earley's parser and the GLR parser both build one.
//
// Start reading at [Forest], then [Forest.Count] and trees.go.
package forest

import (
	"math/big"

	"example.com/minic/internal/grammar/cfg"
)

// A Node stands for all the ways in which a symbol, or the start of a rule's body, derives one
// stretch of the input.
type Node int32

// Nothing is the node for no symbols at all.
const Nothing Node = 0

// A Forest is binary, so that its size is at most cubic in the input. The ways of a nonterminal are
// its complete bodies. Each way of X₁…Xₙ is a node for X₁…Xₙ₋₁ and a node for Xₙ.
type Forest struct {
	grammar *cfg.Grammar
	nodes   []node
}

type node struct {
	symbol cfg.Symbol // None for a body
	rule   cfg.RuleID
	ways   []way // the first leads only to older nodes, so always taking it ends, even in a cycle
}

type way struct{ left, right Node }

// New returns an empty forest.
func New(g *cfg.Grammar) *Forest { return &Forest{g, make([]node, 1)} }

// Symbol adds a node for a symbol. For a terminal it is complete as it is.
func (f *Forest) Symbol(x cfg.Symbol) Node { return f.add(node{symbol: x}) }

// Body adds a node for the start of a rule's body. For no symbols of it, it is complete as it is.
func (f *Forest) Body(r cfg.RuleID) Node { return f.add(node{symbol: cfg.None, rule: r}) }

func (f *Forest) add(n node) Node {
	f.nodes = append(f.nodes, n)
	return Node(len(f.nodes) - 1)
}

// Pack gives a node one more way: a body and Nothing for a symbol, and a shorter body and a symbol
// for a body.
func (f *Forest) Pack(n, left, right Node) {
	f.nodes[n].ways = append(f.nodes[n].ways, way{left, right})
}

// Count returns how many trees a node has, without listing them, or nil if they are infinitely many.
// That is so if a node under it is part of itself.
func (f *Forest) Count(root Node) *big.Int {
	counts, open := make([]*big.Int, len(f.nodes)), make([]bool, len(f.nodes))
	one, product := big.NewInt(1), new(big.Int)
	var count func(n Node) *big.Int
	count = func(n Node) *big.Int {
		if f.nodes[n].ways == nil {
			return one
		}
		if open[n] {
			return counts[n]
		}
		open[n] = true
		sum := new(big.Int)
		for _, w := range f.nodes[n].ways {
			left, right := count(w.left), count(w.right)
			if left == nil || right == nil {
				return nil
			}
			sum.Add(sum, product.Mul(left, right))
		}
		counts[n] = sum
		return sum
	}
	return count(root)
}
