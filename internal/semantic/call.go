package semantic

import (
	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/headers"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/internal/text/display"
)

func (c *checker) call(n *ast.Call) operand {
	s, quiet := c.resolve(n.Name, true), c.quiet
	// A macro's arguments need not be expressions: offsetof(T, field).
	c.quiet = quiet || s != nil && s.InDoubt && s.Span.End == 0 && n.Name.Name == "offsetof" || s == nil && (c.isMacro(n.Name.Name, n) || c.lines.Open(n.Start))
	args := make([]operand, len(n.Args))
	for i, x := range n.Args {
		args[i] = c.value(x)
	}
	if c.quiet = quiet; s == nil || s.Type.Kind == types.Unknown {
		return bad
	}
	t := s.Type
	if c.info != nil {
		c.info.Types[n.Name] = t
	}
	if t.Kind != types.Function {
		c.reportNotAFunction(n, s)
		return bad
	}
	if !c.countFits(n, s) {
		return bad
	}
	for i, v := range args {
		switch {
		case i < len(t.Params) && t.Params[i].IsIncomplete():
			c.incomplete(v.expr, t.Params[i], "this parameter has the type")
		case i < len(t.Params):
			if v.symbol = s; s.Span.End == 0 || v.Kind == types.Void {
				v.symbol = args[i].symbol
			}
			c.convert(t.Params[i], v, "pass")
		case v.Kind == types.Void:
			c.fail(errors.IncompatibleTypes, v.expr, "this has the type 'void', so there is no value to pass")
			args[i].Type = unknown
		}
	}
	if c.checkFormat(n, s, args); t.Elem.Kind == types.Struct && t.Elem.IsIncomplete() {
		c.incomplete(n, t.Elem, quote(s.Name)+" returns the type")
		return bad
	}
	// Compilers work out a few calls themselves.
	isFolded := s.Span.End == 0 && (s.Name == "strlen" || s.Name == "fabs") && args[0].isConstant
	result := operand{Type: t.Elem, constant: constant{isConstant: isFolded, usesVariable: true}}
	if s.Span.End > 0 {
		result.symbol = s
	}
	return result
}

func (c *checker) reportNotAFunction(n *ast.Call, s *scope.Symbol) {
	m := c.failOnce(errors.NotAFunction, n.Name, s, "%s is not a function, so it cannot be called", quote(s.Name))
	_, hidesLibrary := c.lines.Library(s.Name, n.Start)
	switch {
	case hidesLibrary || s.Hides() != nil && s.Hides().Kind == scope.Function:
		m.help("the variable hides the function of that name; rename one")
	case s.Type.IsArithmetic() && len(n.Args) == 1:
		m.help("to multiply, write '*' before the '('")
	case s.Type.Elem != nil:
		m.help("a subscript goes in [ ]")
	}
}

func (c *checker) countFits(n *ast.Call, s *scope.Symbol) bool {
	want, have := len(s.Type.Params), len(n.Args)
	if !s.Type.Prototype || have == want || have > want && s.Type.Variadic {
		return true
	}
	var at ast.Node = ast.Span{Start: n.End - 1, End: n.End}
	if have > want {
		at = n.Args[want]
	}
	for _, x := range n.Args {
		if name, ok := x.(*ast.Ident); ok && have < want && c.isMacro(name.Name, name) {
			return false // it may stand for several
		}
	}
	takes := display.Count(want, "argument")
	if s.Type.Variadic {
		takes = "at least " + takes
	}
	c.failOnce(errors.ArgumentCount, at, s, "%s takes %s, and is given %d", quote(s.Name), takes, have)
	return false
}

func (c *checker) neverReturns(n *ast.Call) bool {
	if n.Name.Name == "printf" || n.Name.Name == "scanf" { // the commonest need no table
		return false
	}
	s := c.table.Lookup(n.Name.Name)
	if s != nil && s.Defined {
		return false
	}
	entry, _ := headers.Find(n.Name.Name)
	return entry.NoReturn
}
