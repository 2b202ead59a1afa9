// Package ll builds LL(1) tables, and runs the non-recursive predictive parser on them.
//
// Start reading at [NewTable], then parse.go.
package ll

import (
	"maps"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A Table is a predictive parsing table: M[A, a] holds the rules for expanding A when a comes next.
type Table struct {
	Grammar   *cfg.Grammar
	Sets      *cfg.Sets
	Conflicts []Conflict
	rows      []map[cfg.Symbol][]cfg.RuleID // by nonterminal
}

// A Conflict is a cell with more than one rule.
type Conflict struct {
	Head, On cfg.Symbol
	Rules    []cfg.RuleID
}

// NewTable puts A → α under FIRST(α), and under FOLLOW(A) too if α is nullable.
func NewTable(g *cfg.Grammar) *Table {
	t := &Table{Grammar: g, Sets: g.Sets(), rows: make([]map[cfg.Symbol][]cfg.RuleID, g.NumSymbols())}
	for a := range g.Nonterminals() {
		row := map[cfg.Symbol][]cfg.RuleID{}
		for _, r := range g.RulesOf(a) {
			predictSet := g.NewSet()
			if t.Sets.AddFirst(predictSet, g.Rules[r].Body) {
				predictSet.AddAll(t.Sets.Follow[a])
			}
			for terminal := range predictSet.All() {
				row[terminal] = append(row[terminal], r)
			}
		}
		for _, terminal := range slices.Sorted(maps.Keys(row)) {
			if len(row[terminal]) > 1 {
				t.Conflicts = append(t.Conflicts, Conflict{a, terminal, row[terminal]})
			}
		}
		t.rows[a] = row
	}
	return t
}

// Cell returns the rules in M[a, terminal].
func (t *Table) Cell(a, terminal cfg.Symbol) []cfg.RuleID { return t.rows[a][terminal] }

// IsSynch reports whether panic mode synchronizes at a cell: it is empty, and under FOLLOW(a).
func (t *Table) IsSynch(a, terminal cfg.Symbol) bool {
	return len(t.Cell(a, terminal)) == 0 && t.Sets.Follow[a].Has(terminal)
}

// StartsWith reports whether a terminal is in FIRST of a rule's body. If not, the rule is in that
// terminal's cell only because its body is nullable.
func (t *Table) StartsWith(r cfg.RuleID, terminal cfg.Symbol) bool {
	return slices.ContainsFunc(t.Sets.Leading(t.Grammar.Rules[r].Body), func(x cfg.Symbol) bool {
		return t.Sets.First[x].Has(terminal)
	})
}
