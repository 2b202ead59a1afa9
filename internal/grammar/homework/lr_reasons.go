package homework

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
)

// itemFor returns the item of a state that asks for an action.
func itemFor(t *lr.Table, state lr.StateID, a lr.Action) (lr.Item, bool) {
	for _, item := range t.States[state].Items {
		next := item.Next(t.Grammar)
		if (a.Move == lr.Shift || a.Move == lr.Goto) && next == a.On || (a.Move == lr.Reduce || a.Move == lr.Accept) && next == cfg.None && item.Rule == a.Rule {
			return item, true
		}
	}
	return lr.Item{}, false
}

func whyAction(t *lr.Table, method lr.Method, state lr.StateID, a lr.Action, labels []string) string {
	g := t.Grammar
	item, _ := itemFor(t, state, a)
	has := "the state has " + item.String(g)
	switch {
	case a.Move == lr.Accept:
		return has
	case a.Move != lr.Reduce:
		item.Dot++
		return fmt.Sprintf("%s, and %s leads to state %s, which has %s", has, g.Name(a.On), labels[a.State], item.String(g))
	case method == lr.MethodLR0:
		return has + ", and LR(0) reduces on every terminal"
	}
	return fmt.Sprintf("%s (rule %d), and %s is %s", has, a.Rule, g.Name(a.On), reducesOn(g, method, item))
}

func reducesOn(g *cfg.Grammar, method lr.Method, item lr.Item) string {
	if method == lr.MethodSLR {
		return "in FOLLOW(" + g.Name(g.Rules[item.Rule].Head) + ")"
	}
	return "a lookahead of that item"
}

func whyNotAction(t *lr.Table, method lr.Method, state lr.StateID, on cfg.Symbol, e entry) string {
	g := t.Grammar
	item, asked := itemFor(t, state, e.Action)
	switch {
	case e.unread != "":
		return "'" + e.unread + "' is not an entry such as s5, r2 or acc, or names no rule"
	case !g.IsTerminal(on) && e.Move != lr.Goto:
		return "a GOTO cell holds only a state"
	case e.Move == lr.Accept && asked:
		return "the parser accepts only at the end of the input"
	case (e.Move == lr.Reduce || e.Move == lr.Accept) && !asked:
		complete := lr.Item{Rule: e.Rule, Dot: int32(len(g.Rules[e.Rule].Body))}
		return fmt.Sprintf("%s needs the item %s, which the state does not have", e.String(), complete.String(g))
	case !asked:
		return "no item of the state has " + g.Name(on) + " after its dot"
	case e.Move != lr.Reduce && slices.ContainsFunc(t.Cell(state, on), func(a lr.Action) bool { return a.Move == e.Move }):
		return "the state given has other items"
	case e.Move != lr.Reduce || t.ReducesOn(state, item).Has(on):
		return "precedence removes this entry"
	}
	return fmt.Sprintf("the state has %s, but %s is not %s", item.String(g), g.Name(on), reducesOn(g, method, item))
}
