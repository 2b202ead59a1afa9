package cfg

import "fmt"

// A Reason says what first put a terminal into FIRST or FOLLOW of a nonterminal.
type Reason struct {
	Rule RuleID // 0 for the end marker, which follows the start symbol by definition
	From Symbol // the symbol whose set it came from, or the terminal itself
	// Inherited is set if it came from FOLLOW(From), the rule's head, and not from FIRST(From).
	Inherited bool
}

// A Member is a terminal in the set of a nonterminal.
type Member struct{ Of, Terminal Symbol }

// Reasons say why each nonterminal is nullable, and why each member is in its FIRST or FOLLOW set.
type Reasons struct {
	Nullable      map[Symbol]RuleID
	First, Follow map[Member]Reason
}

// Why computes the sets again as a student would, in passes over the rules, and keeps the first
// reason for each member. So no reason depends on itself.
func (s *Sets) Why() Reasons {
	g := s.grammar
	why := Reasons{map[Symbol]RuleID{}, map[Member]Reason{}, map[Member]Reason{}}
	for a, rule := range g.shortestRules() {
		if s.Nullable[a] {
			why.Nullable[Symbol(a)] = rule
		}
	}

	first, follow := g.NewSets(g.NumSymbols()), g.NewSets(g.NumSymbols())
	for t := range g.Terminals() {
		first[t].Add(t)
	}
	follow[g.Goal].Add(g.End)
	changed := true
	add := func(sets []TerminalSet, reasons map[Member]Reason, a Symbol, members TerminalSet, reason Reason) {
		for t := range members.All() {
			if !sets[a].Has(t) {
				sets[a].Add(t)
				reasons[Member{a, t}], changed = reason, true
			}
		}
	}
	for changed {
		changed = false
		for r, rule := range g.Rules {
			for _, x := range s.Leading(rule.Body) {
				add(first, why.First, rule.Head, first[x], Reason{Rule: RuleID(r), From: x})
			}
			for i, b := range rule.Body {
				if g.IsTerminal(b) {
					continue
				}
				rest := rule.Body[i+1:]
				for _, x := range s.Leading(rest) {
					add(follow, why.Follow, b, s.First[x], Reason{Rule: RuleID(r), From: x})
				}
				if s.AllNullable(rest) {
					add(follow, why.Follow, b, follow[rule.Head], Reason{RuleID(r), rule.Head, true})
				}
			}
		}
	}
	return why
}

// InFirst words the reason for a member of FIRST, to follow the name of its rule.
func (r Reason) InFirst(g *Grammar, m Member) string {
	if r.From == m.Terminal {
		return "it can come first"
	}
	return fmt.Sprintf("it is in FIRST(%s), and %[1]s can come first", g.Name(r.From))
}

// InFollow words the reason for a member of FOLLOW.
func (r Reason) InFollow(g *Grammar, m Member) string {
	switch {
	case r.Rule == 0:
		return g.Name(m.Of) + " is the start symbol"
	case r.Inherited:
		return fmt.Sprintf("it is in FOLLOW(%s), and %s can come last", g.Name(r.From), g.Name(m.Of))
	case r.From == m.Terminal:
		return "it can come right after " + g.Name(m.Of)
	}
	return fmt.Sprintf("it is in FIRST(%s), and %[1]s can come right after %s", g.Name(r.From), g.Name(m.Of))
}
