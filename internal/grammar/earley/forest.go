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

// Trees returns the tree of an accepted input, or two of them if it is ambiguous.
//
// A first way uses only what existed before it, so following first ways ends even in a cycle. Any
// other tree parts from that one somewhere, and there the forest has a second way.
func (r Result) Trees() ([]*cfg.Tree, error) {
	first, second := &reader{grammar: r.grammar}, &reader{grammar: r.grammar, mayStray: true}
	trees := []*cfg.Tree{first.tree(r.root), second.tree(r.root)}
	switch {
	case max(first.nodes, second.nodes) > maxNodes:
		return nil, ErrTooLarge
	case second.mayStray:
		return trees[:1], nil
	}
	return trees, nil
}

// A reader reads one tree out of the forest.
type reader struct {
	grammar  *cfg.Grammar
	mayStray bool // it is to take the next second way that it meets
	nodes    int
}

func (rd *reader) choose(ways int) int {
	if ways > 1 && rd.mayStray {
		rd.mayStray = false
		return 1
	}
	return 0
}

func (rd *reader) tree(p *phrase) *cfg.Tree {
	if rd.nodes++; p.ways == nil || rd.nodes > maxNodes {
		return &cfg.Tree{Symbol: p.symbol}
	}
	complete := p.ways[rd.choose(len(p.ways))]
	var parts []*phrase
	for it := complete; it.dot > 0; {
		w := it.ways[rd.choose(len(it.ways))]
		parts, it = append(parts, w.child), w.before
	}
	var children []*cfg.Tree
	for _, part := range slices.Backward(parts) {
		children = append(children, rd.tree(part))
	}
	return rd.grammar.Node(complete.rule, children)
}
