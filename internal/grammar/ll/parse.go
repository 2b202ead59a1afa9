package ll

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A Stack is the predictive parser's stack. It is never changed, so a trace can keep every one.
type Stack struct {
	Top   cfg.Symbol
	Below *Stack
}

// A Move is what the parser does in one step.
type Move uint8

// The moves. The last three are errors.
const (
	Expand Move = iota
	Match
	Accept
	Reject
	Skip // panic mode drops the input symbol
	Pop  // panic mode drops the top of the stack
)

// A Step is one line of a trace.
type Step struct {
	Stack *Stack
	Pos   int // of the next input symbol
	Move  Move
	Rule  cfg.RuleID // for Expand
}

// A Run is a whole parse.
type Run struct {
	Steps    []Step
	Accepted bool // without an error
	Loops    bool // the parser looped without reading input, and was cut off
}

// Parse runs the predictive parser.
func (t *Table) Parse(input []cfg.Symbol, recovers bool) (run Run) {
	g := t.Grammar
	input = append(slices.Clip(input), g.End)
	stack, pos, failed, idleSince := &Stack{g.Start, &Stack{Top: g.End}}, 0, false, 0
	for {
		step := t.decide(stack, input[pos])
		if step.Pos = pos; step.Move == Reject && recovers {
			step.Move, failed = t.panicMode(stack, input[pos]), true
		}
		run.Steps = append(run.Steps, step)

		switch step.Move {
		case Accept, Reject:
			run.Accepted = step.Move == Accept && !failed
			return run
		case Match:
			if stack = stack.Below; input[pos] != g.End {
				pos, idleSince = pos+1, len(run.Steps)
			}
		case Skip:
			pos, idleSince = pos+1, len(run.Steps)
		case Pop:
			stack = stack.Below
		case Expand:
			stack = stack.Below
			for _, x := range slices.Backward(g.Rules[step.Rule].Body) {
				stack = &Stack{x, stack}
			}
		}
		if len(run.Steps)-idleSince > cfg.MaxIdleSteps+2*len(input) {
			return Run{Steps: run.Steps[:idleSince+cfg.IdleStepsShown], Loops: true}
		}
	}
}

// decide chooses the move for the top of the stack and the next input symbol. In a cell with a
// conflict it takes the first rule that can start with that symbol, which gives a dangling else to
// the nearest if.
func (t *Table) decide(stack *Stack, next cfg.Symbol) Step {
	step := Step{Stack: stack, Move: Reject}
	switch cell := t.Cell(stack.Top, next); {
	case stack.Top == next && stack.Below == nil:
		step.Move = Accept
	case stack.Top == next:
		step.Move = Match
	case len(cell) > 0:
		i := slices.IndexFunc(cell, func(r cfg.RuleID) bool { return t.StartsWith(r, next) })
		step.Move, step.Rule = Expand, cell[max(i, 0)]
	}
	return step
}

// panicMode pops a terminal that does not match and a nonterminal at a synch cell, and otherwise
// skips input. It skips rather than pop the only nonterminal left, since that would end the parse.
func (t *Table) panicMode(stack *Stack, next cfg.Symbol) Move {
	g := t.Grammar
	switch {
	case next == g.End:
		return Pop
	case stack.Top == g.End:
		return Skip
	case g.IsTerminal(stack.Top), t.IsSynch(stack.Top, next) && stack.Below.Top != g.End:
		return Pop
	}
	return Skip
}
