package semantic

import (
	"slices"
	"strings"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/headers"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/text/spelling"
)

// A hint looks at only so many symbols, so that many errors take linear time.
const mostSearched = 200

// reportUndeclared reports a name once in a function, and a missing function or header once in all.
func (c *checker) reportUndeclared(name *ast.Ident, isCalled bool) {
	header := headerFor(name.Name, isCalled)
	key := repeat{errors.UndeclaredName, c.symbol, name.Name}
	if header != "" {
		key = repeat{name: header}
	} else if isCalled {
		key.symbol = nil
	}
	if !c.isFirst(key) || c.quiet {
		c.failures++
		return
	}
	ended, near := c.endedSymbol(name.Name), c.nearName(name, isCalled)
	isPlain := header == "" && ended == nil && near == "" && !isCalled
	if first, ok := c.sameSlip(errors.UndeclaredName, name); ok && isPlain { // one declaration is missing
		names := strings.TrimSuffix(strings.TrimSuffix(first.Message, " is not declared"), " are not declared")
		first.Message = strings.Replace(names, " and ", ", ", 1) + " and " + quote(name.Name) + " are not declared"
		first.Help = "declare them before this line"
		first.Notes = append(first.Notes, errors.Note{Span: name.Extent(), Message: quote(name.Name) + " is used here"})
		c.failures++
		return
	}

	c.undeclared[name.Name] = len(c.out.Diagnostics)
	m := c.fail(errors.UndeclaredName, name, "%s is not declared", quote(name.Name))
	switch {
	case isPlain:
		m.help("declare it before this line")
		return
	case ended != nil && !isCalled:
		place := ended.Scope.Kind
		if ended.Scope.Parent.Kind == "loop" {
			place = "loop"
		}
		m.Message += " here"
		m.help("declare it before the %s", place).note(ended, "it is declared inside the %s above, which has ended", place)
	case name.Name == "gets":
		m.help("C no longer has it, since it cannot be used safely; use fgets")
	case header != "":
		m.help("add #include <%s> at the top of the file", header)
	case near != "":
		m.help("did you mean %s?", quote(near))
	default:
		m.help("declare the function before this call")
	}
	delete(c.latest, errors.UndeclaredName) // it has a cause of its own
}

// headerFor returns the header that would declare a name. A variable called time needs none.
func headerFor(name string, isCalled bool) string {
	entry, _ := headers.Find(name)
	if isCalled || entry.Constant || entry.Type || entry.Declaration != "" && !strings.Contains(entry.Declaration, "(") || strings.HasPrefix(name, "std") {
		return entry.Header
	}
	return ""
}

// endedSymbol returns a name's declaration in a block of this function that has closed.
func (c *checker) endedSymbol(name string) *scope.Symbol {
	for _, s := range slices.Backward(c.ended[max(len(c.ended)-mostSearched, 0):]) {
		if s.Name == name && s.Scope.Kind != "prototype" && !s.InDoubt {
			return s
		}
	}
	return nil
}

func (c *checker) nearName(name *ast.Ident, isCalled bool) string {
	var candidates []string
	for _, s := range c.table.Recent(mostSearched) {
		if s.Kind != scope.Tag && (s.Kind == scope.Function) == isCalled {
			candidates = append(candidates, s.Name)
		}
	}
	for _, other := range c.lines.Names(name.Start) {
		if isConstant := other == strings.ToUpper(other); isCalled != isConstant {
			candidates = append(candidates, other)
		}
	}
	return nearest(name.Name, candidates)
}

// nearest returns the first of some names that a word may be a slip for. One letter is no slip for another.
func nearest(word string, names []string) string {
	for slips := range min(len(word)/3, 2) + 1 {
		for _, name := range names {
			if slips == 0 && strings.EqualFold(word, name) || slips > 0 && spelling.Within(word, name, slips) {
				return name
			}
		}
	}
	return ""
}

// noteLateDeclaration improves the message about a name that was used above its declaration.
func (c *checker) noteLateDeclaration(s *scope.Symbol) {
	i, ok := c.undeclared[s.Name]
	if !ok || s.Scope.Kind == "struct" || s.Kind == scope.Parameter {
		return
	}
	m := message{&c.out.Diagnostics[i]}
	if isFileScope := s.Scope.Parent == nil; m.Notes == nil && (isFileScope || s.Scope.Span.Start < m.Span.Start) {
		delete(c.undeclared, s.Name)
		if m.help("move its declaration above this line").note(s, "it is declared here, after its use"); s.Kind == scope.Function {
			m.help("put a prototype of it above this function, or move its definition up")
		}
	}
}
