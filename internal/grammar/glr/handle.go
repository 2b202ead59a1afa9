package glr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/forest"
	"example.com/minic/internal/grammar/lr"
)

// A Handle is the body that the last step of a rightmost derivation put at form[From:To].
type Handle struct {
	Rule     cfg.RuleID
	From, To int
}

// ViablePrefixes returns the state after each prefix of a form, from the empty one on, for as long as
// the prefixes are viable: the LR(0) automaton accepts exactly those.
func ViablePrefixes(t *lr.Table, form []cfg.Symbol) []lr.StateID {
	states := []lr.StateID{0}
	for _, x := range form {
		edges := t.States[states[len(states)-1]].Edges
		i := slices.IndexFunc(edges, func(e lr.Edge) bool { return e.On == x })
		if i < 0 {
			break
		}
		states = append(states, edges[i].To)
	}
	return states
}

// Handles returns the handles of a form. It has none unless it is right-sentential, and several only
// if the grammar is ambiguous. A complete item after a viable prefix is one if a parser that reduces by
// it can go on to accept.
func Handles(t *lr.Table, form []cfg.Symbol) (handles []Handle, err error) {
	g, states := t.Grammar, ViablePrefixes(t, form)
	p := &parser{table: t, forest: forest.New(g)}
	stack := []*Vertex{{}}
	for to, state := range states {
		if to > 0 {
			stack = append(stack, p.above(stack[to-1], form[to-1], state, to))
		}
		if slices.ContainsFunc(form[to:], func(x cfg.Symbol) bool { return !g.IsTerminal(x) }) {
			continue
		}
		for _, item := range t.States[state].Items {
			if item.Next(g) != cfg.None || item.Rule == 0 {
				continue
			}
			head, from := g.Rules[item.Rule].Head, to-int(item.Dot)
			run, err := p.run(p.above(stack[from], head, t.Cell(states[from], head)[0].State, to+1), form[to:])
			if err != nil {
				return nil, err
			}
			if run.Accepted() {
				handles = append(handles, Handle{item.Rule, from, to})
			}
		}
	}
	return handles, nil
}

func (p *parser) above(below *Vertex, x cfg.Symbol, state lr.StateID, level int) *Vertex {
	return &Vertex{state, x, []Edge{{below, p.forest.Symbol(x)}}, level}
}
