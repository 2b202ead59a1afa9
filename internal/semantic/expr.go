package semantic

import (
	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
)

// An operand is what is known of an expression.
type operand struct {
	*types.Type
	constant
	expr     ast.Expr
	isLValue bool          // it names an object
	isStatic bool          // whose address is a constant
	symbol   *scope.Symbol // the declaration that gave it its type, which a message can point to
}

// bad is the operand after an error, and for a macro.
var bad = operand{Type: unknown, constant: constant{isConstant: true}, isLValue: true, isStatic: true}

// expr checks an expression. It follows the left operands in a loop, because no nesting limit
// bounds a+b+c+….
func (c *checker) expr(x ast.Expr) operand {
	base := len(c.chain)
	for left := leftOperand(x); left != nil; left = leftOperand(x) {
		c.chain, x = append(c.chain, x), left
	}
	var v operand
	for {
		if v = c.rule(x, v); c.info != nil {
			c.info.Types[x] = v.Type
		}
		if v.expr = x; len(c.chain) == base {
			return v
		}
		x, c.chain = c.chain[len(c.chain)-1], c.chain[:len(c.chain)-1]
	}
}

func leftOperand(x ast.Expr) ast.Expr {
	switch n := x.(type) {
	case *ast.Binary:
		return n.Left
	case *ast.Conditional:
		return n.Cond
	case *ast.Postfix:
		return n.X
	case *ast.Index:
		return n.X
	case *ast.Member:
		return n.X
	}
	return nil
}

// rule picks the rule for a node, whose left operand has been checked if it has one.
func (c *checker) rule(x ast.Expr, left operand) operand {
	switch n := x.(type) {
	case *ast.Ident:
		return c.name(n)
	case *ast.Literal:
		return c.literal(n)
	case *ast.Strings:
		return c.stringOf(n.Parts...)
	case *ast.Binary:
		return c.binary(n, left)
	case *ast.Conditional:
		return c.conditional(n, left)
	case *ast.Prefix:
		return c.prefix(n)
	case *ast.Postfix:
		return c.increment(n.Op, left)
	case *ast.Index:
		return c.index(n, left)
	case *ast.Member:
		return c.member(n, left)
	case *ast.Call:
		return c.call(n)
	case *ast.Cast:
		return c.cast(n)
	case *ast.Sizeof:
		return c.sizeof(n)
	case *ast.Bad:
		c.skipped(n.Text)
	}
	return bad
}

// value checks an expression whose value is used.
func (c *checker) value(x ast.Expr) operand { return c.load(c.expr(x)) }

// load turns an object into its value, and an array or a function into its address.
func (c *checker) load(v operand) operand {
	switch {
	case v.Kind == types.Array || v.Kind == types.Function:
		v.constant = constant{isConstant: v.isStatic}
	case v.Kind == types.Struct && v.IsIncomplete():
		c.incomplete(v.expr, v.Type, "this has the type")
		v.Type = unknown
	}
	v.Type, v.isLValue = v.Decay(), false
	return v
}

func (c *checker) name(n *ast.Ident) operand {
	s := c.resolve(n, false)
	if s == nil || s.Type.Kind == types.Unknown {
		return bad
	}
	v := operand{Type: s.Type, isLValue: s.Kind != scope.Function, isStatic: s.Static, symbol: s}
	if s.Type.Const || s.Span.End == 0 {
		v.constant = c.values[s]
		v.isLValue = v.isLValue && (s.Span.End > 0 || !v.isConstant) // EOF is no variable
	}
	return v
}

// a[i] is *(a + i), so either may be the pointer.
func (c *checker) index(n *ast.Index, left operand) operand {
	array, i := c.load(left), c.value(n.Index)
	if i.Kind == types.Pointer && array.IsInteger() {
		array, i = i, array
	}
	switch {
	case array.Kind == types.Unknown || i.Kind == types.Unknown && array.IsInteger() && c.mayBePointer(n.Index):
	case array.Kind != types.Pointer || array.Elem.Kind == types.Function:
		m := c.failOnce(errors.BadOperand, c.tokenAfter(n.X.Extent().End, lexer.LBracket), array.symbol, "only an array or a pointer can have a subscript, and this is %s", quoteType(left.Type))
		if _, isElement := n.X.(*ast.Index); isElement {
			m.help("the array has fewer dimensions than this")
		} else if left.Kind == types.Function {
			m.help("a call has its arguments in ( )")
		}
	case !i.IsInteger() && i.Kind != types.Unknown:
		c.failOnce(errors.BadOperand, n.Index, i.symbol, "a subscript must be an integer, not %s", quoteType(i.Type))
	case c.canStep(array):
		isFixed := array.isConstant && i.isConstant
		return operand{Type: array.Elem, isLValue: true, isStatic: isFixed, symbol: array.symbol, constant: constant{isConstant: isFixed && (array.Elem.Const || array.symbol == nil)}}
	}
	return bad
}

