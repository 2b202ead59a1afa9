package homework

import (
	"fmt"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/ll"
	"example.com/minic/internal/text/sheet"
)

const synch = "synch"

var nonterminalCorner = []string{"nonterminal", "nonterminals", "symbol", "variable", "nt", "m"}

// Predictive marks an LL(1) table. Its synch cells are marked only if withSynch is set.
func Predictive(t *ll.Table, text string, withSynch bool) (Marks, error) {
	g, s := t.Grammar, newSpeller(t.Grammar)
	filled, err := sheet.Read(text, sheet.Layout{
		Corner: nonterminalCorner, Columns: g.Names(slices.Collect(g.Terminals())),
		Row: s.heading(s.isNonterminal), Column: s.heading(g.IsTerminal),
	})
	if err != nil {
		return Marks{}, err
	}
	rules, byNumber := map[string]cfg.RuleID{}, s.usesNumbers(filled)
	for r := range g.Rules {
		rules[g.RuleString(cfg.RuleID(r))] = cfg.RuleID(r)
	}
	var answers []answer
	for head := range g.Nonterminals() {
		for on := range g.Terminals() {
			a := answer{cell: fmt.Sprintf("M[%s, %s]", g.Name(head), g.Name(on)), row: g.Name(head), column: g.Name(on)}
			for _, r := range t.Cell(head, on) {
				a.want = append(a.want, g.RuleString(r))
			}
			a.given = s.predictions(filled.Cells[sheet.Place{Row: g.Name(head), Column: g.Name(on)}], head, byNumber)
			if !withSynch {
				a.given = without(a.given, []string{synch})
			} else if t.IsSynch(head, on) {
				a.want = []string{synch}
			}
			a.source = func(entry string) string {
				if r, isRule := rules[entry]; isRule && (t.StartsWith(r, on) || !t.Sets.AllNullable(g.Rules[r].Body)) {
					return ""
				}
				return g.Name(on) + " in the FOLLOW sets"
			}
			a.why = func(entry string, wanted bool) string { return whyPredicted(t, head, on, entry, rules[entry], wanted) }
			answers = append(answers, a)
		}
	}
	return markTable(answers, " / "), nil
}

// usesNumbers reports whether a sheet gives rules by number. Where 1 is also a terminal, it does if
// some cell can be nothing else.
func (s speller) usesNumbers(filled sheet.Sheet) bool {
	for place, cell := range filled.Cells {
		_, isNumber := s.number(cell)
		if _, isRule := s.rule(cell, s.g.Lookup(place.Row)); isNumber && !isRule {
			return true
		}
	}
	return false
}

func (s speller) predictions(cell string, head cfg.Symbol, byNumber bool) []string {
	return entries(cell, func(text string) (string, bool) {
		number, isNumber := s.number(strings.TrimLeft(text, "rRpP"))
		if r, ok := s.rule(text, head); ok && (!isNumber || !byNumber) {
			return s.g.RuleString(r), true
		} else if isNumber {
			return s.g.RuleString(number), true
		}
		return synch, strings.EqualFold(text, synch) || strings.EqualFold(text, "sync")
	}, func(text string) string { return text })
}

// whyPredicted says why an entry is in a cell, or is not. r is its rule, or 0 if it is none.
func whyPredicted(t *ll.Table, head, on cfg.Symbol, entry string, r cfg.RuleID, wanted bool) string {
	g := t.Grammar
	a, name, body := g.Name(on), g.Name(head), g.Sentence(g.Rules[r].Body)
	switch {
	case entry == synch && wanted:
		return fmt.Sprintf("no rule is predicted, and %s is in FOLLOW(%s)", a, name)
	case entry == synch:
		return fmt.Sprintf("synch goes only in an empty cell under FOLLOW(%s)", name)
	case r == 0:
		return fmt.Sprintf("'%s' is not a rule of the grammar", entry)
	case g.Rules[r].Head != head:
		return fmt.Sprintf("%s is not a rule of %s", entry, name)
	case t.StartsWith(r, on):
		return fmt.Sprintf("%s is in FIRST(%s)", a, body)
	case wanted:
		return fmt.Sprintf("the body of %s is nullable, and %s is in FOLLOW(%s)", entry, a, name)
	case len(g.Rules[r].Body) == 0:
		return fmt.Sprintf("%s is not in FOLLOW(%s)", a, name)
	case t.Sets.AllNullable(g.Rules[r].Body):
		return fmt.Sprintf("%s is in neither FIRST(%s) nor FOLLOW(%s)", a, body, name)
	}
	return fmt.Sprintf("%s is not in FIRST(%s)", a, body)
}
