package report

import (
	"fmt"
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
	braces := func(names []string) string { return strings.Join(append(append([]string{"{"}, names...), "}"), " ") }
	var rows [][]string
	for a := range g.Nonterminals() {
		name, first, follow := g.Name(a), members(g, sets.First[a]), members(g, sets.Follow[a])
		if sets.Nullable[a] {
			doc.Nullable, first = append(doc.Nullable, name), append(first, cfg.Epsilon)
		}
		doc.First[name], doc.Follow[name] = first, follow
		rows = append(rows, []string{name, yesNo(sets.Nullable[a]), braces(first), braces(follow)})
	}

	out := &Document{json: jsonOf(func() setsJSON { return doc })}
	summary := table.Of([]string{"nonterminal", "nullable", "FIRST", "FOLLOW"}, rows)
	if !why {
		out.show(summary)
		return out
	}
	doc.Why, rows = reasons(g, sets), nil
	for _, r := range doc.Why {
		rows = append(rows, []string{strings.ToUpper(r.Set) + "(" + r.Of + ")", r.Member, r.Rule, r.Because})
	}
	out.showSecondary(summary)
	out.show(table.Of([]string{"set", "member", "by the rule", "because"}, rows))
	return out
}

func reasons(g *cfg.Grammar, sets *cfg.Sets) (list []reasonJSON) {
	why := sets.Why()
	for a := range g.Nonterminals() {
		for t := range sets.First[a].All() {
			r := why.First[cfg.Member{Of: a, Terminal: t}]
			because := fmt.Sprintf("it is in FIRST(%s), and %[1]s can come first", g.Name(r.From))
			if r.From == t {
				because = "it can come first"
			}
			list = append(list, reasonJSON{"first", g.Name(a), g.Name(t), g.RuleString(r.Rule), because})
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
			r := why.Follow[cfg.Member{Of: a, Terminal: t}]
			reason := reasonJSON{"follow", g.Name(a), g.Name(t), g.RuleString(r.Rule), ""}
			switch {
			case r.Rule == 0:
				reason.Rule, reason.Because = "", g.Name(a)+" is the start symbol"
			case r.Inherited:
				reason.Because = fmt.Sprintf("it is in FOLLOW(%s), and %s can come last", g.Name(r.From), g.Name(a))
			case r.From == t:
				reason.Because = "it can come right after " + g.Name(a)
			default:
				reason.Because = fmt.Sprintf("it is in FIRST(%s), and %[1]s can come right after %s", g.Name(r.From), g.Name(a))
			}
			list = append(list, reason)
		}
	}
	return list
}
