package semantic

import (
	"strings"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
)

func (c *checker) binary(n *ast.Binary, left operand) operand {
	if n.Op.IsAssignment() {
		return c.assignment(n, left)
	}
	a := c.load(left)
	b := c.value(n.Right)
	if n.Op == lexer.Comma {
		return operand{Type: b.Type, constant: constant{isConstant: a.isConstant && b.isConstant}}
	}
	t := c.operate(n, n.Op, a, b)
	if t.Kind == types.Unknown {
		return operand{Type: t, constant: bad.constant}
	}
	return operand{Type: t, constant: fold(n.Op, a, b, t)}
}

// operate returns the type of a op b.
func (c *checker) operate(n *ast.Binary, op lexer.Kind, a, b operand) *types.Type {
	if a.Kind == types.Unknown || b.Kind == types.Unknown {
		return unknown
	}
	numbers, integers := a.IsArithmetic() && b.IsArithmetic(), a.IsInteger() && b.IsInteger()
	needs := "numbers"
	switch op {
	case lexer.Star, lexer.Slash:
		if numbers {
			return types.Common(a.Type, b.Type)
		}
	case lexer.Percent, lexer.And, lexer.Or, lexer.Xor:
		if needs = "integers"; integers {
			return types.Common(a.Type, b.Type)
		}
	case lexer.Shl, lexer.Shr:
		if needs = "integers"; integers {
			return types.Promote(a.Type)
		}
	case lexer.Plus, lexer.Minus:
		if needs = "numbers, or a pointer and an integer"; numbers {
			return types.Common(a.Type, b.Type)
		} else if t := c.pointerArithmetic(op, a, b); t != nil {
			return t
		}
	case lexer.AndAnd, lexer.OrOr:
		if needs = "numbers or pointers"; a.IsScalar() && b.IsScalar() {
			return intType
		}
	default: // a comparison
		if needs = "two numbers or two pointers"; numbers || c.comparable(n, a, b) {
			return intType
		}
	}
	blamed := a
	if a.IsInteger() || a.IsArithmetic() && needs != "integers" {
		blamed = b
	}
	m := c.failOnce(errors.BadOperand, c.tokenAfter(n.Left.Extent().End, n.Op), blamed.symbol,
		"'%s' needs %s, and has %s and %s", n.Op, needs, quoteType(a.Type), quoteType(b.Type))
	switch {
	case numbers && op == lexer.Percent:
		m.help("use integers, or fmod from <math.h>")
	case numbers && op == lexer.Xor:
		m.help("'^' is exclusive or; for a power, use pow from <math.h>")
	case blamed.Kind == types.Pointer && blamed.Elem.Kind == types.Function:
		m.help("to call the function, add ( )")
	}
	return unknown
}

// pointerArithmetic is p + i, i + p, p - i and p - q. It returns nil for anything else.
func (c *checker) pointerArithmetic(op lexer.Kind, a, b operand) *types.Type {
	if op == lexer.Plus && b.Kind == types.Pointer {
		a, b = b, a
	}
	isDistance := op == lexer.Minus && a.Kind == types.Pointer && b.Kind == types.Pointer && types.PointToSame(a.Type, b.Type)
	switch {
	case a.Kind != types.Pointer || !b.IsInteger() && !isDistance:
		return nil
	case !c.canStep(a):
		return unknown
	case isDistance:
		return types.Basic(types.Long)
	}
	return a.Type
}

// comparable is true of two pointers, and of a pointer and an integer. It warns unless they match.
func (c *checker) comparable(at ast.Node, a, b operand) bool {
	if b.Kind == types.Pointer {
		a, b = b, a
	}
	if a.Kind != types.Pointer || b.Kind != types.Pointer && !b.IsInteger() {
		return false
	}
	if !b.isNullPointer() && (b.IsInteger() || a.Elem.Kind != types.Void && b.Elem.Kind != types.Void && !types.PointToSame(a.Type, b.Type)) {
		c.warn(errors.PointerConversion, at, "this mixes %s with %s", quoteType(a.Type), quoteType(b.Type))
	}
	return true
}

