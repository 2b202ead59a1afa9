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
		Nullable: g.closeOver(func(Symbol) bool { return false }),
		First:    g.NewSets(g.NumSymbols()),
		Follow:   g.NewSets(g.NumSymbols()),
		grammar:  g,
	}
	s.computeFirst()
	s.computeFollow()
	return s
}

// computeFirst: FIRST(A) holds FIRST(X) for each rule A → α X β whose α is nullable.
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

// computeFollow: for each rule A → α B β, FOLLOW(B) holds FIRST(β), and FOLLOW(A) too if β is nullable.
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

// Leading returns the symbols that can come first: all up to the first that is not nullable.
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

// Flows is a system of inclusions between sets: for each set, the sets that must contain it.
type Flows [][]int

// Add demands that set to contains set from.
func (f Flows) Add(from, to int) { f[from] = append(f[from], to) }

// Propagate grows the sets until every inclusion holds. It is the textbook's "repeat until nothing
// changes", but looks again only at the sets that did change.
func (f Flows) Propagate(sets []TerminalSet) {
	queue, queued := make([]int, len(f)), make([]bool, len(f))
	for i := range f {
		queue[i], queued[i] = i, true
	}
	for ; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		queued[from] = false
		for _, to := range f[from] {
			if sets[to].AddAll(sets[from]) && !queued[to] {
				queue, queued[to] = append(queue, to), true
			}
		}
	}
}
