package semantic

import (
	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
)

// An initializer fills the parts of one variable, in order.
type initializer struct {
	*checker
	variable *scope.Symbol
	items    []operand // what is left of the current list; one that is a list itself has no type
}

func (c *checker) initialize(s *scope.Symbol, init ast.Expr) {
	in := &initializer{checker: c, variable: s}
	t, v := s.Type, in.item(init)
	length := int64(types.SomeLength)
	switch list, isList := init.(*ast.InitList); {
	case isList:
		length = in.list(t, list, 0)
	case t.Kind != types.Array || v.Kind == types.Unknown:
		if in.leaf(t, v); t.Const && t.IsScalar() && v.isConstant {
			v = v.convertedTo(t)
			v.usesVariable, c.values[s] = true, v.constant
		}
	case fillsWithString(t, v):
		length = v.Length
	case t.Elem.IsCharacter():
		c.fail(errors.BadInitializer, init, "the array %s must be initialized with a string, or a list in braces", quote(s.Name))
	default:
		c.fail(errors.BadInitializer, init, "the array %s must be initialized with a list in braces, such as {0}", quote(s.Name))
	}
	if t.Kind == types.Array && t.Length == types.NoLength {
		s.Type = &types.Type{Kind: types.Array, Elem: t.Elem, Length: length}
	}
}

func (in *initializer) item(x ast.Expr) operand {
	if _, isList := x.(*ast.InitList); isList {
		return operand{expr: x}
	}
	return in.expr(x)
}

func fillsWithString(t *types.Type, v operand) bool {
	_, isJoined := v.expr.(*ast.Strings)
	literal, isLiteral := v.expr.(*ast.Literal)
	return t.Kind == types.Array && (t.Elem.IsCharacter() || t.Elem.Kind == types.Unknown) && (isJoined || isLiteral && literal.Kind == lexer.String)
}

// list fills an object from a list in braces, and returns how many elements that took.
func (in *initializer) list(t *types.Type, list *ast.InitList, depth int) (length int64) {
	outer := in.items
	in.items = make([]operand, len(list.Items))
	for i, x := range list.Items {
		in.items[i] = in.item(x)
	}
	if in.info != nil {
		in.info.Types[list] = t
	}
	if len(in.items) > 0 && fillsWithString(t, in.items[0]) {
		length, in.items = in.items[0].Length, in.items[1:]
	} else {
		length = in.parts(t, depth)
	}
	if len(in.items) > 0 {
		in.warn(errors.ExcessInitializer, in.items[0].expr, "there are more values here than %s has room for", quoteType(t))
	}
	for len(in.items) > 0 {
		in.object(unknown, depth)
	}
	in.items = outer
	return length
}

// parts gives each element or field of an object its items.
func (in *initializer) parts(t *types.Type, depth int) (n int64) {
	const deepest = 100
	switch {
	case t.Kind == types.Unknown || depth > deepest || t.Kind == types.Struct && (t.Record.InDoubt || !t.Record.Complete) ||
		t.Kind == types.Array && (t.Length == 0 || t.Length == types.SomeLength && depth > 0):
		for len(in.items) > 0 { // we cannot tell where it ends
			in.object(unknown, depth)
		}
		return types.SomeLength
	case t.Kind == types.Array:
		for ; len(in.items) > 0 && (t.Length < 0 || n < t.Length); n++ {
			in.object(t.Elem, depth)
		}
		if t.Elem.Size() == 0 && t.Elem.Kind >= types.Array {
			return types.SomeLength
		}
	case t.Kind == types.Struct:
		for i := 0; len(in.items) > 0 && i < len(t.Record.Fields); i++ {
			in.object(t.Record.Fields[i].Type, depth)
		}
	case len(in.items) > 0:
		in.object(t, depth)
	}
	return n
}

// object fills one part. Its braces may be left out, and it then takes as many items as it needs.
func (in *initializer) object(t *types.Type, depth int) {
	v := in.items[0]
	switch list, isList := v.expr.(*ast.InitList); {
	case isList:
		in.items = in.items[1:]
		in.list(t, list, 0)
	case fillsWithString(t, v):
		in.items = in.items[1:]
	case v.Kind == types.Unknown && t.Kind >= types.Array: // a macro may fill any part of it, or more
		in.parts(unknown, depth)
	case t.Kind == types.Array, t.Kind == types.Struct && v.Record != t.Record:
		in.parts(t, depth+1)
	default:
		in.items = in.items[1:]
		in.leaf(t, v)
	}
}

func (in *initializer) leaf(t *types.Type, v operand) {
	v, failures := in.load(v), in.failures
	in.convert(t, v, "initialize")
	if in.variable.Static && !v.convertedTo(t).isConstant && v.Kind != types.Unknown && t.Kind != types.Unknown && in.failures == failures &&
		in.isFirst(repeat{code: errors.NotConstant, symbol: in.variable}) {
		in.fail(errors.NotConstant, v.expr, "%s gets its value before the program starts, so the value must be a constant", quote(in.variable.Name))
	}
}