// mayBePointer is false of a plain macro such as N, which is hardly the pointer in x[N].
func (c *checker) mayBePointer(x ast.Expr) bool {
	name, ok := x.(*ast.Ident)
	return !ok || !c.isMacro(name.Name, name)
}

// canStep checks that a pointer's target has a size. Compilers take that of void to be 1.
func (c *checker) canStep(pointer operand) bool {
	if pointer.Elem.IsIncomplete() && pointer.Elem.Kind != types.Void {
		c.incomplete(pointer.expr, pointer.Elem, "this points to the type")
		return false
	}
	return true
}

func (c *checker) member(n *ast.Member, v operand) operand {
	if n.Op == lexer.Dot && v.Kind == types.Array {
		c.failOnce(errors.BadMember, c.tokenAfter(n.X.Extent().End, n.Op), v.symbol, "an array has no members, and this is %s", quoteType(v.Type)).
			help("pick an element with a subscript first")
		return bad
	}
	if n.Op == lexer.Arrow {
		v = c.load(v)
	}
	t, meant := v.Type, lexer.Dot
	if v.Kind == types.Pointer {
		t, meant, v.isLValue, v.isStatic, v.constant = v.Elem, lexer.Arrow, true, v.isConstant, constant{}
	}
	switch {
	case t.Kind == types.Unknown:
		return bad
	case t.Kind != types.Struct:
		c.failOnce(errors.BadMember, c.tokenAfter(n.X.Extent().End, n.Op), v.symbol, "only a struct has members, and this is %s", quoteType(v.Type))
		return bad
	case n.Op != meant:
		op := c.tokenAfter(n.X.Extent().End, n.Op)
		m := c.failOnce(errors.BadMember, op, v.symbol, "this is %s, so its members are reached with '%s'", quoteType(v.Type), meant).help("write '%s'", meant)
		if _, isName := n.X.(*ast.Ident); isName {
			m.Fix = []errors.Edit{{Span: op.Extent(), Text: meant.String()}}
		}
		return bad
	case t.IsIncomplete():
		c.incomplete(n.X, t, "no member can be reached in")
		return bad
	}
	i, found := t.Record.Field(n.Name.Name)
	if !found || t.Record.InDoubt || c.isMacro(n.Name.Name, n.Name) {
		c.reportNoField(n.Name, t.Record)
		return bad
	}
	field := c.fields[t.Record].Symbols[i]
	c.bind(n.Name, field)
	v.Type, v.symbol, v.constant = withConst(field.Type, t.Const), field, constant{isConstant: t.Const && v.isStatic}
	return v
}

// withConst passes the const of a struct on to a member. That of an array is on its elements.
func withConst(t *types.Type, isConst bool) *types.Type {
	if isConst && t.Kind == types.Array {
		return &types.Type{Kind: types.Array, Elem: withConst(t.Elem, true), Length: t.Length}
	}
	return t.WithConst(t.Const || isConst)
}

func (c *checker) reportNoField(name *ast.Ident, r *types.Record) {
	if r.InDoubt || c.isMacro(name.Name, name) || !c.isFirst(repeat{code: errors.BadMember, name: r.Tag + "." + name.Name}) {
		return
	}
	var names []string
	for _, f := range r.Fields[:min(len(r.Fields), 500)] {
		names = append(names, f.Name)
	}
	m := c.fail(errors.BadMember, name, "%s has no member %s", quote("struct "+r.Tag), quote(name.Name))
	if near := nearest(name.Name, names); near != "" {
		m.help("did you mean %s?", quote(near))
	}
}

// A cast goes from a scalar to a scalar, but not between a pointer and a real; or from anything to void.
func (c *checker) cast(n *ast.Cast) operand {
	t := c.typeName(n.Type).WithConst(false)
	v := c.value(n.X)
	mixes := func(a, b *types.Type) bool { return a.Kind == types.Pointer && b.IsArithmetic() && !b.IsInteger() }
	switch {
	case t.Kind == types.Unknown:
		return bad
	case v.Kind == types.Unknown:
		return operand{Type: t, constant: bad.constant}
	case t.Kind == types.Void, t.Kind == types.Struct && t.Record == v.Record:
		return operand{Type: t}
	case !t.IsScalar() || !v.IsScalar() || mixes(t, v.Type) || mixes(v.Type, t):
		c.fail(errors.BadCast, n, "%s cannot be cast to %s", quoteType(v.Type), quoteType(t))
		return bad
	}
	return operand{Type: t, constant: v.convertedTo(t).constant}
}

func (c *checker) sizeof(n *ast.Sizeof) operand {
	var t *types.Type
	if n.Type != nil {
		t = c.typeName(n.Type)
	} else {
		t = c.expr(n.X).Type
	}
	if t.IsIncomplete() && t.Kind != types.Void {
		c.incomplete(n, t, "sizeof cannot measure the type")
		return bad
	}
	return operand{Type: types.Basic(types.UnsignedLong), constant: constant{isConstant: !t.HasVariableLength(), isKnown: t.Size() > 0, number: t.Size()}}
}
