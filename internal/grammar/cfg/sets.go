package cfg

import "slices"

// Sets holds nullable, FIRST and FOLLOW for every symbol. First never holds ε: Nullable says that.
type Sets struct {
	Nullable []bool
	First    []TerminalSet
	Follow   []TerminalSet

	grammar *Grammar
}

// Sets computes the three sets, each as a least fixed point.
func (g *Grammar) Sets() *Sets {
	s := &Sets{
		Nullable: g.derivesOnly(func(Symbol) bool { return false }),
		First:    g.NewSets(g.NumSymbols()),
		Follow:   g.NewSets(g.NumSymbols()),
		grammar:  g,
	}
	s.computeFirst()
	s.computeFollow()
	return s
}

// computeFirst makes FIRST(A) contain FIRST(X) for each rule A → α X β whose α is nullable.
func (s *Sets) computeFirst() {
	g := s.grammar
	for t := range g.Terminals() {
		s.First[t].Add(t)
	}
	flows := make(Flows, g.NumSymbols())
	for _, rule := range g.Rules {
		for _, x := range s.Leading(rule.Body) {
			flows.Add(int(x), int(rule.Head))
		}
	}
	flows.Propagate(s.First)
}

// computeFollow makes FOLLOW(B) contain FIRST(β) for each rule A → α B β, and FOLLOW(A) too if β is
// nullable.
func (s *Sets) computeFollow() {
	g := s.grammar
	s.Follow[g.Goal].Add(g.End)
	flows := make(Flows, g.NumSymbols())
	for _, rule := range g.Rules {
		for i, b := range rule.Body {
			if !g.IsTerminal(b) && s.AddFirst(s.Follow[b], rule.Body[i+1:]) {
				flows.Add(int(rule.Head), int(b))
			}
		}
	}
	flows.Propagate(s.Follow)
}

// Leading returns the symbols whose FIRST sets make up FIRST(symbols): the nullable ones at the
// start, and the one after them.
func (s *Sets) Leading(symbols []Symbol) []Symbol {
	for i, x := range symbols {
		if !s.Nullable[x] {
			return symbols[:i+1]
		}
	}
	return symbols
}

// AllNullable reports whether all the symbols are nullable.
func (s *Sets) AllNullable(symbols []Symbol) bool {
	return !slices.ContainsFunc(symbols, func(x Symbol) bool { return !s.Nullable[x] })
}

// AddFirst adds FIRST(symbols) to set, and reports whether all the symbols are nullable.
func (s *Sets) AddFirst(set TerminalSet, symbols []Symbol) (nullable bool) {
	for _, x := range symbols {
		set.AddAll(s.First[x])
		if !s.Nullable[x] {
			return false
		}
	}
	return true
}

// Flows holds subset constraints such as FOLLOW(A) ⊆ FOLLOW(B). The sets are numbered, and entry i
// lists those that must contain set i.
type Flows [][]int

// Add records the constraint from ⊆ to.
func (f Flows) Add(from, to int) { f[from] = append(f[from], to) }

// Propagate grows the sets until every constraint holds. It is the textbook's "repeat until nothing
// changes", with a worklist so that only the sets that changed are looked at again.
func (f Flows) Propagate(sets []TerminalSet) {
	worklist, listed := make([]int, len(f)), make([]bool, len(f))
	for i := range f {
		worklist[i], listed[i] = i, true
	}
	for ; len(worklist) > 0; worklist = worklist[1:] {
		from := worklist[0]
		listed[from] = false
		for _, to := range f[from] {
			if sets[to].AddAll(sets[from]) && !listed[to] {
				worklist, listed[to] = append(worklist, to), true
			}
		}
	}
}
