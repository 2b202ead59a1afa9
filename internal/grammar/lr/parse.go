package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/repair"
)

// A Stack is an LR parser's stack. It is never changed, so a trace can keep every one.
type Stack struct {
	Below  *Stack
	State  StateID
	Tree   *cfg.Tree // nil at the bottom
	Height int
}

// Push returns the stack with one more symbol.
func (s *Stack) Push(state StateID, tree *cfg.Tree) *Stack {
	return &Stack{s, state, tree, s.Height + 1}
}

// Apply carries out a shift or a reduction.
func (t *Table) Apply(s *Stack, a Action) *Stack {
	if a.Move != Reduce {
		return s.Push(a.State, &cfg.Tree{Symbol: a.On})
	}
	children := make([]*cfg.Tree, len(t.Grammar.Rules[a.Rule].Body))
	for i := range slices.Backward(children) {
		children[i], s = s.Tree, s.Below
	}
	node := t.Grammar.Node(a.Rule, children)
	return s.Push(t.Cell(s.State, node.Symbol)[0].State, node)
}

// A Step is one line of a trace.
type Step struct {
	Stack     *Stack
	Input     []cfg.Symbol // with the edits so far, and the end marker
	Pos       int          // of the next input symbol
	Cell      []Action     // the first is taken; empty at an error
	ByDefault bool         // the cell is empty in the table, and Yacc reduces all the same

	// At an error the parser edits the input; or it pops states, skips input and pushes a symbol.
	Recovers        bool
	Edit            repair.Edit
	Popped, Skipped int
	Pushed          cfg.Symbol
	Quiet           bool // Yacc reports nothing, since the last error was too recent
}

// A Run is a whole parse.
type Run struct {
	Steps []Step
	Tree  *cfg.Tree // if the input was accepted without an error
	Loops bool      // the parser looped without reading input, and was cut off
}

// Parse runs the LR algorithm. In a cell with a conflict it takes the shift, or else the earliest rule.
func (t *Table) Parse(input []cfg.Symbol, recovery repair.Strategy) (run Run) {
	g := t.Grammar
	input = append(slices.Clip(input), g.End)
	stack, pos, failed, idleSince := &Stack{}, 0, false, 0
	shifted, quiet := stack, 0 // the stack after the last shift; the shifts that are due before Yacc reports again
	for {
		step := Step{Stack: stack, Input: input, Pos: pos, Cell: t.Cell(stack.State, input[pos]), Pushed: cfg.None}
		if len(step.Cell) == 0 && recovery == repair.Productions {
			step.Cell, step.ByDefault = t.defaultReduction(stack.State, input[pos]), true
		}
		if len(step.Cell) == 0 {
			stack, failed, quiet = t.recover(&step, recovery, shifted, quiet), true, quietTokens
		}
		run.Steps = append(run.Steps, step)
		switch {
		case step.Recovers:
			input, pos, idleSince = step.Edit.Apply(input, pos), pos+step.Skipped, len(run.Steps)
		case len(step.Cell) == 0:
			return run
		case step.Cell[0].Move == Accept:
			if !failed {
				run.Tree = stack.Tree
			}
			return run
		case step.Cell[0].Move == Shift && input[pos] != g.End:
			stack, pos, idleSince = t.Apply(stack, step.Cell[0]), pos+1, len(run.Steps)
			shifted, quiet = stack, max(quiet-1, 0)
		case len(run.Steps)-idleSince > cfg.MaxIdleSteps+2*len(input):
			return Run{Steps: run.Steps[:idleSince+cfg.IdleStepsShown], Loops: true}
		default:
			stack = t.Apply(stack, step.Cell[0])
		}
	}
}

// recover fills in a step that met an error, and returns the stack to go on with.
func (t *Table) recover(step *Step, recovery repair.Strategy, shifted *Stack, quiet int) (stack *Stack) {
	switch recovery {
	case repair.Panic:
		stack = t.panicMode(step)
	case repair.Productions:
		stack = t.shiftError(step, quiet)
	case repair.PhraseLevel: // reductions that were made for the wrong symbol are undone
		if edit, found := repair.Phrase(t.Grammar, t, shifted, step.Input[step.Pos:]); found {
			stack, step.Edit = shifted, edit
		}
	}
	step.Recovers = stack != nil
	return stack
}
