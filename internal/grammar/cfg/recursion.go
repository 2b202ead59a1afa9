package cfg

// LeftRecursion groups the nonterminals with A ⇒+ A α. Those that reach each other share a number,
// and every other symbol has 0.
func (s *Sets) LeftRecursion() []int {
	return s.grammar.cycles(func(rule Rule) []Symbol { return s.Leading(rule.Body) })
}

// Cycles is LeftRecursion for A ⇒+ A, which gives a sentence endlessly many trees.
func (s *Sets) Cycles() []int {
	return s.grammar.cycles(func(rule Rule) (alone []Symbol) {
		for i, x := range s.Leading(rule.Body) {
			if s.AllNullable(rule.Body[i+1:]) {
				alone = append(alone, x)
			}
		}
		return alone
	})
}

// cycles is Tarjan's algorithm on the graph that leads from each rule's head to some of its body.
func (g *Grammar) cycles(targets func(Rule) []Symbol) []int {
	group, order, done := make([]int, g.NumSymbols()), make([]int, g.NumSymbols()), make([]bool, g.NumSymbols())
	var stack []Symbol
	visited := 0
	var visit func(a Symbol) (lowest int)
	visit = func(a Symbol) int {
		visited++
		order[a] = visited
		lowest, base, loops := order[a], len(stack), false
		stack = append(stack, a)
		for _, r := range g.RulesOf(a) {
			for _, b := range targets(g.Rules[r]) {
				if loops = loops || b == a; order[b] == 0 {
					lowest = min(lowest, visit(b))
				} else if !done[b] {
					lowest = min(lowest, order[b])
				}
			}
		}
		if lowest == order[a] {
			for _, member := range stack[base:] {
				if done[member] = true; loops || len(stack) > base+1 {
					group[member] = lowest
				}
			}
			stack = stack[:base]
		}
		return lowest
	}
	for a := range g.Nonterminals() {
		if order[a] == 0 {
			visit(a)
		}
	}
	return group
}

// Recursion can send a parser round for ever without reading input. A trace is cut off after
// MaxIdleSteps such steps, and keeps the first few of them.
const (
	MaxIdleSteps   = 5000
	IdleStepsShown = 5
)