func (c *checker) conditional(n *ast.Conditional, cond operand) operand {
	cond = c.load(cond)
	c.scalar(cond, "a condition")
	a, b := c.value(n.Then), c.value(n.Else)
	t := a.Type
	switch {
	case a.Kind == types.Unknown || b.Kind == types.Unknown:
		return operand{Type: unknown, constant: bad.constant}
	case a.IsArithmetic() && b.IsArithmetic():
		t = types.Common(a.Type, b.Type)
	case a.Kind == types.Void || b.Kind == types.Void:
		t = types.Basic(types.Void)
	case a.Kind == types.Struct && a.Record == b.Record:
	case !c.comparable(n, a, b):
		c.fail(errors.BadOperand, c.tokenAfter(n.Cond.Extent().End, lexer.Question), "the two results of '?:' must be alike, and are %s and %s", quoteType(a.Type), quoteType(b.Type))
		return bad
	case a.IsInteger() || a.isNullPointer() && b.Kind == types.Pointer:
		t = b.Type
	case b.Kind == types.Pointer && !b.isNullPointer() && !types.PointToSame(a.Type, b.Type):
		t = types.PointerTo(types.Basic(types.Void))
	}
	if cond.isKnown && cond.number == 0 {
		a = b
	}
	result := operand{Type: t, constant: a.convertedTo(t).constant}
	result.isConstant, result.isKnown = cond.isConstant && (a.isConstant || !cond.isKnown && b.isConstant), cond.isKnown && result.isKnown
	result.usesVariable = result.usesVariable || cond.usesVariable
	return result
}

func (c *checker) scalar(v operand, what string) bool {
	if !v.IsScalar() && v.Kind != types.Unknown {
		c.failOnce(errors.BadOperand, v.expr, v.symbol, "%s must be a number or a pointer, not %s", what, quoteType(v.Type))
	}
	return v.IsScalar()
}

func (c *checker) prefix(n *ast.Prefix) operand {
	v := c.expr(n.X)
	switch {
	case v.Kind == types.Unknown:
		return bad
	case n.Op == lexer.And:
		return c.address(n, v)
	case n.Op == lexer.Inc || n.Op == lexer.Dec:
		return c.increment(n.Op, v)
	}
	v, needs := c.load(v), "a number"
	switch {
	case v.Kind == types.Unknown:
		return bad
	case n.Op == lexer.Star:
		if needs = "a pointer"; v.Kind == types.Pointer {
			return operand{Type: v.Elem, isLValue: v.Elem.Kind != types.Function, isStatic: v.isConstant, symbol: v.symbol}
		}
	case n.Op == lexer.Not:
		if needs = "a number or a pointer"; v.IsScalar() {
			return operand{Type: intType, constant: foldPrefix(n.Op, v, intType)}
		}
	case n.Op == lexer.Tilde && !v.IsInteger():
		needs = "an integer"
	case v.IsArithmetic():
		return operand{Type: types.Promote(v.Type), constant: foldPrefix(n.Op, v, types.Promote(v.Type))}
	}
	c.failOnce(errors.BadOperand, n, v.symbol, "'%s' needs %s, not %s", n.Op, needs, quoteType(v.Type))
	return bad
}

func (c *checker) address(n *ast.Prefix, v operand) operand {
	if !v.isLValue && v.Kind != types.Function {
		c.fail(errors.NotLValue, n, "'&' needs a variable, and this is only a value, which has no address")
		return bad
	}
	return operand{Type: types.PointerTo(v.Type), constant: constant{isConstant: v.isStatic}}
}

func (c *checker) increment(op lexer.Kind, v operand) operand {
	if !c.modifiable(v, v.expr, op) || !c.scalar(v, "the operand of '"+op.String()+"'") || v.Kind == types.Pointer && !c.canStep(v) {
		return operand{Type: unknown}
	}
	return operand{Type: v.Type}
}

