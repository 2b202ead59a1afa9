package lr

import (
	"cmp"
	"slices"
	"strconv"

	"example.com/minic/internal/grammar/cfg"
)

// A Move is the kind of an action.
type Move uint8

// The moves, in the order in which a cell with a conflict lists them.
const (
	Shift Move = iota
	Accept
	Reduce
	Goto
)

// An Action is one entry of a table.
type Action struct {
	On    cfg.Symbol
	Move  Move
	State StateID    // for Shift and Goto
	Rule  cfg.RuleID // for Reduce
}

// String writes the action as the textbook does: s5, r2, acc, or a bare state for a goto.
func (a Action) String() string {
	switch a.Move {
	case Shift:
		return "s" + strconv.Itoa(int(a.State))
	case Reduce:
		return "r" + strconv.Itoa(int(a.Rule))
	case Accept:
		return "acc"
	}
	return strconv.Itoa(int(a.State))
}

// A Conflict is a cell that still holds more than one action after precedence.
type Conflict struct {
	State   StateID
	On      cfg.Symbol
	Actions []Action
}

// Kind is "shift/reduce" or "reduce/reduce". Accepting is shifting the end marker.
func (c Conflict) Kind() string {
	if c.Actions[0].Move == Reduce {
		return "reduce/reduce"
	}
	return "shift/reduce"
}

// A Table is ACTION and GOTO together.
type Table struct {
	*Automaton
	Rows      [][]Action // for each state, sorted by symbol
	Conflicts []Conflict
	Settled   int // how many more cells would be conflicts without precedence

	reduceOn func(s State, item int) cfg.TerminalSet
}

// SLR builds the SLR(1) table: A → α· reduces only on what can follow A.
func SLR(a *Automaton) *Table {
	follow := a.Grammar.Sets().Follow
	return newTable(a, func(s State, item int) cfg.TerminalSet {
		return follow[a.Grammar.Rules[s.Items[item].Rule].Head]
	})
}

// newTable fills a table. The LR methods differ only in reduceOn: the terminals on which a
// complete item reduces.
func newTable(a *Automaton, reduceOn func(s State, item int) cfg.TerminalSet) *Table {
	g := a.Grammar
	t := &Table{Automaton: a, Rows: make([][]Action, len(a.States)), reduceOn: reduceOn}
	cells := make([][]Action, g.NumSymbols())
	add := func(action Action) { cells[action.On] = append(cells[action.On], action) }
	var row []Action

	for id, state := range a.States {
		for _, edge := range state.Edges {
			move := Goto
			if g.IsTerminal(edge.On) {
				move = Shift
			}
			add(Action{On: edge.On, Move: move, State: edge.To})
		}
		for i, item := range state.Items {
			switch {
			case item.Next(g) != cfg.None:
			case item.Rule == 0:
				add(Action{On: g.End, Move: Accept})
			default:
				for terminal := range reduceOn(state, i).All() {
					add(Action{On: terminal, Move: Reduce, Rule: item.Rule})
				}
			}
		}

		row = row[:0]
		for x, cell := range cells {
			if len(cell) > 1 {
				if cell = applyPrecedence(g, cell); len(cell) > 1 {
					t.Conflicts = append(t.Conflicts, Conflict{StateID(id), cfg.Symbol(x), slices.Clone(cell)})
				} else {
					t.Settled++
				}
			}
			row = append(row, cell...)
			cells[x] = cells[x][:0]
		}
		t.Rows[id] = slices.Clone(row)
	}
	return t
}

// applyPrecedence settles a shift against each reduction as Yacc does: the tighter of the
// terminal and the rule wins, and associativity breaks a tie.
func applyPrecedence(g *cfg.Grammar, cell []Action) []Action {
	slices.SortFunc(cell, func(a, b Action) int { return cmp.Or(cmp.Compare(a.Move, b.Move), cmp.Compare(a.Rule, b.Rule)) })
	terminal := g.PrecedenceOf(cell[0].On)
	for i := 1; i < len(cell) && cell[0].Move == Shift && terminal.Level > 0; i++ {
		switch rule := g.Rules[cell[i].Rule].Precedence; {
		case rule.Level == 0:
		case rule.Level > terminal.Level, rule.Level == terminal.Level && terminal.Assoc == cfg.Left:
			return cell[1:]
		case rule.Level < terminal.Level, terminal.Assoc == cfg.Right:
			cell = slices.Delete(cell, i, i+1)
			i--
		case terminal.Assoc == cfg.NonAssoc:
			if cell = slices.Delete(cell, i, i+1)[1:]; len(cell) == 1 {
				return nil // %nonassoc makes the cell an error, even if one other reduction is left
			}
			return cell
		}
	}
	return cell
}

// ReducesOn returns the terminals on which a complete item of a state reduces, before precedence.
func (t *Table) ReducesOn(state StateID, item Item) cfg.TerminalSet {
	return t.reduceOn(t.States[state], slices.Index(t.States[state].Items, item))
}

// Cell returns the actions of a state on a symbol. An empty cell is a syntax error.
func (t *Table) Cell(state StateID, on cfg.Symbol) []Action {
	row := t.Rows[state]
	from, _ := slices.BinarySearchFunc(row, on, func(a Action, on cfg.Symbol) int { return cmp.Compare(a.On, on) })
	to := from
	for to < len(row) && row[to].On == on {
		to++
	}
	return row[from:to]
}
