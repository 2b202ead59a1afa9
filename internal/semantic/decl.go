package semantic

import (
	"slices"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
)

func (c *checker) external(decl ast.Decl) {
	switch n := decl.(type) {
	case *ast.Function:
		c.definition(n)
	case *ast.Declaration:
		c.declaration(n)
	case *ast.StructDef:
		c.structDef(n)
	case *ast.Bad:
		c.hasBadDecl, c.adrift = true, true
		c.skipped(n.Text)
	}
}

func (c *checker) atFileScope() bool { return c.table.Current.Parent == nil }

func (c *checker) declaration(n *ast.Declaration) {
	c.enter(n)
	b := c.specifiers(n.Type)
	for _, declarator := range n.Declarators {
		switch d := declarator.(type) {
		case *ast.Variable:
			c.variable(d, b)
		case *ast.Signature:
			if b.is(lexer.Static) && !c.atFileScope() {
				c.fail(errors.BadDeclaration, b.storage, "a function that is declared inside another cannot be 'static'")
				b.storage = nil
			}
			c.open("prototype", d.Name.Name, d)
			t := c.signature(d, b.Type, false)
			c.close()
			c.declare(d.Name, &scope.Symbol{Kind: scope.Function, Type: t, Linkage: c.linkage(d.Name, b, true), Static: true})
		}
	}
}

// linkage is internal for static at file scope. For extern, and for a function, it is that of the
// declaration in sight.
func (c *checker) linkage(name *ast.Ident, b base, isFunction bool) scope.Linkage {
	switch inSight := c.table.Lookup(name.Name); {
	case b.is(lexer.Static) && c.atFileScope():
		return scope.Internal
	case (isFunction || b.is(lexer.Extern)) && inSight != nil && inSight.Linkage != scope.None:
		return inSight.Linkage
	case isFunction || b.is(lexer.Extern) || c.atFileScope():
		return scope.External
	}
	return scope.None
}

// variable declares a name before it looks at the initializer, which can use it.
func (c *checker) variable(n *ast.Variable, b base) {
	isStatic := c.atFileScope() || b.storage != nil
	t, name := c.derive(b.Type, n.Stars, n.Dims, isStatic || n.Init != nil), n.Name.Name
	isDefinition, failures := !b.is(lexer.Extern) || n.Init != nil, c.failures
	switch {
	case n.Init != nil && b.is(lexer.Extern) && !c.atFileScope():
		c.fail(errors.BadDeclaration, n.Name, "an 'extern' variable inside a function cannot have an initializer")
	case t.HasVariableLength() && isStatic:
		c.fail(errors.BadArraySize, n.Name, "the size of %s must be a constant, since the array exists before the program starts", quote(name))
	case t.HasVariableLength() && n.Init != nil:
		c.fail(errors.BadInitializer, n.Name, "%s has a size that is not a constant, so it cannot have an initializer", quote(name)).help("set its elements in a loop")
	case !isDefinition || !t.IsIncomplete():
	case t.Kind == types.Array:
		if n.Init == nil && !c.atFileScope() {
			c.fail(errors.BadArraySize, n.Dims[0], "the array %s needs a size or an initializer", quote(name))
		}
	case t.Kind == types.Void || n.Init != nil || !c.atFileScope():
		c.incomplete(n.Name, t, quote(name)+" cannot have the type")
		c.failures++
	}
	if c.failures > failures {
		t = unknown
	}
	s := c.declare(n.Name, &scope.Symbol{Kind: scope.Variable, Type: t, Linkage: c.linkage(n.Name, b, false), Static: isStatic, Defined: n.Init != nil})
	switch {
	case n.Init != nil:
		c.initialize(s, n.Init)
	case t.Kind == types.Struct && t.IsIncomplete() && isDefinition:
		c.tentative = append(c.tentative, s)
	case t.HasVariableLength() && c.inSwitch != nil && c.inSwitch.variableArray == nil:
		c.inSwitch.variableArray = s
	}
}

// signature declares the parameters in the current scope, and returns the function's type.
func (c *checker) signature(n *ast.Signature, result *types.Type, isDefinition bool) *types.Type {
	t := &types.Type{Kind: types.Function, Elem: c.derive(result, n.Stars, nil, false).WithConst(false), Prototype: len(n.Params) > 0}
	isKnown := true
	for _, parameter := range n.Params {
		p, ok := parameter.(*ast.Param)
		if !ok {
			c.skipped(parameter.(*ast.Bad).Text)
			isKnown = false
			continue
		}
		declared := c.derive(c.withoutStorage(p.Type, "a parameter"), p.Stars, p.Dims, false)
		switch {
		case declared.Kind == types.Void && len(n.Params) == 1 && p.Name == nil && !declared.Const:
			continue
		case declared.Kind == types.Void:
			c.fail(errors.BadDeclaration, p, "a parameter cannot have the type 'void'").help("write (void) alone for no parameters")
			declared, isKnown = unknown, false
		case declared.Kind == types.Array:
			declared = declared.Decay()
		case declared.IsIncomplete() && isDefinition:
			c.incomplete(p, declared, "a parameter cannot have the type")
			declared = unknown
		}
		if t.Params = append(t.Params, declared.WithConst(false)); p.Name != nil {
			c.declare(p.Name, &scope.Symbol{Kind: scope.Parameter, Type: declared})
		}
	}
	if !isKnown {
		return unknown
	}
	return t
}