// a op= b is a = a op b.
func (c *checker) assignment(n *ast.Binary, left operand) operand {
	right := c.value(n.Right)
	if !c.modifiable(left, n, n.Op) {
		return operand{Type: unknown}
	}
	if n.Op != lexer.Assign {
		op := lexer.NewScanner(strings.TrimSuffix(n.Op.String(), "=")).Next().Kind
		right = operand{Type: c.operate(n, op, c.load(left), right), expr: n}
	}
	if !c.convert(left.Type, right, "assign") {
		return operand{Type: unknown}
	}
	return operand{Type: left.Type}
}

// modifiable checks that an operator can change its operand: an l-value that is no array and not const.
func (c *checker) modifiable(v operand, at ast.Expr, op lexer.Kind) bool {
	if v.Kind == types.Unknown {
		return false
	} else if v.isLValue && v.Kind != types.Array && !v.IsIncomplete() && !v.IsReadOnly() {
		return true
	}
	var place ast.Node = at
	if op.IsAssignment() {
		place = c.tokenAfter(v.expr.Extent().End, op)
	}
	switch name, isName := v.expr.(*ast.Ident); {
	case v.Kind == types.Array:
		m := c.failOnce(errors.NotLValue, place, v.symbol, "'%s' cannot change a whole array", op).help("change its elements one by one")
		if v.Elem.IsCharacter() && op == lexer.Assign {
			m.help("use strcpy to copy a string, or a subscript to change one character")
		}
	case v.Kind == types.Function:
		c.failOnce(errors.NotLValue, place, v.symbol, "'%s' cannot change a function", op)
	case !v.isLValue:
		m := c.fail(errors.NotLValue, place, "'%s' needs a variable to change, and this is only a value", op)
		if op == lexer.Assign {
			m.Message = "the left side of '=' is only a value, and cannot be assigned to"
			m.help("write '==' to compare; to assign, put the variable alone on the left")
		}
	case v.IsIncomplete():
		c.incomplete(place, v.Type, "'"+op.String()+"' cannot change something of the type")
	case v.Const && isName:
		c.failOnce(errors.ReadOnly, place, v.symbol, "'%s' cannot change %s, because it is const", op, quote(name.Name))
	case v.Const:
		c.failOnce(errors.ReadOnly, place, v.symbol, "'%s' cannot change this, because it is const", op)
	default:
		c.failOnce(errors.ReadOnly, place, v.symbol, "'%s' cannot change this struct, because it has a const member", op)
	}
	return false
}

// convert checks a value that goes into a place of some type. The verb says how: assign, pass and so on.
func (c *checker) convert(to *types.Type, v operand, verb string) bool {
	fit := types.Assignable(to, v.Type, v.isNullPointer())
	if fit == types.Fits {
		return true
	}
	if call, ok := v.expr.(*ast.Call); ok && v.Kind == types.Void {
		c.failOnce(errors.IncompatibleTypes, call, v.symbol, "%s is 'void', so it gives no value to %s", quote(call.Name.Name), strings.Replace(verb, "initialize", "store", 1))
		return false
	}
	what := map[string]string{
		"assign": "assigns %[2]s to %[1]s", "initialize": "initializes %[1]s with %[2]s",
		"pass": "passes %[2]s where the function takes %[1]s", "return": "returns %[2]s from a function of the type %[1]s",
	}[verb]
	var m message
	if fit == types.Doubtful {
		m = c.warn(errors.PointerConversion, v.expr, "this "+what, quoteType(to), quoteType(v.Type))
	} else {
		m = c.failOnce(errors.IncompatibleTypes, v.expr, v.symbol, "this "+what+", and they do not convert", quoteType(to), quoteType(v.Type))
	}
	switch _, isString := v.expr.(*ast.Literal); {
	case v.Kind == types.Void:
		m.help("this gives no value")
	case isString && to.IsCharacter():
		m.help("a character has single quotes")
	case v.Kind == types.Pointer && types.Compatible(v.Elem.WithConst(false), to.WithConst(false)):
		m.help("use '*' or a subscript to get what it points to")
	case to.Kind == types.Pointer && types.Compatible(to.Elem.WithConst(false), v.Type) && v.symbol != nil:
		m.help("use '&' to get its address")
	}
	return fit == types.Doubtful
}
