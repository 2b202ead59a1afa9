package ll

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A context is a nonterminal on top of the stack, and whether what lies under it can start with the
// terminal of a conflict.
type context struct {
	top      cfg.Symbol
	followed bool
}

// Witnesses finds inputs that lead to the conflicts of a table.
type Witnesses struct {
	table    *Table
	shortest cfg.Shortest
	prefixes map[cfg.Symbol]map[context][]cfg.Symbol // by terminal
}

// NewWitnesses prepares the search.
func NewWitnesses(t *Table) *Witnesses {
	return &Witnesses{t, t.Grammar.Shortest(), map[cfg.Symbol]map[context][]cfg.Symbol{}}
}

// Prefix returns a shortest input after which the parser has a real choice in a cell. A rule that is
// there for its FOLLOW set is one only where the terminal can in fact follow.
func (w *Witnesses) Prefix(c Conflict) (prefix []cfg.Symbol, found bool) {
	if w.prefixes[c.On] == nil {
		w.prefixes[c.On] = w.search(c.On)
	}
	prefix, found = w.prefixes[c.On][context{c.Head, true}]
	if slices.ContainsFunc(c.Rules, func(r cfg.RuleID) bool { return !w.table.StartsWith(r, c.On) }) {
		return prefix, found
	}
	if other, ok := w.prefixes[c.On][context{c.Head, false}]; ok && (!found || len(other) < len(prefix)) {
		return other, true
	}
	return prefix, found
}

// search finds the shortest input that leads to each context, by relaxing edges until none improves.
func (w *Witnesses) search(next cfg.Symbol) map[context][]cfg.Symbol {
	g, sets := w.table.Grammar, w.table.Sets
	start := context{g.Goal, next == g.End}
	prefixes := map[context][]cfg.Symbol{start: nil}
	for worklist := []context{start}; len(worklist) > 0; worklist = worklist[1:] {
		from := worklist[0]
		for _, r := range g.RulesOf(from.top) {
			prefix, body := prefixes[from], g.Rules[r].Body
			for i, x := range body {
				rest := body[i+1:]
				starts := slices.ContainsFunc(sets.Leading(rest), func(y cfg.Symbol) bool { return sets.First[y].Has(next) })
				to := context{x, starts || from.followed && sets.AllNullable(rest)}
				if old, known := prefixes[to]; !g.IsTerminal(x) && (!known || len(prefix) < len(old)) {
					prefixes[to], worklist = prefix, append(worklist, to)
				}
				if w.shortest.Trees[x] == nil {
					break
				}
				prefix = w.shortest.Trees[x].Yield(slices.Clip(prefix))
			}
		}
	}
	return prefixes
}
