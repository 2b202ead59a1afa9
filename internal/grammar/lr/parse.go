package lr

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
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
	Stack *Stack
	Pos   int      // of the next input symbol
	Cell  []Action // the first is taken; empty at an error

	// After an error, panic mode pops some states, skips some input and pushes the nonterminal Assumed.
	Popped, Skipped int
	Assumed         cfg.Symbol // cfg.None if it does not recover
}

// A Run is a whole parse.
type Run struct {
	Steps []Step
	Tree  *cfg.Tree // if the input was accepted without an error
	Loops bool      // the parser looped without reading input, and was cut off
}

// Parse runs the LR algorithm. In a cell with a conflict it takes the shift, or else the earliest rule.
func (t *Table) Parse(input []cfg.Symbol, recovers bool) (run Run) {
	input = append(slices.Clip(input), t.Grammar.End)
	stack, pos, failed, idleSince := &Stack{}, 0, false, 0
	for {
		step := Step{Stack: stack, Pos: pos, Cell: t.Cell(stack.State, input[pos]), Assumed: cfg.None}
		if len(step.Cell) == 0 && recovers {
			stack, failed = t.panicMode(&step, input), true
		}
		run.Steps = append(run.Steps, step)
		switch {
		case step.Assumed != cfg.None:
			pos, idleSince = pos+step.Skipped, len(run.Steps)
		case len(step.Cell) == 0:
			return run
		case step.Cell[0].Move == Accept:
			if !failed {
				run.Tree = stack.Tree
			}
			return run
		case step.Cell[0].Move == Shift && input[pos] != t.Grammar.End:
			stack, pos, idleSince = t.Apply(stack, step.Cell[0]), pos+1, len(run.Steps)
		case len(run.Steps)-idleSince > cfg.MaxIdleSteps+2*len(input):
			return Run{Steps: run.Steps[:idleSince+cfg.IdleStepsShown], Loops: true}
		default:
			stack = t.Apply(stack, step.Cell[0])
		}
	}
}

// panicMode pops to a state with a goto on some nonterminal A, and skips input up to a symbol that
// can follow A there. It skips as little as it can, and then pops as little.
func (t *Table) panicMode(step *Step, input []cfg.Symbol) *Stack {
	for skipped, next := range input[step.Pos:] {
		for s := step.Stack; s != nil; s = s.Below {
			for _, a := range t.Rows[s.State] {
				if a.Move != Goto {
					continue
				}
				if after := t.Apply(s, a); t.canShift(after, next) {
					step.Popped, step.Skipped, step.Assumed = step.Stack.Height-s.Height, skipped, a.On
					return after
				}
			}
		}
	}
	return step.Stack
}

// canShift reports whether the parser, after any reductions, would shift or accept the next symbol.
func (t *Table) canShift(s *Stack, next cfg.Symbol) bool {
	for range cfg.MaxIdleSteps + s.Height {
		cell := t.Cell(s.State, next)
		if len(cell) == 0 || cell[0].Move != Reduce {
			return len(cell) > 0
		}
		s = t.Apply(s, cell[0])
	}
	return false
}
