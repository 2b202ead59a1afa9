package report

import (
	"slices"

	"example.com/minic/internal/grammar/ambiguity"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/ll"
	"example.com/minic/internal/grammar/lr"
)

func predictiveConflicts(tables *lr.Tables) (list []conflictJSON) {
	g := tables.Grammar
	t := ll.NewTable(g)
	if len(t.Conflicts) == 0 {
		return nil
	}
	recursive, witnesses := t.Sets.LeftRecursion(), ll.NewWitnesses(t)
	method, ambiguous := weakestLR(tables)
	for _, c := range t.Conflicts {
		out := conflictJSON{Kind: "FIRST/FIRST", Nonterminal: g.Name(c.Head), Symbol: g.Name(c.On), Items: ruleStrings(g, c.Rules), RemovedBy: method}
		for _, r := range c.Rules {
			why := g.Name(c.On) + " is in FIRST of the body"
			if !t.StartsWith(r, c.On) {
				out.Kind, why = "FIRST/FOLLOW", "the body is nullable, and "+g.Name(c.On)+" is in FOLLOW("+g.Name(c.Head)+")"
			}
			out.Actions = append(out.Actions, why)
		}
		if prefix, ok := witnesses.Prefix(c); ok {
			out.Input = g.Names(prefix)
		}

		if recursive[c.Head] != 0 {
			out.Verdict = g.Name(c.Head) + " is left-recursive; 'minic grammar transform' removes that. "
		} else if shareFirstSymbol(g, c.Rules) {
			out.Verdict = "The rules start alike; 'minic grammar transform' left-factors them. "
		}
		if method != "" {
			out.Verdict += method.Title() + " has no conflict on this grammar"
			if t, _ := tables.Table(method); t.Settled > 0 {
				out.Verdict += ", once precedence is applied"
			}
			out.Verdict += "."
		} else {
			out.Verdict += "No LR method was found free of conflicts either."
		}
		if i := slices.IndexFunc(ambiguous, func(trees [2]*cfg.Tree) bool { return divergeAt(trees[0], trees[1], c.Rules) }); i >= 0 {
			out.addTrees(g, ambiguous[i])
		}
		list = append(list, out)
	}
	return list
}

func shareFirstSymbol(g *cfg.Grammar, rules []cfg.RuleID) bool {
	seen := map[cfg.Symbol]bool{}
	for _, r := range rules {
		if body := g.Rules[r].Body; len(body) > 0 {
			if seen[body[0]] {
				return true
			}
			seen[body[0]] = true
		}
	}
	return false
}

// weakestLR returns the first LR method without conflicts, or else the ambiguities that can be found.
func weakestLR(tables *lr.Tables) (method lr.Method, ambiguous [][2]*cfg.Tree) {
	for _, method := range lr.Methods {
		if t, err := tables.Table(method); err == nil && len(t.Conflicts) == 0 {
			return method, nil
		}
	}
	if t, err := tables.Table(lr.MethodLALR); err == nil {
		finder := ambiguity.NewFinder(t)
		for _, c := range t.Conflicts {
			if trees, found := finder.TwoTrees(c); found {
				ambiguous = append(ambiguous, trees)
			}
		}
	}
	return "", ambiguous
}

// divergeAt reports whether, at the first step where the leftmost derivations of two trees differ,
// both use one of the given rules.
func divergeAt(a, b *cfg.Tree, rules []cfg.RuleID) bool {
	if a.Rule != b.Rule {
		return slices.Contains(rules, a.Rule) && slices.Contains(rules, b.Rule)
	}
	for i := range a.Children {
		if !a.Children[i].Equal(b.Children[i]) {
			return divergeAt(a.Children[i], b.Children[i], rules)
		}
	}
	return false
}
