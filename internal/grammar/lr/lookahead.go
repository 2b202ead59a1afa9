package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// LR1 builds the canonical collection of LR(1) items. Items that differ only in their lookahead
// are kept as one item with a set, as the textbook writes them.
func LR1(g *cfg.Grammar) (*Automaton, error) {
	p := newPropagationGraph(g)
	start := State{Items: []Item{{}}, Lookaheads: []cfg.TerminalSet{g.NewSet(g.End)}}
	return newCollectionBuilder(g).build(start, func(s *State) {
		p.sets, p.flows = nil, nil
		nodes := p.addState(*s)
		for i, given := range s.Lookaheads {
			p.sets[nodes[i]].AddAll(given)
		}
		p.flows.Propagate(p.sets)
		s.Lookaheads = p.lookaheadsOf(nodes)
	})
}

// LALR gives lookaheads to the items of an LR(0) automaton, without building the LR(1) collection.
// Lookaheads are generated spontaneously in closures, and then propagate along the Goto edges.
func LALR(a *Automaton) *Automaton {
	g, p := a.Grammar, newPropagationGraph(a.Grammar)
	nodes := make([][]int, len(a.States))
	for i, s := range a.States {
		nodes[i] = p.addState(s)
	}
	p.sets[nodes[0][0]].Add(g.End)

	target := make([]StateID, g.NumSymbols())
	for i, s := range a.States {
		for _, edge := range s.Edges {
			target[edge.On] = edge.To
		}
		for j, item := range s.Items {
			if x := item.Next(g); x != cfg.None {
				moved := slices.Index(a.States[target[x]].Items, Item{item.Rule, item.Dot + 1})
				p.flows.Add(nodes[i][j], nodes[target[x]][moved])
			}
		}
	}
	p.flows.Propagate(p.sets)

	states := slices.Clone(a.States)
	for i := range states {
		states[i].Lookaheads = p.lookaheadsOf(nodes[i])
	}
	return &Automaton{g, states}
}

// A propagationGraph has a set of lookaheads at each node, and an edge wherever one set propagates to
// another. Each kernel item has a node. The items B → ·γ of one closure share a node, since they
// always have the same lookaheads.
type propagationGraph struct {
	grammar *cfg.Grammar
	first   *cfg.Sets
	sets    []cfg.TerminalSet
	flows   cfg.Flows
	nodeOf  []int // scratch, by nonterminal
}

func newPropagationGraph(g *cfg.Grammar) *propagationGraph {
	return &propagationGraph{grammar: g, first: g.Sets(), nodeOf: make([]int, g.NumSymbols())}
}

// addState adds a state's items to the graph, and returns the node of each. An item A → α·Bβ
// generates FIRST(β) spontaneously for B's items, and propagates its own lookaheads if β is nullable.
func (p *propagationGraph) addState(s State) (nodes []int) {
	g, next := p.grammar, len(p.sets)
	nodes = make([]int, len(s.Items))
	for i, item := range s.Items {
		head := g.Rules[item.Rule].Head
		if i >= s.Kernel && g.RulesOf(head)[0] != item.Rule {
			nodes[i] = nodes[i-1]
			continue
		}
		if nodes[i] = next; i >= s.Kernel {
			p.nodeOf[head] = next
		}
		next++
	}
	p.flows = append(p.flows, make(cfg.Flows, next-len(p.sets))...)
	p.sets = append(p.sets, g.NewSets(next-len(p.sets))...)

	for i, item := range s.Items {
		b := item.Next(g)
		if b != cfg.None && !g.IsTerminal(b) && p.first.AddFirst(p.sets[p.nodeOf[b]], g.Rules[item.Rule].Body[item.Dot+1:]) {
			p.flows.Add(nodes[i], p.nodeOf[b])
		}
	}
	return nodes
}

func (p *propagationGraph) lookaheadsOf(nodes []int) []cfg.TerminalSet {
	sets := make([]cfg.TerminalSet, len(nodes))
	for i, node := range nodes {
		sets[i] = p.sets[node]
	}
	return sets
}
