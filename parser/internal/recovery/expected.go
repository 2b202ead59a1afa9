package recovery

import (
	"fmt"
	"slices"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
	"example.com/minic/lexer"
)

// describeError says what is wrong at the stop without guessing at a repair.
func (r *recoverer) describeError() errors.Diagnostic {
	stop := r.stop()
	if k := r.kind(stop); k == lexer.Illegal || k == lexer.Reserved {
		return describeFlaw(r.text, r.token(stop))
	}
	if d, ok := r.describeNotMiniC(); ok {
		return d
	}
	d := errors.Diagnostic{Code: errors.UnexpectedToken, Message: r.expectedFound(stop), Span: r.token(stop).Span}
	if r.kind(stop) == lexer.EOF {
		d.Span = point(r.token(stop - 1).End)
	}
	if open := r.openAt(stop); open >= 0 && r.allows(stop, closerOf(r.kind(open))) && (r.kind(stop) == lexer.EOF || r.startsLine(stop) && r.roleOf(open) != block) {
		d.Notes = r.openedHere(open)
	}
	return d
}

func (r *recoverer) openedHere(open int) []errors.Note {
	return []errors.Note{{Span: r.token(open).Span, Message: fmt.Sprintf("the %s was opened here", r.quoted(open))}}
}

func (r *recoverer) expectedFound(i int) string {
	return fmt.Sprintf("expected %s, found %s", r.expected(i), r.quoted(i))
}

// expected names what could come at index i, as a student would: by construct where one starts,
// and otherwise by the few tokens that would move things on. It finds out by asking the parser.
func (r *recoverer) expected(i int) string {
	allows := func(k lexer.Kind) bool { return r.allows(i, k) }
	switch atEnd := r.kind(i) == lexer.EOF; {
	case r.betweenItems(i) && r.inside(i) == topLevel:
		return "a declaration or a function"
	case r.betweenItems(i) && atEnd && allows(lexer.RBrace):
		return "'}'"
	case r.betweenItems(i) && r.inside(i) == structBody:
		return "a field"
	case allows(lexer.Break):
		return "a statement"
	case allows(lexer.Integer):
		return "an expression"
	case r.inside(i) == arguments && (r.kind(i-1) == lexer.LParen || r.kind(i-1) == lexer.Comma):
		return "a parameter's type"
	}

	var choices []string
	if allows(lexer.Ident) {
		choices = append(choices, "a name")
	}
	wanted := []lexer.Kind{lexer.Semicolon, lexer.RParen, lexer.RBracket, lexer.RBrace, lexer.Colon, lexer.LBrace, lexer.While}
	if inside := r.inside(i); inside == arguments || inside == initializer || r.inDeclaration(i) {
		wanted = slices.Insert(wanted, 0, lexer.Comma)
	}
	if r.kind(i - 1).IsKeyword() {
		wanted = append(wanted, lexer.LParen)
	}
	for _, k := range wanted {
		if allows(k) {
			choices = append(choices, quote(k))
		}
	}
	if allows(lexer.Slash) {
		choices = append(choices, "an operator")
	}
	return display.Or(choices)
}

func quote(k lexer.Kind) string { return "'" + k.String() + "'" }

// quoted names the token at an index in a message.
func (r *recoverer) quoted(i int) string {
	switch r.kind(i) {
	case lexer.EOF:
		return "the end of the file"
	case lexer.String, lexer.Character:
		return excerpt(r.spelling(i))
	}
	return "'" + excerpt(r.spelling(i)) + "'"
}

func excerpt(text string) string { return display.Shorten(text, 24) }
