package earley

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A derivation has a line for each node, and ε-rules can make a huge tree of a short input.
const maxNodes = 5000

// ErrTooLarge is the error for a tree that is too large to show.
var ErrTooLarge = fmt.Errorf("the parse tree has more than %d nodes; try a shorter input", maxNodes)

// Trees returns the parse tree of an accepted input, or two of them if it is ambiguous.
//
// The first tree takes the first choice at every node of the forest. That choice points only at older
// nodes, so the walk ends even if the grammar has a cycle. The second tree takes the second choice at
// the first node that has one.
func (r Result) Trees() ([]*cfg.Tree, error) {
	first, second := &treeReader{grammar: r.grammar}, &treeReader{grammar: r.grammar, wantsSecond: true}
	trees := []*cfg.Tree{first.tree(r.root), second.tree(r.root)}
	switch {
	case max(first.nodes, second.nodes) > maxNodes:
		return nil, ErrTooLarge
	case second.wantsSecond:
		return trees[:1], nil
	}
	return trees, nil
}

// A treeReader reads one parse tree out of the forest.
type treeReader struct {
	grammar     *cfg.Grammar
	wantsSecond bool // take the second choice at the next ambiguous node
	nodes       int
}

func (rd *treeReader) choose(choices int) int {
	if choices > 1 && rd.wantsSecond {
		rd.wantsSecond = false
		return 1
	}
	return 0
}

func (rd *treeReader) tree(p *forestNode) *cfg.Tree {
	if rd.nodes++; p.alternatives == nil || rd.nodes > maxNodes {
		return &cfg.Tree{Symbol: p.symbol}
	}
	complete := p.alternatives[rd.choose(len(p.alternatives))]
	var parts []*forestNode
	for it := complete; it.dot > 0; {
		back := it.backPointers[rd.choose(len(it.backPointers))]
		parts, it = append(parts, back.child), back.predecessor
	}
	var children []*cfg.Tree
	for _, part := range slices.Backward(parts) {
		children = append(children, rd.tree(part))
	}
	return rd.grammar.Node(complete.rule, children)
}
