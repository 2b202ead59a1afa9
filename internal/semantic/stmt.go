package semantic

import (
	"strings"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
)

// function is what the checker knows of the function that it is in.
type function struct {
	symbol *scope.Symbol
	result *types.Type
	ended  []*scope.Symbol // of its scopes that have closed

	inLoop    *target
	inSwitch  *switchState
	breaksTo  *target
	reachable bool // control can get to this point

	isShaken    bool // it has a place in doubt, which may have been the head of a loop or a return
	isMisshapen bool // even its blocks are in doubt
}

// A target is a statement that break or continue can go to.
type target struct{ hasBreak, hasContinue bool }

type switchState struct {
	target
	typ           *types.Type
	cases         map[int64]ast.Node
	byDefault     ast.Node
	variableArray *scope.Symbol // the first that is declared in it and still in scope
}

func (c *checker) stmt(stmt ast.Stmt) {
	switch n := stmt.(type) {
	case *ast.Declaration:
		c.declaration(n)
	case *ast.StructDef:
		c.structDef(n)
	case *ast.Block:
		c.open("block", "", n)
		c.items(n)
		c.close()
	case *ast.ExprStmt:
		c.exprStmt(n)
	case *ast.If:
		c.ifStmt(n)
	case *ast.While:
		c.loop(n, nil, n.Cond, nil, n.Body)
	case *ast.For:
		c.loop(n, n.Init, n.Cond, n.Step, n.Body)
	case *ast.Do:
		c.doStmt(n)
	case *ast.Switch:
		c.switchStmt(n)
	case *ast.Case:
		c.caseLabel(n)
	case *ast.Default:
		c.defaultLabel(n)
	case *ast.Break:
		if c.jump(n, c.breaksTo, "'break' is not inside a loop or a switch") {
			c.breaksTo.hasBreak = true
		}
	case *ast.Continue:
		if c.jump(n, c.inLoop, "'continue' is not inside a loop") {
			c.inLoop.hasContinue = true
		}
	case *ast.Return:
		c.returnStmt(n)
	case *ast.Bad:
		c.skipped(n.Text)
	}
}

func (c *checker) items(n *ast.Block) {
	for _, item := range n.Items {
		c.stmt(item)
	}
	if s := c.inSwitch; s != nil && s.variableArray != nil && s.variableArray.Scope == c.table.Current {
		s.variableArray = nil
	}
}

func (c *checker) exprStmt(n *ast.ExprStmt) {
	if c.enter(n); c.isHiddenDeclaration(n.X) {
		c.skipped(c.text[n.Start:n.End])
		c.reachable = false // for all we know
		return
	}
	v := c.value(n.X)
	if call, ok := n.X.(*ast.Call); ok && c.neverReturns(call) || v.Kind == types.Unknown && leftOperand(n.X) == nil {
		c.reachable = false
	}
}

// condition checks what if and the loops test, and reports whether it is always true.
func (c *checker) condition(x ast.Expr, parentheses int) bool {
	if x == nil {
		return true
	}
	c.enter(x)
	failures, v := c.failures, c.value(x)
	if c.scalar(v, "a condition"); c.failures == failures {
		c.warnOfAssignment(x, parentheses)
	}
	return v.isKnown && v.number != 0 || v.isConstant && !v.isKnown
}

// warnOfAssignment is for if (x = 0). As in compilers, one more pair of parentheses says that it is meant.
func (c *checker) warnOfAssignment(x ast.Expr, parentheses int) {
	if n, ok := x.(*ast.Binary); ok && n.Op == lexer.Assign {
		before := c.text[:n.Start]
		if strings.Count(before[len(strings.TrimRight(before, "( \t\r\n")):], "(") <= parentheses {
			c.warn(errors.AssignmentAsCondition, c.tokenAfter(n.Left.Extent().End, n.Op), "this condition assigns, and does not compare").
				help("write '==' to compare, or add parentheses if it is meant")
		}
	}
}

func (c *checker) ifStmt(n *ast.If) {
	c.condition(n.Cond, 1)
	if empty, ok := n.Then.(*ast.Empty); ok && n.Else == nil && empty.Start < empty.End {
		c.warn(errors.EmptyBody, empty, "this ';' is the whole body of the 'if', so what follows always runs").help("remove it")
	}
	before := c.reachable
	c.stmt(n.Then)
	afterThen := c.reachable
	if c.reachable = before; n.Else != nil {
		c.stmt(n.Else)
	}
	c.reachable = c.reachable || afterThen
}

// loop checks a while or a for.
func (c *checker) loop(n ast.Node, init ast.Stmt, cond, step ast.Expr, body ast.Stmt) {
	c.open("loop", "", n)
	parentheses := 1
	if init != nil {
		parentheses = 0
		c.forInit(init)
	}
	forEver := c.condition(cond, parentheses)
	if step != nil {
		c.enter(step)
		c.value(step)
	}
	before := c.reachable
	t := c.loopBody(body)
	c.reachable = t.hasBreak || before && !forEver
	c.close()
}

func (c *checker) forInit(init ast.Stmt) {
	if c.stmt(init); c.quiet {
		return
	}
	if d, ok := init.(*ast.Declaration); ok {
		for _, s := range c.table.Current.Symbols {
			if s.Static {
				c.fail(errors.BadDeclaration, d, "a 'for' can declare only variables of its own, without 'static' or 'extern'")
				return
			}
		}
	}
}

