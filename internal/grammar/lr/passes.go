package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A KernelItem is the Index-th item of a state.
type KernelItem struct {
	State StateID
	Index int
}

// A Propagation is the textbook's working for the LALR lookaheads. [LALR] gets the same more quickly.
type Propagation struct {
	Items  []KernelItem
	To     [][]int             // for each item, those that its lookaheads propagate to
	Passes [][]cfg.TerminalSet // for each item. Pass 0 has the lookaheads that are generated spontaneously.
}

// Propagate works in passes, each of which reads only the one before, until nothing changes.
func Propagate(a *Automaton) (w Propagation) {
	g, number := a.Grammar, map[KernelItem]int{}
	for id, s := range a.States {
		for i := range s.Kernel {
			number[KernelItem{StateID(id), i}], w.Items = len(w.Items), append(w.Items, KernelItem{StateID(id), i})
		}
	}
	w.To, w.Passes = make([][]int, len(w.Items)), [][]cfg.TerminalSet{g.NewSets(len(w.Items))}
	w.Passes[0][0].Add(g.End)
	p := newPropagationGraph(g)
	for id, s := range a.States {
		p.sets, p.flows = nil, nil
		nodes := p.addState(s)
		p.flows.Propagate(p.sets)
		targets := make([]int, len(s.Items)) // the kernel item that each item becomes when its dot moves
		for i, item := range s.Items {
			targets[i] = -1
			if e := slices.IndexFunc(s.Edges, func(e Edge) bool { return e.On == item.Next(g) }); e >= 0 {
				to := s.Edges[e].To
				targets[i] = number[KernelItem{to, slices.Index(a.States[to].Items, Item{item.Rule, item.Dot + 1})}]
				w.Passes[0][targets[i]].AddAll(p.sets[nodes[i]])
			}
		}
		for k := range s.Kernel {
			from, reached := number[KernelItem{StateID(id), k}], p.reachedFrom(nodes[k])
			for i, target := range targets {
				if target >= 0 && reached[nodes[i]] {
					w.To[from] = append(w.To[from], target)
				}
			}
		}
	}
	for {
		before, next, grew := w.Passes[len(w.Passes)-1], g.NewSets(len(w.Items)), false
		for i := range next {
			next[i].AddAll(before[i])
		}
		for from, targets := range w.To {
			for _, to := range targets {
				grew = next[to].AddAll(before[from]) || grew
			}
		}
		if !grew {
			return w
		}
		w.Passes = append(w.Passes, next)
	}
}

func (p *propagationGraph) reachedFrom(node int) []bool {
	reached := make([]bool, len(p.flows))
	for worklist := []int{node}; len(worklist) > 0; worklist = worklist[1:] {
		if !reached[worklist[0]] {
			reached[worklist[0]], worklist = true, append(worklist, p.flows[worklist[0]]...)
		}
	}
	return reached
}
