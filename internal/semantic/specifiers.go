package semantic

import (
	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
)

var (
	unknown = types.Basic(types.Unknown)
	intType = types.Basic(types.Int)
)

// A base is what the specifiers say of every declarator after them.
type base struct {
	*types.Type
	storage *ast.Specifier // static or extern, or nil
}

func (b base) is(storage lexer.Kind) bool { return b.storage != nil && b.storage.Keyword == storage }

// specifiers checks that the words make one type: at most one noun, a size and a sign. Without a noun
// it is int.
func (c *checker) specifiers(n *ast.Type) base {
	var storage, noun, size, sign *ast.Specifier
	isConst, longs, isSound := false, 0, true
	clash := func(a, b *ast.Specifier) {
		if isSound {
			c.fail(errors.BadSpecifiers, b, "'%s' cannot go with '%s'", b.Keyword, a.Keyword)
		}
		isSound = false
	}
	take := func(place **ast.Specifier, s *ast.Specifier) {
		if *place != nil && ((*place).Keyword != s.Keyword || place == &noun) {
			clash(*place, s)
		}
		*place = s
	}
	for _, s := range n.Specifiers {
		switch isSound = isSound && !c.isMacro(s.Keyword.String(), s); s.Keyword {
		case lexer.Const:
			isConst = true
		case lexer.Static, lexer.Extern:
			take(&storage, s)
		case lexer.Signed, lexer.Unsigned:
			take(&sign, s)
		case lexer.Long:
			longs++
			fallthrough
		case lexer.Short:
			take(&size, s)
		default:
			take(&noun, s)
		}
	}
	word := lexer.Int
	if noun != nil {
		word = noun.Keyword
	}
	switch {
	case longs > 2 && isSound:
		c.fail(errors.BadSpecifiers, size, "a type can have 'long' at most twice")
		isSound = false
	case size != nil && word != lexer.Int && (word != lexer.Double || longs != 1):
		clash(noun, size)
	case sign != nil && word != lexer.Int && word != lexer.Char:
		clash(noun, sign)
	}
	switch {
	case !isSound:
		return base{unknown, storage}
	case word == lexer.Struct:
		return base{c.tag(noun.Tag).WithConst(isConst), storage}
	}
	return base{types.Basic(basicKind(word, size != nil, longs, sign)).WithConst(isConst), storage}
}

func basicKind(word lexer.Kind, sized bool, longs int, sign *ast.Specifier) (kind types.Kind) {
	switch {
	case word == lexer.Void:
		return types.Void
	case word == lexer.Bool:
		return types.Bool
	case word == lexer.Float:
		return types.Float
	case word == lexer.Double:
		return [...]types.Kind{types.Double, types.LongDouble}[longs]
	case word == lexer.Char && sign == nil:
		return types.Char
	case word == lexer.Char:
		kind = types.SignedChar
	case sized:
		kind = [...]types.Kind{types.Short, types.Long, types.LongLong}[longs]
	default:
		kind = types.Int
	}
	if sign != nil && sign.Keyword == lexer.Unsigned {
		kind++ // each unsigned kind follows its signed one
	}
	return kind
}

// withoutStorage is specifiers for a place that can have no static or extern.
func (c *checker) withoutStorage(n *ast.Type, place string) *types.Type {
	b := c.specifiers(n)
	if b.storage != nil {
		c.fail(errors.BadDeclaration, b.storage, "%s cannot be '%s'", place, b.storage.Keyword).help("remove it")
	}
	return b.Type
}

// typeName is the type of a cast or a sizeof.
func (c *checker) typeName(n *ast.Type) *types.Type {
	return c.derive(c.withoutStorage(n, "the type in a cast or a sizeof"), n.Stars, nil, false)
}

// tag returns the struct of a name. The first mention of one declares it, as an incomplete type.
func (c *checker) tag(name *ast.Ident) *types.Type {
	s := c.table.Lookup("struct " + name.Name)
	if s == nil {
		s = c.newTag(name)
	}
	c.bind(name, s)
	return s.Type
}

func (c *checker) newTag(name *ast.Ident) *scope.Symbol {
	key := "struct " + name.Name
	_, inLibrary := c.lines.Library(key, name.Start)
	record := &types.Record{Tag: name.Name}
	record.InDoubt = inLibrary || name.Name == "FILE" || c.quiet || c.excused[name.Name] || c.lines.Open(name.Start) || c.isMacro(name.Name, name)
	s := &scope.Symbol{Name: key, Kind: scope.Tag, Span: name.Extent(), Type: &types.Type{Kind: types.Struct, Record: record}}
	c.table.Declare(s)
	return s
}

// derive applies a declarator's stars and brackets to a type: int *a[3] is an array of pointers. With
// folds, a size may use const variables, as compilers allow where the array could not be variable.
func (c *checker) derive(t *types.Type, stars *ast.Stars, dims []*ast.Dimension, folds bool) *types.Type {
	const deepest = 64 // so that no work on a type takes long
	count := 0
	if stars != nil {
		count = stars.Count
	}
	for range min(count, deepest) {
		t = types.PointerTo(t)
	}
	lengths, isKnown := make([]int64, len(dims)), count+len(dims) <= deepest
	for i, dim := range dims {
		lengths[i] = c.length(dim, folds)
	}
	for i := len(dims) - 1; i >= 0 && isKnown; i-- {
		switch {
		case t.Kind == types.Array && t.Length == types.NoLength:
			c.fail(errors.BadArraySize, dims[i+1], "only the first size of an array can be left out").help("write the size here")
			isKnown = false
		case t.IsIncomplete():
			c.incomplete(dims[i], t, "an array cannot have elements of the type")
			isKnown = false
		}
		t = &types.Type{Kind: types.Array, Elem: t, Length: lengths[i]}
	}
	if !isKnown {
		return unknown
	}
	return t
}

func (c *checker) length(dim *ast.Dimension, folds bool) int64 {
	if dim.Size == nil {
		return types.NoLength
	}
	switch v := c.value(dim.Size); {
	case v.Kind == types.Unknown:
	case !v.IsInteger():
		c.failOnce(errors.BadArraySize, dim.Size, v.symbol, "the size of an array must be an integer, not %s", quoteType(v.Type))
	case !v.isConstant || v.usesVariable && !folds:
		return types.VariableLength
	case v.isKnown && v.number < 0 && !v.IsUnsigned():
		c.fail(errors.BadArraySize, dim.Size, "the size of an array cannot be negative, and this is %d", v.number)
	case v.isKnown && uint64(v.number) >= 1<<61:
		c.fail(errors.BadArraySize, dim.Size, "no array can be this large")
	case v.isKnown:
		return v.number
	}
	return types.SomeLength
}

// incomplete reports the use of a type that has no size. The subject ends where the type is named.
func (c *checker) incomplete(at ast.Node, t *types.Type, subject string) {
	switch t.Kind {
	case types.Struct:
		if c.isFirst(repeat{code: errors.IncompleteType, name: t.Record.Tag}) {
			c.fail(errors.IncompleteType, at, "%s %s, which is not defined at this point", subject, quoteType(t))
		}
	case types.Array:
		c.fail(errors.IncompleteType, at, "%s %s, whose size is not known", subject, quoteType(t))
	default:
		c.fail(errors.IncompleteType, at, "%s %s", subject, quoteType(t))
	}
}
