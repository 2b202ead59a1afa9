package forest

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A derivation has a line for each node, and ε-rules can make a huge tree of a short input.
const (
	maxNodes      = 5000
	maxNodesInAll = 100_000
)

// ErrTooLarge is the error for trees that are too large to show.
var ErrTooLarge = fmt.Errorf("a parse tree has more than %d nodes, or all together more than %d; try a shorter input, or fewer trees", maxNodes, maxNodesInAll)

// Trees lists some of a node's trees. A tree is known by the way that it takes at each fork. The
// first takes the first way everywhere, and each later one departs once more from an earlier one.
func (f *Forest) Trees(root Node, most int) (trees []*cfg.Tree, err error) {
	plans, total := [][]int{nil}, 0
	for i := 0; i < len(plans); i++ {
		r := &reader{Forest: f, plan: plans[i]}
		trees = append(trees, r.tree(root))
		if total += r.size; r.size > maxNodes || total > maxNodesInAll {
			return nil, ErrTooLarge
		}
		for fork := len(r.plan); fork < len(r.forks); fork++ {
			for choice := r.forks[fork] - 1; choice > 0 && len(plans) < most; choice-- {
				plans = append(plans, slices.Concat(r.plan, make([]int, fork-len(r.plan)), []int{choice}))
			}
		}
	}
	return trees, nil
}

// A reader reads one tree out of the forest.
type reader struct {
	*Forest
	plan  []int // the way to take at each fork; past its end, the first
	forks []int // how many ways each fork had
	size  int
}

func (r *reader) choose(n Node) way {
	ways, fork := r.nodes[n].ways, len(r.forks)
	if len(ways) > 1 {
		if r.forks = append(r.forks, len(ways)); fork < len(r.plan) {
			return ways[r.plan[fork]]
		}
	}
	return ways[0]
}

func (r *reader) tree(n Node) *cfg.Tree {
	if r.size++; r.nodes[n].ways == nil || r.size > maxNodes {
		return &cfg.Tree{Symbol: r.nodes[n].symbol}
	}
	body := r.choose(n).left
	var parts []Node
	for rest := body; r.nodes[rest].ways != nil; {
		w := r.choose(rest)
		parts, rest = append(parts, w.right), w.left
	}
	var children []*cfg.Tree
	for _, part := range slices.Backward(parts) {
		children = append(children, r.tree(part))
	}
	return r.grammar.Node(r.nodes[body].rule, children)
}
