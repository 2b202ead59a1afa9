// Package notation reads grammar files.
//
// Start reading at [Read]. course.go parses the notation of a course into a file of tokens that
// remember their places, and resolve.go decides which are terminals and makes the draft.
package notation

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/minic/errors"
	"example.com/minic/internal/cfg"
	"example.com/minic/lexer"
)

// A token is a piece of a grammar file.
type token struct {
	kind tokenKind
	text string // without quotes
	span lexer.Span
}

type tokenKind uint8

const (
	bare tokenKind = iota
	quoted
	arrow
	bar
	directive
)

// A file is a grammar as it was written.
type file struct {
	rules    []rule
	levels   []level
	start    *token
	declared []token // by %token

	diagnostics []errors.Diagnostic
}

type rule struct {
	head    token
	body    []token
	prec    *token
	mistake string
}

type level struct {
	assoc     cfg.Assoc
	terminals []token
}

// Read reads a grammar. The draft can be used unless [HasErrors] says otherwise.
func Read(src *lexer.Source) (cfg.Draft, []errors.Diagnostic) {
	f := &file{}
	f.readCourse(src.Text())
	var draft cfg.Draft
	if !HasErrors(f.diagnostics) {
		draft = f.resolve()
	}
	slices.SortStableFunc(f.diagnostics, func(a, b errors.Diagnostic) int {
		return cmp.Compare(a.Span.Start, b.Span.Start)
	})
	return draft, f.diagnostics
}

// HasErrors reports whether any diagnostic is more than a warning.
func HasErrors(diagnostics []errors.Diagnostic) bool {
	return slices.ContainsFunc(diagnostics, func(d errors.Diagnostic) bool { return !d.Warning })
}

func (f *file) fail(at lexer.Span, format string, args ...any) {
	f.diagnostics = append(f.diagnostics, errors.Diagnostic{
		Code: errors.GrammarSyntax, Message: fmt.Sprintf(format, args...), Span: at,
	})
}

func spanOf(start, end int) lexer.Span { return lexer.Span{Start: int32(start), End: int32(end)} }
