package cfg

// LeftRecursion finds the left-recursive nonterminals: those with A ⇒+ A α. It gives each symbol a
// number, which is 0 if it is not one of them. Mutually recursive nonterminals share a number.
func (s *Sets) LeftRecursion() []int {
	return s.grammar.cyclicComponents(func(rule Rule) []Symbol { return s.Leading(rule.Body) })
}

// Cycles finds the nonterminals with A ⇒+ A, and numbers them as LeftRecursion does. A cycle gives
// a sentence infinitely many parse trees.
func (s *Sets) Cycles() []int {
	return s.grammar.cyclicComponents(func(rule Rule) (alone []Symbol) {
		for i, x := range s.Leading(rule.Body) {
			if s.AllNullable(rule.Body[i+1:]) {
				alone = append(alone, x)
			}
		}
		return alone
	})
}

// cyclicComponents numbers the strongly connected components that contain a cycle, by Tarjan's
// algorithm. The graph has an edge from each rule's head to each of the rule's targets.
func (g *Grammar) cyclicComponents(targets func(Rule) []Symbol) []int {
	component, index, offStack := make([]int, g.NumSymbols()), make([]int, g.NumSymbols()), make([]bool, g.NumSymbols())
	var stack []Symbol
	visited := 0
	var visit func(a Symbol) (lowLink int)
	visit = func(a Symbol) int {
		visited++
		index[a] = visited
		lowLink, base, selfLoop := index[a], len(stack), false
		stack = append(stack, a)
		for _, r := range g.RulesOf(a) {
			for _, b := range targets(g.Rules[r]) {
				if selfLoop = selfLoop || b == a; index[b] == 0 {
					lowLink = min(lowLink, visit(b))
				} else if !offStack[b] {
					lowLink = min(lowLink, index[b])
				}
			}
		}
		if lowLink == index[a] {
			for _, member := range stack[base:] {
				if offStack[member] = true; selfLoop || len(stack) > base+1 {
					component[member] = lowLink
				}
			}
			stack = stack[:base]
		}
		return lowLink
	}
	for a := range g.Nonterminals() {
		if index[a] == 0 {
			visit(a)
		}
	}
	return component
}

// Left recursion or a cycle can make a parser loop without reading input. A trace is cut off after
// MaxIdleSteps such steps, and keeps the first IdleStepsShown of them.
const (
	MaxIdleSteps   = 5000
	IdleStepsShown = 5
)
