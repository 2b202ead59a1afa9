package semantic

import (
	"strings"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

// resolve finds what a name stands for. It returns nil for a macro, and after an error.
func (c *checker) resolve(name *ast.Ident, isCalled bool) *scope.Symbol {
	if c.isMacro(name.Name, name) {
		return nil
	}
	s := c.table.Lookup(name.Name)
	if s == nil {
		s = c.fromLibrary(name)
	}
	if s != nil {
		c.bind(name, s)
	} else if !c.excused[name.Name] && !c.lines.Open(name.Start) && !isReserved(name.Name) && !c.fillsGap(name) {
		c.reportUndeclared(name, isCalled)
	}
	return s
}

// isReserved is true of the names that C keeps for the compiler, such as __LINE__ and _POSIX_PATH_MAX.
func isReserved(name string) bool {
	return len(name) > 1 && name[0] == '_' && (name[1] == '_' || 'A' <= name[1] && name[1] <= 'Z')
}

// fromLibrary returns the symbol of a name that an included header declares.
func (c *checker) fromLibrary(name *ast.Ident) *scope.Symbol {
	entry, ok := c.lines.Library(name.Name, name.Start)
	if !ok || c.library[name.Name] != nil {
		return c.library[name.Name]
	}
	s := &scope.Symbol{Name: name.Name, Kind: scope.Variable, Type: unknown, Linkage: scope.External, Static: true, InDoubt: true}
	if src, err := lexer.NewSource("", entry.Declaration); err == nil && entry.Declaration != "" {
		tree, report := parser.Parse(src, parser.Options{})
		header := newChecker(report, nil)
		header.program(tree, 0)
		if declared := header.table.Lookup(name.Name); declared != nil {
			t := *declared.Type
			t.Variadic = entry.Variadic
			s.Kind, s.Type, s.InDoubt = declared.Kind, &t, false
		}
	}
	if c.library[name.Name] = s; entry.Constant {
		s.Static, c.values[s] = false, constant{isConstant: true, isKnown: name.Name == "NULL"}
	}
	return s
}

// declare adds a name to the current scope, or joins it with an earlier declaration of the same thing.
func (c *checker) declare(name *ast.Ident, s *scope.Symbol) *scope.Symbol {
	s.Name, s.Span = name.Name, name.Extent()
	if c.quiet || c.isMacro(s.Name, name) {
		s.Type, s.InDoubt = unknown, true
	}
	old := c.table.Lookup(s.Name)
	isSameScope := old != nil && old.Scope == c.table.Current
	if !isSameScope {
		if old = nil; s.Linkage != scope.None {
			if old = c.linked[s.Name]; old == nil && s.Linkage == scope.External {
				old = c.fromLibrary(name)
			}
		}
	}
	switch {
	case old == nil:
	case old.InDoubt || s.InDoubt:
		if s.Linkage != scope.None && old.Span.End > 0 || isSameScope && s.InDoubt {
			s.Type, s.InDoubt = unknown, true
		}
	case c.disagree(name, old, s):
		if !types.Compatible(old.Type, s.Type) {
			s.Type, s.InDoubt = unknown, true // either could be the one that is meant
		}
	default:
		if s.Type = types.Composite(old.Type, s.Type); isSameScope {
			if old.Type = s.Type; s.Defined {
				old.Span, old.Defined = s.Span, true
			}
			c.bind(name, old)
			return old
		}
		s.Defined = s.Defined || old.Defined
	}
	if c.table.Declare(s); s.Linkage != scope.None {
		c.linked[s.Name] = s
	}
	c.bind(name, s)
	c.noteLateDeclaration(s)
	return s
}

// disagree reports why two declarations cannot both stand, if they cannot.
func (c *checker) disagree(name *ast.Ident, old, s *scope.Symbol) bool {
	var m message
	place := strings.Replace(c.table.Current.Kind, "prototype", "list of parameters", 1)
	switch {
	case old.Linkage == scope.None || s.Linkage == scope.None:
		if c.isShaken && old.Kind != scope.Parameter {
			return true
		}
		if m = c.fail(errors.RedeclaredName, name, "%s is already declared in this %s", quote(s.Name), place); s.Kind == scope.Variable {
			m.help("choose another name, or leave out the type to use the same variable")
		}
	case !types.Compatible(old.Type, s.Type) && old.Span.End == 0:
		entry, _ := c.lines.Library(s.Name, name.Start)
		c.fail(errors.ConflictingTypes, name, "<%s> already declares %s, as %s", entry.Header, quote(s.Name), quoteType(old.Type)).help("choose another name")
		return true
	case old.Kind != s.Kind:
		m = c.fail(errors.ConflictingTypes, name, "%s is a %s here, but a %s before", quote(s.Name), s.Kind, old.Kind)
	case !types.Compatible(old.Type, s.Type):
		m = c.fail(errors.ConflictingTypes, name, "%s is declared as %s here, but as %s before", quote(s.Name), quoteType(s.Type), quoteType(old.Type))
	case old.Defined && s.Defined:
		m = c.fail(errors.RedeclaredName, name, "%s is defined twice", quote(s.Name))
	case old.Linkage != s.Linkage:
		m = c.fail(errors.ConflictingTypes, name, "%s is static in one declaration, and not in another", quote(s.Name))
	default:
		return false
	}
	m.note(old, "the other declaration is here")
	return true
}
