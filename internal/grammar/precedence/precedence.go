// Package precedence is Floyd's operator-precedence parsing.
//
// Start reading at [NewTable], then functions.go and parse.go.
package precedence

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A Relation holds between the topmost terminal of the stack and the next of the input. A cell with
// several is a conflict, and one with none an error.
type Relation uint8

// The relations.
const (
	Yields Relation = 1 << iota // a < b: a handle starts at b
	Equal                       // a = b: both are in one handle
	Takes                       // a > b: a handle ends at a
)

func (r Relation) String() string {
	return [...]string{"", "<", "=", "</=", ">", "</>", "=/>", "</=/>"}[r]
}

// IsConflict reports whether r is more than one relation.
func (r Relation) IsConflict() bool { return r&(r-1) != 0 }

// A Table has the relation between each two terminals.
type Table struct {
	Grammar            *cfg.Grammar
	Leading, Trailing  []cfg.TerminalSet // the terminals that can be the first, or the last, of a nonterminal's forms
	Relations          [][]Relation
	Conflicts, Settled int
}

const maxTerminals = 1000

// NewTable reads the relations off each rule: a = b for "a b" and "a B b"; a < LEADING(B) for "a B";
// and TRAILING(B) > b for "B b". The end marker stands on both sides of the start symbol.
func NewTable(g *cfg.Grammar) (*Table, error) {
	if err := checkOperatorGrammar(g); err != nil {
		return nil, err
	}
	t := &Table{Grammar: g, Leading: edgeTerminals(g, false), Trailing: edgeTerminals(g, true)}
	for range g.Terminals() {
		t.Relations = append(t.Relations, make([]Relation, g.NumTerminals()))
	}
	for _, rule := range append([]cfg.Rule{{Body: []cfg.Symbol{g.End, g.Start, g.End}}}, g.Rules[1:]...) {
		for i := range len(rule.Body) - 1 {
			switch x, y := rule.Body[i], rule.Body[i+1]; {
			case !g.IsTerminal(x):
				for a := range t.Trailing[x].All() {
					t.Relations[a][y] |= Takes
				}
			case g.IsTerminal(y):
				t.Relations[x][y] |= Equal
			default:
				for b := range t.Leading[y].All() {
					t.Relations[x][b] |= Yields
				}
				if i+2 < len(rule.Body) {
					t.Relations[x][rule.Body[i+2]] |= Equal
				}
			}
		}
	}
	t.settle()
	return t, nil
}

func checkOperatorGrammar(g *cfg.Grammar) error {
	for r, rule := range g.Rules {
		if len(rule.Body) == 0 {
			return fmt.Errorf("this is not an operator grammar: %s is an ε-rule", g.RuleString(cfg.RuleID(r)))
		}
		for i := range len(rule.Body) - 1 {
			if !g.IsTerminal(rule.Body[i]) && !g.IsTerminal(rule.Body[i+1]) {
				return fmt.Errorf("this is not an operator grammar: %s has two nonterminals side by side", g.RuleString(cfg.RuleID(r)))
			}
		}
	}
	if g.NumTerminals() > maxTerminals {
		return fmt.Errorf("an operator-precedence table can have at most %d terminals", maxTerminals)
	}
	return nil
}

// edgeTerminals computes LEADING: the first terminal of each body, and LEADING of a nonterminal that
// starts it. From the right, that is TRAILING.
func edgeTerminals(g *cfg.Grammar, fromRight bool) []cfg.TerminalSet {
	sets, flows := g.NewSets(g.NumSymbols()), make(cfg.Flows, g.NumSymbols())
	for _, rule := range g.Rules {
		body := slices.Clone(rule.Body)
		if fromRight {
			slices.Reverse(body)
		}
		if i := slices.IndexFunc(body, g.IsTerminal); i >= 0 {
			sets[rule.Head].Add(body[i])
		}
		if !g.IsTerminal(body[0]) {
			flows.Add(int(body[0]), int(rule.Head))
		}
	}
	flows.Propagate(sets)
	return sets
}

// settle chooses between < and > where %left or its like gives both terminals a precedence.
func (t *Table) settle() {
	g := t.Grammar
	for a := range g.Terminals() {
		for b := range g.Terminals() {
			cell, left, right := &t.Relations[a][b], g.PrecedenceOf(a), g.PrecedenceOf(b)
			switch {
			case !cell.IsConflict():
				continue
			case *cell != Yields|Takes || left.Level == 0 || right.Level == 0 || left == right && left.Assoc == cfg.NoAssoc:
				t.Conflicts++
				continue
			case left.Level > right.Level || left == right && left.Assoc == cfg.Left:
				*cell = Takes
			case left.Level < right.Level || left.Assoc == cfg.Right:
				*cell = Yields
			default:
				*cell = 0
			}
			t.Settled++
		}
	}
}
