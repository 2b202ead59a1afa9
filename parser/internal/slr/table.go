package slr

import (
	"math"

	"example.com/minic/lexer"
)

type (
	state       int16
	ruleID      int16
	nonterminal int16
)

// An action is a cell of ACTION: n > 0 shifts to state n, -r reduces by rule r, and 0 is an error.
type action int16

const accept action = math.MinInt16

func (a action) isShift() bool  { return a > 0 }
func (a action) isReduce() bool { return a < 0 && a != accept }
func (a action) state() state   { return state(a) }
func (a action) rule() ruleID   { return ruleID(-a) }

type rule struct {
	head      nonterminal
	length    int16
	builds    bool // it has an action that does something
	isMistake bool // it is an error production
}

// A table is ACTION and GOTO, packed. Each is one array in which the rows overlap wherever they
// agree, and a state knows only where its rows start.
//
// GOTO takes short cuts. Where it would lead to a state that can only reduce by a rule such as
// cast → unary, which builds nothing, it leads straight to the state after that reduction.
type table struct {
	rules      []rule
	actionRows []int32
	actions    []action
	gotoRows   []int32
	gotos      []state
}

func (t *table) action(s state, next lexer.Kind) action {
	return t.actions[t.actionRows[s]+int32(next)]
}

func (t *table) goTo(s state, head nonterminal) state {
	return t.gotos[t.gotoRows[s]+int32(head)]
}
