package semantic

import (
	"fmt"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/internal/text/display"
	"example.com/minic/lexer"
)

// A message is a diagnostic that can still be added to. One that was held back takes additions too.
type message struct{ *errors.Diagnostic }

func (c *checker) fail(code errors.Code, at ast.Node, format string, args ...any) message {
	if c.quiet {
		return message{&errors.Diagnostic{}}
	}
	c.failures++
	if first, ok := c.sameSlip(code, at); ok && code != errors.UndeclaredName {
		first.Notes = append(first.Notes, errors.Note{Span: at.Extent(), Message: "also: " + fmt.Sprintf(format, args...)})
		return message{&errors.Diagnostic{}}
	}
	if c.latest == nil {
		c.latest = map[errors.Code]int{}
	}
	c.latest[code] = len(c.out.Diagnostics)
	c.out.Diagnostics = append(c.out.Diagnostics, errors.Diagnostic{Code: code, Span: at.Extent(), Message: fmt.Sprintf(format, args...), Strategy: errors.ByChecker})
	return message{&c.out.Diagnostics[len(c.out.Diagnostics)-1]}
}

// sameSlip finds an error of the same kind on this line of this statement. In a^2 + b^2 the second is
// the same misunderstanding, so it is only a note.
func (c *checker) sameSlip(code errors.Code, at ast.Node) (message, bool) {
	const mostNotes = 8
	i, ok := c.latest[code]
	if !ok {
		return message{}, false
	}
	first, src := message{&c.out.Diagnostics[i]}, c.out.Source
	return first, len(first.Notes) < mostNotes && src.Position(first.Span.Start).Line == src.Position(at.Extent().Start).Line
}

func (c *checker) warn(code errors.Code, at ast.Node, format string, args ...any) message {
	if c.maxErrors > 0 && c.warnings > 2*c.maxErrors { // it would not be shown
		return message{&errors.Diagnostic{}}
	}
	failures, before := c.failures, len(c.out.Diagnostics)
	m := c.fail(code, at, format, args...)
	m.Warning, c.failures, c.warnings = true, failures, c.warnings+len(c.out.Diagnostics)-before
	return m
}

// A repeat is a mistake that can show in many places, such as a variable with the wrong type.
type repeat struct {
	code   errors.Code
	symbol *scope.Symbol
	name   string
}

// failOnce is fail for the first error that a symbol is to blame for. It also points at the symbol.
func (c *checker) failOnce(code errors.Code, at ast.Node, blamed *scope.Symbol, format string, args ...any) message {
	if blamed == nil {
		return c.fail(code, at, format, args...)
	}
	if !c.isFirst(repeat{code: code, symbol: blamed}) {
		c.failures++
		return message{&errors.Diagnostic{}}
	}
	return c.fail(code, at, format, args...).note(blamed, "%s is declared here as %s", quote(blamed.Name), quoteType(blamed.Type))
}

func (c *checker) isFirst(r repeat) bool {
	first := !c.said[r]
	c.said[r] = c.said[r] || !c.quiet
	return first
}

func (m message) help(format string, args ...any) message {
	m.Help = fmt.Sprintf(format, args...)
	return m
}

func (m message) note(s *scope.Symbol, format string, args ...any) message {
	if s != nil && s.Span.End > 0 {
		m.Notes = append(m.Notes, errors.Note{Span: s.Span, Message: fmt.Sprintf(format, args...)})
	}
	return m
}

func quote(name string) string       { return "'" + display.Shorten(name, 60) + "'" }
func quoteType(t *types.Type) string { return quote(t.String()) }

// tokenAfter returns the first token of a kind from an offset on. The tree has no places for operators.
func (c *checker) tokenAfter(offset int32, kind lexer.Kind) ast.Span {
	s := lexer.NewScanner(c.text[offset:])
	for t := s.Next(); t.Kind == kind || t.Kind == lexer.RParen; t = s.Next() {
		if t.Kind == kind {
			return ast.Span{Start: offset + t.Start, End: offset + t.End}
		}
	}
	return ast.Span{Start: offset, End: offset}
}
