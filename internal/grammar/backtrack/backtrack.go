// Package backtrack is recursive descent with full backtracking: a call that has succeeded is tried
// again if what comes after it fails.
//
// Start reading at [Parse].
package backtrack

import (
	"fmt"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/cfg"
)

// Goals are the symbols that must still be matched, first to last. They are never changed, so going
// back costs nothing.
type Goals struct {
	First cfg.Symbol
	Rest  *Goals
}

// A Move is what the parser does in one step.
type Move uint8

// The moves.
const (
	Try   Move = iota // a nonterminal's first rule
	Retry             // its next one, after going back to it
	Match
	Fail
	Accept
)

// A Step is one line of a trace.
type Step struct {
	Goals *Goals
	Pos   int
	Move  Move
	Rule  cfg.RuleID
}

// A Run is a whole parse. Only its first steps are kept.
type Run struct {
	Steps    []Step
	Total    int
	Accepted bool
}

// Backtracking can take exponential time.
const (
	maxSteps  = 20_000_000
	maxDepth  = 200_000
	stepsKept = 2000
)

// ErrTooLong is the error for a search that takes too many steps.
var ErrTooLong = fmt.Errorf("backtracking needs more than %d steps, or %d open calls, on this input; Earley's algorithm does not", maxSteps, maxDepth)

type parser struct {
	Run
	grammar *cfg.Grammar
	input   []cfg.Symbol
}

// Parse searches for a leftmost derivation, depth first.
func Parse(g *cfg.Grammar, input []cfg.Symbol) (Run, error) {
	if cycle := leftRecursion(g); cycle != nil {
		return Run{}, fmt.Errorf("backtracking descent would never end, because of the left recursion in %s; 'minic grammar transform --left-recursion' removes it",
			strings.Join(cycle, ", "))
	}
	p := &parser{grammar: g, input: input}
	if p.Accepted = p.match(&Goals{First: g.Start}, 0, 0); p.Total > maxSteps {
		return Run{}, ErrTooLong
	}
	return p.Run, nil
}

// match reports whether some goals derive the input from pos to its end.
func (p *parser) match(goals *Goals, pos, depth int) bool {
	if depth > maxDepth {
		p.Total = maxSteps + 1
	}
	switch {
	case p.Total > maxSteps:
		return false
	case goals == nil && pos == len(p.input):
		p.record(Step{goals, pos, Accept, 0})
		return true
	case goals != nil && pos < len(p.input) && goals.First == p.input[pos]:
		p.record(Step{goals, pos, Match, 0})
		return p.match(goals.Rest, pos+1, depth+1)
	case goals == nil || p.grammar.IsTerminal(goals.First):
		p.record(Step{goals, pos, Fail, 0})
		return false
	}
	move := Try
	for _, r := range p.grammar.RulesOf(goals.First) {
		p.record(Step{goals, pos, move, r})
		expanded := goals.Rest
		for _, x := range slices.Backward(p.grammar.Rules[r].Body) {
			expanded = &Goals{x, expanded}
		}
		if p.match(expanded, pos, depth+1) {
			return true
		}
		move = Retry
	}
	return false
}

func (p *parser) record(s Step) {
	if p.Total++; len(p.Steps) < stepsKept {
		p.Steps = append(p.Steps, s)
	}
}

// leftRecursion returns the rules of one left recursion that the parser could get to.
func leftRecursion(g *cfg.Grammar) (rules []string) {
	sets, reachable := g.Sets(), g.Reachable()
	component, found := sets.LeftRecursion(), 0
	for r, rule := range g.Rules {
		c := component[rule.Head]
		if c != 0 && reachable[rule.Head] && (found == 0 || c == found) && len(rules) < 5 &&
			slices.ContainsFunc(sets.Leading(rule.Body), func(x cfg.Symbol) bool { return component[x] == c }) {
			found, rules = c, append(rules, g.RuleString(cfg.RuleID(r)))
		}
	}
	return rules
}