// definition checks a function. Its parameters and the top of its body are one scope.
func (c *checker) definition(n *ast.Function) {
	sig := n.Signature
	c.function = function{isMisshapen: c.misshapen.touch(n.Extent()), isShaken: c.doubtful.touch(n.Extent()), reachable: true, ended: c.ended[:0]}
	c.adrift = false
	c.enter(ast.Span{Start: n.Start, End: sig.End})
	b := c.specifiers(n.Type)
	s := &scope.Symbol{Kind: scope.Function, Linkage: c.linkage(sig.Name, b, true), Static: true, Defined: true}

	// The function belongs to the file's scope, but its type is known only after the parameters.
	c.open("function", sig.Name.Name, n)
	s.Type = c.signature(sig, b.Type, true)
	parameters := c.table.Current
	c.table.Close()
	if c.result = unknown; s.Type.Kind == types.Function && !c.quiet {
		if c.result = s.Type.Elem; c.result.Kind == types.Struct && c.result.IsIncomplete() {
			c.incomplete(sig.Name, c.result, quote(sig.Name.Name)+" cannot return the type")
			c.result = unknown
		}
		c.checkMain(sig, s.Type)
	}
	c.symbol = c.declare(sig.Name, s)
	c.table.Reopen(parameters)

	c.items(n.Body)
	if c.reachable && c.result.Kind > types.Void && sig.Name.Name != "main" && !c.isShaken {
		c.quiet = false
		c.warn(errors.MissingReturn, ast.Span{Start: n.End - 1, End: n.End}, "%s can get to its end without returning a value", quote(sig.Name.Name))
	}
	c.close()
	if i, _ := slices.BinarySearch(c.gaps, n.Body.Start); i < len(c.gaps) && c.gaps[i] < n.End { // a local name is gone by now
		j, _ := slices.BinarySearch(c.gaps, n.End)
		c.gaps = slices.Delete(c.gaps, i, j)
	}
	c.adrift, c.function = c.isMisshapen, function{ended: c.ended[:0]}
}

func (c *checker) checkMain(sig *ast.Signature, t *types.Type) {
	for i, p := range t.Params {
		fits := p.Kind == types.Unknown || i == 0 && p.Kind == types.Int ||
			0 < i && i < 3 && p.Kind == types.Pointer && p.Elem.Kind == types.Pointer && p.Elem.Elem.Kind == types.Char
		if sig.Name.Name == "main" && !fits {
			c.fail(errors.BadDeclaration, sig.Params[i], "'main' takes no parameters, or (int argc, char **argv)")
			return
		}
	}
}

func (c *checker) structDef(n *ast.StructDef) {
	c.enter(n)
	s := c.table.Lookup("struct " + n.Name.Name)
	isRepeated := s != nil && s.Scope == c.table.Current && s.Defined
	if isRepeated && !s.Type.Record.InDoubt && !c.isShaken {
		c.fail(errors.RedeclaredName, n.Name, "%s is defined twice", quote(s.Name)).note(s, "the other definition is here")
	}
	if isRepeated {
		s.Type.Record.InDoubt = true
	}
	if s == nil || s.Scope != c.table.Current || isRepeated {
		s = c.newTag(n.Name)
	}
	record := s.Type.Record
	s.Span, s.Defined, record.InDoubt = n.Name.Extent(), true, c.quiet || isRepeated
	c.bind(n.Name, s)

	var fields []*scope.Symbol
	for i, field := range n.Fields {
		d, ok := field.(*ast.Declaration)
		if !ok {
			record.InDoubt = true
			continue
		}
		t := c.withoutStorage(d.Type, "a field")
		for j, declarator := range d.Declarators {
			isLast := i == len(n.Fields)-1 && j == len(d.Declarators)-1
			if v, ok := declarator.(*ast.Variable); ok {
				fields = c.field(record, fields, v, c.derive(t, v.Stars, v.Dims, true), isLast)
			}
		}
	}
	record.Complete = true
	c.open("struct", n.Name.Name, n)
	c.fields[record] = c.table.Current
	c.table.Close()
	c.fields[record].Symbols = fields
}

func (c *checker) field(record *types.Record, fields []*scope.Symbol, n *ast.Variable, t *types.Type, isLast bool) []*scope.Symbol {
	name, failures := quote(n.Name.Name), c.failures
	switch isFlexible := t.Kind == types.Array && isLast && len(fields) > 0; {
	case t.HasVariableLength():
		c.fail(errors.BadArraySize, n.Name, "the size of the field %s must be a constant", name)
	case t.Record == record:
		c.fail(errors.IncompleteType, n.Name, "a struct cannot hold itself").help("make %s a pointer", name)
	case t.IsIncomplete() && !isFlexible:
		c.incomplete(n.Name, t, "the field "+name+" cannot have the type")
		c.failures++
	}
	if i, taken := record.Field(n.Name.Name); taken {
		c.fail(errors.RedeclaredName, n.Name, "%s is already a field of this struct", name).note(fields[i], "the other declaration is here")
	}
	if record.InDoubt = record.InDoubt || c.isMacro(n.Name.Name, n); c.failures > failures || c.quiet {
		t = unknown
	}
	s := &scope.Symbol{Name: n.Name.Name, Kind: scope.Field, Type: t, Span: n.Name.Extent()}
	c.bind(n.Name, s)
	record.Add(types.Field{Name: s.Name, Type: t})
	return append(fields, s)
}
