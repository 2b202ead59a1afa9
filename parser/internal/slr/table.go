package slr

import (
	"math"

	"example.com/minic/lexer"
)

// A table is ACTION and GOTO, packed: each is one array in which the rows overlap wherever they agree.
//
// GOTO takes short cuts. Where it would lead to a state that can only reduce by a rule such as
// cast → unary, which builds nothing, it leads straight to the state after that reduction.
type table struct {
	rules   []rule
	states  []state
	actions []action
	gotos   []state
}

// A state is held as the offsets of its rows in ACTION and GOTO, not as a number. That saves a
// look-up at every step.
type state struct{ actionRow, gotoRow uint16 }

// An action is a cell of ACTION: n > 0 shifts to state n, -r reduces by rule r, and 0 is an error.
type action int16

const accept action = math.MinInt16

func (a action) isShift() bool  { return a > 0 }
func (a action) isReduce() bool { return a < 0 && a != accept }
func (a action) rule() ruleID   { return ruleID(-a) }

type (
	ruleID      int16
	nonterminal uint8
)

type rule struct {
	head      nonterminal
	length    uint8
	builds    bool // its semantic action does something
	isMistake bool // it is an error production
}

func (t *table) action(s state, next lexer.Kind) action {
	return t.actions[int(s.actionRow)+int(next)]
}

func (t *table) start() state { return t.states[0] }

// target returns the state that a shift pushes.
func (t *table) target(shift action) state { return t.states[shift] }

func (t *table) goTo(s state, head nonterminal) state { return t.gotos[int(s.gotoRow)+int(head)] }