func (c *checker) loopBody(body ast.Stmt) *target {
	t, outerLoop, outerBreak := &target{}, c.inLoop, c.breaksTo
	c.inLoop, c.breaksTo = t, t
	c.stmt(body)
	c.inLoop, c.breaksTo = outerLoop, outerBreak
	return t
}

func (c *checker) doStmt(n *ast.Do) {
	c.open("loop", "", n)
	t := c.loopBody(n.Body)
	forEver := c.condition(n.Cond, 1)
	c.reachable = t.hasBreak || (c.reachable || t.hasContinue) && !forEver
	c.close()
}

// jump checks a break or a continue, and reports whether it can be taken.
func (c *checker) jump(n ast.Node, to *target, otherwise string) (taken bool) {
	if c.enter(n); to == nil && !c.isShaken && c.isFirst(repeat{code: errors.MisplacedJump, symbol: c.symbol}) {
		c.fail(errors.MisplacedJump, n, "%s", otherwise)
	}
	taken, c.reachable = to != nil && c.reachable, false
	return taken
}

func (c *checker) switchStmt(n *ast.Switch) {
	c.enter(n.Value)
	v := c.value(n.Value)
	if !v.IsInteger() && v.Kind != types.Unknown {
		c.failOnce(errors.BadOperand, n.Value, v.symbol, "a switch needs an integer, not %s", quoteType(v.Type))
		v.Type = unknown
	}
	s, outerSwitch, outerBreak := &switchState{typ: types.Promote(v.Type), cases: map[int64]ast.Node{}}, c.inSwitch, c.breaksTo
	before := c.reachable
	c.inSwitch, c.breaksTo, c.reachable = s, &s.target, false
	c.stmt(n.Body)
	c.inSwitch, c.breaksTo = outerSwitch, outerBreak
	c.reachable = before && (c.reachable || s.hasBreak || s.byDefault == nil)
}

// label checks the place of a case or a default, and reports whether it has a switch.
func (c *checker) label(n ast.Span, keyword string) bool {
	at := ast.Span{Start: n.Start, End: min(n.Start+int32(len(keyword)), n.End)}
	c.enter(at)
	switch c.reachable = true; {
	case c.isShaken:
		return false
	case c.inSwitch == nil:
		if c.isFirst(repeat{code: errors.MisplacedLabel, symbol: c.symbol}) {
			c.fail(errors.MisplacedLabel, at, "'%s' is not inside a switch", keyword)
		}
		c.said[repeat{code: errors.MisplacedJump, symbol: c.symbol}] = true // its break will have no switch either
		return false
	case c.inSwitch.variableArray != nil:
		c.fail(errors.MisplacedLabel, at, "the switch cannot jump past an array whose size is not a constant").
			help("put the array in a block of its own").note(c.inSwitch.variableArray, "it is declared here")
		c.inSwitch.variableArray = nil
	}
	return true
}

func (c *checker) caseLabel(n *ast.Case) {
	hasSwitch := c.label(n.Span, "case")
	c.enter(n.Value)
	switch v := c.value(n.Value); {
	case v.Kind == types.Unknown || hasSwitch && c.inSwitch.typ.Kind == types.Unknown && !v.IsInteger():
	case !v.IsInteger():
		c.fail(errors.NotConstant, n.Value, "a case needs an integer constant, not %s", quoteType(v.Type))
	case !v.isConstant:
		c.fail(errors.NotConstant, n.Value, "a case needs a constant, and this is worked out only when the program runs").help("use 'if' and 'else if'")
	case hasSwitch && v.isKnown && c.inSwitch.typ.Kind != types.Unknown:
		number := v.convertedTo(c.inSwitch.typ).number
		if other := c.inSwitch.cases[number]; other != nil {
			m := c.fail(errors.DuplicateCase, n.Value, "this switch already has a case for %d", number)
			m.Notes = []errors.Note{{Span: other.Extent(), Message: "it is here"}}
		}
		c.inSwitch.cases[number] = n.Value
	}
	c.stmt(n.Body)
}

func (c *checker) defaultLabel(n *ast.Default) {
	if c.label(n.Span, "default") {
		at := c.tokenAfter(n.Start, lexer.Default)
		if other := c.inSwitch.byDefault; other != nil {
			c.fail(errors.DuplicateCase, at, "this switch already has a 'default'").Notes = []errors.Note{{Span: other.Extent(), Message: "it is here"}}
		}
		c.inSwitch.byDefault = at
	}
	c.stmt(n.Body)
}

func (c *checker) returnStmt(n *ast.Return) {
	c.enter(n)
	c.reachable = false
	v, name := operand{Type: types.Basic(types.Void)}, quote(c.symbol.Name)
	if n.Value != nil {
		v = c.value(n.Value)
	}
	switch {
	case c.result.Kind == types.Unknown || v.Kind == types.Unknown:
	case c.result.Kind == types.Void && v.Kind != types.Void:
		c.failOnce(errors.BadReturn, n, c.symbol, "%s is 'void', so it cannot return a value", name).help("write 'return;', or give the function a type")
	case c.result.Kind == types.Void:
	case n.Value == nil:
		c.failOnce(errors.BadReturn, n, c.symbol, "%s must return a value of the type %s", name, quoteType(c.result))
	default:
		c.convert(c.result, v, "return")
	}
}
