package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// LR1 builds the canonical collection of LR(1) items. Items that differ only in their lookahead
// are kept as one item with a set, as the textbook writes them.
func LR1(g *cfg.Grammar) (*Automaton, error) {
	l := newLookaheads(g)
	start := State{Items: []Item{{}}, Lookaheads: []cfg.TerminalSet{g.NewSet(g.End)}}
	return newCollector(g).collect(start, func(s *State) {
		l.sets, l.flows = nil, nil
		slots := l.addState(*s)
		for i, given := range s.Lookaheads {
			l.sets[slots[i]].AddAll(given)
		}
		l.flows.Propagate(l.sets)
		s.Lookaheads = l.of(slots)
	})
}

// LALR gives lookaheads to the items of an LR(0) automaton, without building the LR(1) collection.
// They arise in closures as they do for LR(1), and are then carried along the edges as well.
func LALR(a *Automaton) *Automaton {
	g, l := a.Grammar, newLookaheads(a.Grammar)
	slots := make([][]int, len(a.States))
	for i, s := range a.States {
		slots[i] = l.addState(s)
	}
	l.sets[slots[0][0]].Add(g.End)

	target := make([]StateID, g.NumSymbols())
	for i, s := range a.States {
		for _, edge := range s.Edges {
			target[edge.On] = edge.To
		}
		for j, item := range s.Items {
			if x := item.Next(g); x != cfg.None {
				moved := slices.Index(a.States[target[x]].Items, Item{item.Rule, item.Dot + 1})
				l.flows.Add(slots[i][j], slots[target[x]][moved])
			}
		}
	}
	l.flows.Propagate(l.sets)

	states := slices.Clone(a.States)
	for i := range states {
		states[i].Lookaheads = l.of(slots[i])
	}
	return &Automaton{g, states}
}

// lookaheads is a system of sets that flow into each other. Each kernel item has a slot in it, and
// the items B → ·γ of one closure share B's.
type lookaheads struct {
	grammar *cfg.Grammar
	first   *cfg.Sets
	sets    []cfg.TerminalSet
	flows   cfg.Flows
	slotOf  []int // scratch, by nonterminal
}

func newLookaheads(g *cfg.Grammar) *lookaheads {
	return &lookaheads{grammar: g, first: g.Sets(), slotOf: make([]int, g.NumSymbols())}
}

// addState returns the slot of each item. An item A → α·Bβ gives B the lookaheads FIRST(β), and
// its own too if β is nullable.
func (l *lookaheads) addState(s State) (slots []int) {
	g, next := l.grammar, len(l.sets)
	slots = make([]int, len(s.Items))
	for i, item := range s.Items {
		head := g.Rules[item.Rule].Head
		if i >= s.Kernel && g.RulesOf(head)[0] != item.Rule {
			slots[i] = slots[i-1]
			continue
		}
		if slots[i] = next; i >= s.Kernel {
			l.slotOf[head] = next
		}
		next++
	}
	l.flows = append(l.flows, make(cfg.Flows, next-len(l.sets))...)
	l.sets = append(l.sets, g.NewSets(next-len(l.sets))...)

	for i, item := range s.Items {
		b := item.Next(g)
		if b != cfg.None && !g.IsTerminal(b) && l.first.AddFirst(l.sets[l.slotOf[b]], g.Rules[item.Rule].Body[item.Dot+1:]) {
			l.flows.Add(slots[i], l.slotOf[b])
		}
	}
	return slots
}

func (l *lookaheads) of(slots []int) []cfg.TerminalSet {
	sets := make([]cfg.TerminalSet, len(slots))
	for i, slot := range slots {
		sets[i] = l.sets[slot]
	}
	return sets
}
