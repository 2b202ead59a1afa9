package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// After an error, Yacc reports no other until it has shifted this many tokens.
const quietTokens = 3

// shiftError is Yacc's recovery. It pops until a state can shift the token error, and shifts that. If
// nothing has been shifted since the last time, it first drops a token, so that it cannot loop.
func (t *Table) shiftError(step *Step, quiet int) *Stack {
	g := t.Grammar
	if step.Quiet = quiet > 0; quiet == quietTokens {
		if step.Input[step.Pos] == g.End {
			return nil
		}
		step.Skipped = 1
	}
	for s := step.Stack; s != nil; s = s.Below {
		if cell := t.Cell(s.State, g.ErrorToken()); len(cell) > 0 && cell[0].Move == Shift {
			step.Popped, step.Pushed = step.Stack.Height-s.Height, g.ErrorToken()
			return t.Apply(s, cell[0])
		}
	}
	return nil
}

// defaultReduction returns what Yacc has in an empty cell: the commonest reduction of the row, unless
// the state can shift error. So what was complete before a mistake is reduced, and is not popped with it.
func (t *Table) defaultReduction(state StateID, on cfg.Symbol) []Action {
	g, counts := t.Grammar, map[cfg.RuleID]int{}
	best := Action{On: on, Move: Reduce}
	for i, a := range t.Rows[state] {
		if a.Move == Shift && a.On == g.ErrorToken() {
			return nil
		}
		if a.Move == Reduce && (i == 0 || t.Rows[state][i-1].On != a.On) {
			if counts[a.Rule]++; counts[a.Rule] > counts[best.Rule] || counts[a.Rule] == counts[best.Rule] && a.Rule < best.Rule {
				best.Rule = a.Rule
			}
		}
	}
	emptiedByNonassoc := slices.ContainsFunc(t.States[state].Edges, func(e Edge) bool { return e.On == on })
	if best.Rule == 0 || emptiedByNonassoc {
		return nil
	}
	return []Action{best}
}
