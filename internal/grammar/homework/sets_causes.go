package homework

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A tracer finds the cause of each wrong fact. A wrong fact follows from another if the student's
// other answers, put into the rules for FIRST and FOLLOW, give it.
type tracer struct {
	g       *cfg.Grammar
	sets    *cfg.Sets
	reasons cfg.Reasons
	usedIn  map[cfg.Symbol][]cfg.RuleID
	wrong   map[fact]bool   // in the cells that were answered
	cause   map[fact]string // the cell of the first slip that leads to it
	// Without a column for nullable, the ε in FIRST stands for it.
	nullableIn string
}

func newTracer(g *cfg.Grammar, cells []setCell) *tracer {
	t := &tracer{g: g, sets: g.Sets(), usedIn: map[cfg.Symbol][]cfg.RuleID{}, wrong: map[fact]bool{}, cause: map[fact]string{}, nullableIn: cells[0].set}
	t.reasons = t.sets.Why()
	for r, rule := range g.Rules {
		for _, x := range rule.Body {
			t.usedIn[x] = append(t.usedIn[x], cfg.RuleID(r))
		}
	}
	var open []fact
	for _, c := range cells {
		if c.text != "" {
			open = append(open, t.wrongIn(c)...)
		}
	}
	for _, f := range open {
		t.wrong[f] = true
	}
	inputs, habits := map[fact][]fact{}, map[fact]string{}
	for _, f := range open {
		holds, read := t.derive(f)
		if inputs[f] = read; holds == t.isTrue(f) || len(read) == 0 {
			t.cause[f] = t.cellOf(f)
		}
		// To put ε in FOLLOW, or to leave it out of FIRST, is one misunderstanding however often it shows.
		if habit := (fact{f.set, 0, epsilon}); f.member == epsilon && t.cause[f] != "" && (f.set == follow || f.set == first && t.nullableIn == nullable && t.isTrue(f)) {
			if habits[habit] == "" {
				habits[habit] = t.cause[f]
			}
			t.cause[f] = habits[habit]
		}
	}
	for len(open) > 0 {
		before := len(open)
		open = slices.DeleteFunc(open, func(f fact) bool {
			if i := slices.IndexFunc(inputs[f], func(input fact) bool { return t.cause[input] != "" }); i >= 0 && t.cause[f] == "" {
				t.cause[f] = t.cause[inputs[f][i]]
			}
			return t.cause[f] != ""
		})
		if len(open) == before { // what is left supports itself in a circle
			t.cause[open[0]] = t.cellOf(open[0])
		}
	}
	return t
}

func (t *tracer) cellOf(f fact) string { return setCell{set: f.set, of: f.of}.name(t.g) }

func (t *tracer) isTrue(f fact) bool {
	switch {
	case f.member == epsilon:
		return f.set != follow && t.sets.Nullable[f.of]
	case f.set == first:
		return t.sets.First[f.of].Has(f.member)
	}
	return f.set == follow && t.sets.Follow[f.of].Has(f.member)
}

func (t *tracer) members(set string, of cfg.Symbol) []cfg.Symbol {
	members := slices.DeleteFunc(append(slices.Collect(t.g.Terminals()), epsilon), func(x cfg.Symbol) bool { return !t.isTrue(fact{set, of, x}) })
	if len(members) == 0 {
		return nil
	}
	return members
}

func (t *tracer) wrongIn(c setCell) (wrong []fact) {
	for _, x := range append(slices.Collect(t.g.Terminals()), epsilon) {
		if f := (fact{c.set, c.of, x}); t.isTrue(f) != slices.Contains(c.members, x) {
			wrong = append(wrong, f)
		}
	}
	return wrong
}

// follows returns the cell that all of a cell's slips go back to, unless one starts here. An empty
// set shows no work, so it follows from nothing.
func (t *tracer) follows(c setCell) (cause string) {
	if c.unread != nil || c.text == "" || c.members == nil && c.set != nullable {
		return ""
	}
	for _, f := range t.wrongIn(c) {
		if cause = t.cause[f]; cause == c.name(t.g) {
			return ""
		}
	}
	return cause
}

// derive works out one fact from the student's other answers, and returns the wrong ones that it read.
func (t *tracer) derive(goal fact) (holds bool, read []fact) {
	g := t.g
	says := func(f fact) bool {
		if t.wrong[f] && f != goal {
			read = append(read, f)
		}
		return f != goal && t.isTrue(f) != t.wrong[f]
	}
	// scan reports whether the goal's member can come first in some symbols, and whether all are nullable.
	scan := func(symbols []cfg.Symbol) (comesFirst, allNullable bool) {
		for _, x := range symbols {
			comesFirst = goal.member != epsilon && says(fact{first, x, goal.member}) || comesFirst
			if !says(fact{t.nullableIn, x, epsilon}) {
				return comesFirst, false
			}
		}
		return comesFirst, true
	}
	switch {
	case goal.member == epsilon && goal.set != t.nullableIn:
		holds = goal.set == first && says(fact{nullable, goal.of, epsilon})
	case goal.set != follow:
		for _, r := range g.RulesOf(goal.of) {
			comesFirst, allNullable := scan(g.Rules[r].Body)
			holds = holds || comesFirst || allNullable && goal.member == epsilon
		}
	default:
		for _, r := range t.usedIn[goal.of] {
			for i, x := range g.Rules[r].Body {
				if x == goal.of {
					comesFirst, allNullable := scan(g.Rules[r].Body[i+1:])
					holds = allNullable && says(fact{follow, g.Rules[r].Head, goal.member}) || comesFirst || holds
				}
			}
		}
	}
	return holds, read
}

// why gives the reason from the grammar that a fact is true, or is not.
func (t *tracer) why(f fact) string {
	g := t.g
	a, x, member := g.Name(f.of), memberName(g, f.member), cfg.Member{Of: f.of, Terminal: f.member}
	switch isTrue := t.isTrue(f); {
	case f.member == epsilon && f.set == follow:
		return "ε is never in FOLLOW"
	case f.member == epsilon && isTrue:
		return fmt.Sprintf("%s derives ε, by %s", a, g.RuleString(t.reasons.Nullable[f.of]))
	case f.member == epsilon:
		return fmt.Sprintf("no body of %s is empty or all nullable", a)
	case !isTrue && f.set == first:
		return fmt.Sprintf("nothing that %s derives starts with %s", a, x)
	case !isTrue:
		return fmt.Sprintf("%s never comes right after %s", x, a)
	case f.set == first:
		r := t.reasons.First[member]
		return fmt.Sprintf("%s is missing: by %s, %s", x, g.RuleString(r.Rule), r.InFirst(g, member))
	case t.reasons.Follow[member].Rule == 0:
		return fmt.Sprintf("%s is missing: %s is the start symbol", x, a)
	}
	r := t.reasons.Follow[member]
	return fmt.Sprintf("%s is missing: by %s, %s", x, g.RuleString(r.Rule), r.InFollow(g, member))
}
