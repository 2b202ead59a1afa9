package precedence

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// An Entry of the stack is a terminal, or a reduced handle. The relations do not say which nonterminal
// that is, so it has all that it can be. A parser that forgot them would accept too much.
type Entry []cfg.Symbol

// A Step is one line of a trace. The parser shifts on < and =, and reduces on >.
type Step struct {
	Stack    []Entry
	Pos      int
	Top      cfg.Symbol // the topmost terminal
	Relation Relation
	Handle   int          // for >, where in the stack it starts
	Rules    []cfg.RuleID // those that fit the handle; none is an error
}

// Parse runs the parser. The table must have no conflict.
func (t *Table) Parse(input []cfg.Symbol) (steps []Step, accepted bool) {
	g, stack := t.Grammar, []Entry{{t.Grammar.End}}
	input = append(slices.Clip(input), g.End)
	for pos := 0; ; {
		top := t.terminalBelow(stack, len(stack))
		step := Step{Stack: slices.Clone(stack), Pos: pos, Top: stack[top][0], Relation: t.Relations[stack[top][0]][input[pos]]}
		if step.Relation == Takes {
			step.Handle = t.handleStart(stack, top)
			step.Rules = t.fitting(stack[step.Handle:])
		}
		steps = append(steps, step)
		switch {
		case top == 0 && pos == len(input)-1:
			return steps, len(stack) == 2 && slices.Contains(stack[1], g.Start)
		case step.Rules != nil:
			stack = append(stack[:step.Handle], t.heads(step.Rules))
		case step.Relation == 0 || step.Relation == Takes || pos == len(input)-1:
			return steps, false
		default:
			stack, pos = append(stack, Entry{input[pos]}), pos+1
		}
	}
}

// terminalBelow returns the place of the nearest terminal under a place of the stack.
func (t *Table) terminalBelow(stack []Entry, place int) int {
	if t.Grammar.IsTerminal(stack[place-1][0]) {
		return place - 1
	}
	return place - 2
}

// handleStart goes down the terminals until it passes a <.
func (t *Table) handleStart(stack []Entry, top int) int {
	for top > 0 {
		below := t.terminalBelow(stack, top)
		if t.Relations[stack[below][0]][stack[top][0]] == Yields {
			return below + 1
		}
		top = below
	}
	return 0
}

func (t *Table) fitting(handle []Entry) (rules []cfg.RuleID) {
	for r, rule := range t.Grammar.Rules {
		if slices.EqualFunc(handle, rule.Body, slices.Contains) {
			rules = append(rules, cfg.RuleID(r))
		}
	}
	return rules
}

// heads returns the heads of some rules, and the nonterminals that derive those by unit rules.
func (t *Table) heads(rules []cfg.RuleID) (all Entry) {
	for i := 0; i < len(rules); i++ {
		if head := t.Grammar.Rules[rules[i]].Head; rules[i] != 0 && !slices.Contains(all, head) {
			all, rules = append(all, head), slices.Concat(rules, t.fitting([]Entry{{head}}))
		}
	}
	return all
}
