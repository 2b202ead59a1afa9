package ll

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/repair"
)

// A Stack is the predictive parser's stack. It is never changed, so a trace can keep every one.
type Stack struct {
	Top   cfg.Symbol
	Below *Stack
}

// A Move is what the parser does in one step.
type Move uint8

// The moves. Those from Reject on are errors.
const (
	Expand Move = iota
	Match
	Accept
	Reject
	Skip   // panic mode drops the input symbol
	Pop    // panic mode drops the top of the stack
	Repair // phrase-level recovery edits the input
)

// A Step is one line of a trace.
type Step struct {
	Stack *Stack
	Input []cfg.Symbol // with the edits so far, and the end marker
	Pos   int          // of the next input symbol
	Move  Move
	Rule  cfg.RuleID  // for Expand
	Edit  repair.Edit // for Repair
}

// A Run is a whole parse.
type Run struct {
	Steps    []Step
	Accepted bool // without an error
	Loops    bool // the parser looped without reading input, and was cut off
}

// Parse runs the predictive parser.
func (t *Table) Parse(input []cfg.Symbol, recovery repair.Strategy) (run Run) {
	g := t.Grammar
	input = append(slices.Clip(input), g.End)
	stack, pos, failed, idleSince := &Stack{g.Start, &Stack{Top: g.End}}, 0, false, 0
	for matched := stack; ; { // the stack after the last match
		step := t.decide(stack, input[pos])
		step.Input, step.Pos, failed = input, pos, failed || step.Move == Reject
		if step.Move == Reject && recovery == repair.Panic {
			step.Move = t.panicMode(stack, input[pos])
		} else if step.Move == Reject && recovery == repair.PhraseLevel {
			if edit, found := repair.Phrase(g, t, matched, input[pos:]); found {
				step.Move, step.Edit = Repair, edit
			}
		}
		run.Steps = append(run.Steps, step)

		switch step.Move {
		case Accept, Reject:
			run.Accepted = step.Move == Accept && !failed
			return run
		case Match:
			if stack = stack.Below; input[pos] != g.End {
				matched, pos, idleSince = stack, pos+1, len(run.Steps)
			}
		case Skip:
			pos, idleSince = pos+1, len(run.Steps)
		case Pop:
			stack = stack.Below
		case Repair: // expansions that were made for the wrong symbol are undone
			stack, input, idleSince = matched, step.Edit.Apply(input, pos), len(run.Steps)
		case Expand:
			stack = t.expand(stack, step.Rule)
		}
		if len(run.Steps)-idleSince > cfg.MaxIdleSteps+2*len(input) {
			return Run{Steps: run.Steps[:idleSince+cfg.IdleStepsShown], Loops: true}
		}
	}
}

func (t *Table) expand(stack *Stack, r cfg.RuleID) *Stack {
	stack = stack.Below
	for _, x := range slices.Backward(t.Grammar.Rules[r].Body) {
		stack = &Stack{x, stack}
	}
	return stack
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
