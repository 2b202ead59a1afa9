package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A Method is a way to build a table.
type Method string

// The methods, by the names that the command line gives them.
const (
	MethodLR0  Method = "lr0"
	MethodSLR  Method = "slr"
	MethodLALR Method = "lalr"
	MethodLR1  Method = "lr1"
)

// Methods lists the methods from the weakest to the strongest.
var Methods = []Method{MethodLR0, MethodSLR, MethodLALR, MethodLR1}

// Title returns the name that a course gives to a method.
func (m Method) Title() string {
	return map[Method]string{MethodLR0: "LR(0)", MethodSLR: "SLR(1)", MethodLALR: "LALR(1)", MethodLR1: "LR(1)"}[m]
}

// Tables builds the tables of one grammar as they are asked for, and each only once.
type Tables struct {
	Grammar *cfg.Grammar
	built   map[Method]result
}

type result struct {
	table *Table
	err   error
}

// Table returns a method's table, or [ErrTooLarge].
func (t *Tables) Table(m Method) (*Table, error) {
	r, ok := t.built[m]
	if !ok {
		if t.built == nil {
			t.built = map[Method]result{}
		}
		r.table, r.err = t.build(m)
		t.built[m] = r
	}
	return r.table, r.err
}

func (t *Tables) build(m Method) (*Table, error) {
	a, err := t.automaton(m)
	if err != nil {
		return nil, err
	}
	ownLookaheads := func(s State, item int) cfg.TerminalSet { return s.Lookaheads[item] }
	switch m {
	case MethodLR0:
		all := t.Grammar.NewSet(slices.Collect(t.Grammar.Terminals())...)
		return newTable(a, func(State, int) cfg.TerminalSet { return all }), nil
	case MethodSLR:
		return SLR(a), nil
	case MethodLALR:
		return newTable(LALR(a), ownLookaheads), nil
	}
	return newTable(a, ownLookaheads), nil
}

// automaton reuses the LR(0) automaton of a weaker method. If that was too large, so is any other.
func (t *Tables) automaton(m Method) (*Automaton, error) {
	for _, weaker := range []Method{MethodLR0, MethodSLR} {
		if r, ok := t.built[weaker]; ok && r.err != nil {
			return nil, r.err
		} else if ok && m != MethodLR1 {
			return r.table.Automaton, nil
		}
	}
	if m == MethodLR1 {
		return LR1(t.Grammar)
	}
	return LR0(t.Grammar)
}

// Cores maps each state of a to the state of base that has the same core: the same items, but for
// their lookaheads. It follows the same symbols through both automata. A state with no match gets -1.
func (a *Automaton) Cores(base *Automaton) []StateID {
	cores := slices.Repeat([]StateID{-1}, len(a.States))
	cores[0] = 0
	for i, s := range a.States { // breadth first, so a state is met as a target before its own turn
		if cores[i] < 0 {
			continue
		}
		targets := map[string]StateID{}
		for _, edge := range base.States[cores[i]].Edges {
			targets[base.Grammar.Name(edge.On)] = edge.To
		}
		for _, edge := range s.Edges {
			if to, ok := targets[a.Grammar.Name(edge.On)]; ok {
				cores[edge.To] = to
			}
		}
	}
	return cores
}
