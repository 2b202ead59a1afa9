package report

import (
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/text/table"
)

type setsJSON struct {
	Nullable []string            `json:"nullable"`
	First    map[string][]string `json:"first"`
	Follow   map[string][]string `json:"follow"`
	Why      []reasonJSON        `json:"why,omitempty"`
}

type reasonJSON struct {
	Set     string `json:"set"` // first or follow
	Of      string `json:"of"`
	Member  string `json:"member"`
	Rule    string `json:"rule"`
	Because string `json:"because"`
}

// Sets gives nullable, FIRST and FOLLOW, and with why the rule that put each member there.
func Sets(g *cfg.Grammar, why bool) *Document {
	sets := g.Sets()
	doc := setsJSON{Nullable: []string{}, First: map[string][]string{}, Follow: map[string][]string{}}
	var rows [][]string
	for a := range g.Nonterminals() {
		name, first, follow := g.Name(a), members(g, sets.First[a]), members(g, sets.Follow[a])
		if sets.Nullable[a] {
			doc.Nullable, first = append(doc.Nullable, name), append(first, cfg.Epsilon)
		}
		doc.First[name], doc.Follow[name] = first, follow
		rows = append(rows, []string{name, yesNo(sets.Nullable[a]), braces(first), braces(follow)})
	}

	out := &Document{JSON: JSONOf(func() setsJSON { return doc })}
	summary := table.Of([]string{"nonterminal", "nullable", "FIRST", "FOLLOW"}, rows)
	if !why {
		out.Show(summary)
		return out
	}
	doc.Why, rows = reasons(g, sets), nil
	for _, r := range doc.Why {
		rows = append(rows, []string{strings.ToUpper(r.Set) + "(" + r.Of + ")", r.Member, r.Rule, r.Because})
	}
	out.ShowSecondary(summary)
	out.Show(table.Of([]string{"set", "member", "by the rule", "because"}, rows))
	return out
}

func reasons(g *cfg.Grammar, sets *cfg.Sets) (list []reasonJSON) {
	why := sets.Why()
	for a := range g.Nonterminals() {
		for t := range sets.First[a].All() {
			m := cfg.Member{Of: a, Terminal: t}
			list = append(list, reasonJSON{"first", g.Name(a), g.Name(t), g.RuleString(why.First[m].Rule), why.First[m].InFirst(g, m)})
		}
		if rule, ok := why.Nullable[a]; ok {
			because := "all of the body is nullable"
			if len(g.Rules[rule].Body) == 0 {
				because = "the body is empty"
			}
			list = append(list, reasonJSON{"first", g.Name(a), cfg.Epsilon, g.RuleString(rule), because})
		}
	}
	for a := range g.Nonterminals() {
		for t := range sets.Follow[a].All() {
			m := cfg.Member{Of: a, Terminal: t}
			reason := reasonJSON{"follow", g.Name(a), g.Name(t), "", why.Follow[m].InFollow(g, m)}
			if r := why.Follow[m].Rule; r != 0 {
				reason.Rule = g.RuleString(r)
			}
			list = append(list, reason)
		}
	}
	return list
}

func braces(names []string) string {
	return strings.Join(append(append([]string{"{"}, names...), "}"), " ")
}
