package cfg

import "slices"

// Productive says, for each symbol, whether it derives some string of terminals.
func (g *Grammar) Productive() []bool { return g.closeOver(g.IsTerminal) }

// closeOver starts from the symbols that have a property, and gives it to the head of every rule
// whose whole body has it.
func (g *Grammar) closeOver(given func(Symbol) bool) []bool {
	has := make([]bool, g.NumSymbols())
	var work []Symbol
	mark := func(s Symbol) {
		if !has[s] {
			has[s] = true
			work = append(work, s)
		}
	}
	for s := range between(0, g.Goal) {
		if given(s) {
			mark(s)
		}
	}

	lacking := make([]int, len(g.Rules)) // the symbols of each body that are not yet known to have it
	usedIn := make([][]int, g.NumSymbols())
	for r, rule := range g.Rules {
		lacking[r] = len(rule.Body)
		for _, s := range rule.Body {
			usedIn[s] = append(usedIn[s], r)
		}
		if len(rule.Body) == 0 {
			mark(rule.Head)
		}
	}
	for ; len(work) > 0; work = work[1:] {
		for _, r := range usedIn[work[0]] {
			if lacking[r]--; lacking[r] == 0 {
				mark(g.Rules[r].Head)
			}
		}
	}
	return has
}

// Reachable says, for each symbol, whether it appears in something that the start symbol derives.
func (g *Grammar) Reachable() []bool {
	reached := make([]bool, g.NumSymbols())
	reached[g.Goal] = true
	for work := []Symbol{g.Goal}; len(work) > 0; work = work[1:] {
		for _, r := range g.RulesOf(work[0]) {
			for _, s := range g.Rules[r].Body {
				if !reached[s] {
					reached[s] = true
					work = append(work, s)
				}
			}
		}
	}
	return reached
}

// WithoutUnreachable returns the draft less the rules of the nonterminals that cannot be reached.
func (d Draft) WithoutUnreachable() Draft {
	g := d.Build()
	reached := g.Reachable()
	keep := map[string]bool{}
	for a := range g.Nonterminals() {
		keep[g.Name(a)] = reached[a]
	}
	return d.Without(func(p Production) bool { return !keep[p.Head] })
}

// WithoutUnproductive returns the draft less the rules that can never finish deriving a string.
func (d Draft) WithoutUnproductive() Draft {
	g := d.Build()
	productive := g.Productive()
	var kept []Production
	for i, p := range d.Productions {
		if !slices.ContainsFunc(g.Rules[i+1].Body, func(s Symbol) bool { return !productive[s] }) {
			kept = append(kept, p)
		}
	}
	d.Productions = kept
	return d
}

// WithoutUseless removes the unproductive rules first, since that can leave more unreachable.
func (d Draft) WithoutUseless() Draft { return d.WithoutUnproductive().WithoutUnreachable() }
