package productions

import (
	"fmt"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/mistake"
	"example.com/minic/parser/internal/recovery/kind"
	"example.com/minic/parser/internal/recovery/outline"
	"example.com/minic/parser/internal/recovery/repair"
	"example.com/minic/parser/internal/recovery/site"
)

// mend adds the changes for one match, and describes it. It adds none if it has no mend.
func mend(s *site.Site, b repair.Builder, m mistake.Match) (repair.Builder, errors.Diagnostic) {
	say := func(from, to int, help, format string, args ...any) errors.Diagnostic {
		return errors.Diagnostic{Span: s.Span(from, to), Help: help, Message: fmt.Sprintf(format, args...)}
	}
	name := m.From
	for s.Kind(name) == lexer.Star {
		name++
	}

	switch m.Code {
	case errors.MissingReturnType:
		return b.Insert(m.From, lexer.Int), say(name, name+1, "insert 'int' before it", "the function %s has no return type", s.Quoted(name))
	case errors.MissingParameters:
		return b.Insert(m.To, lexer.LParen, lexer.RParen), say(name, m.To, "insert '()' after it", "the function %s has no parameter list", s.Quoted(name))
	case errors.UntypedParameter:
		typ := typeBefore(s, m.From)
		return b.Insert(m.From, typ...), say(name, name+1, fmt.Sprintf("insert '%s' before it", repair.Spell(typ)), "the parameter %s has no type", s.Quoted(name))
	case errors.RepeatedType:
		d := say(m.From, m.To, "remove it", "a declaration names its type only once")
		if !sameTypeAsDeclaration(s, m) || s.StartsLine(m.From) {
			d.Span, d.Help = s.Token(m.From-1).Span, "replace it with ';' to start another"
			return b.Replace(m.From-1, m.From, lexer.Semicolon), d
		}
		return b.Replace(m.From, m.To), d
	case errors.TrailingComma:
		return b.Remove(m.From), say(m.From, m.To, "remove it", "nothing follows this ','")
	case errors.ElseWithoutIf:
		return mendElse(s, b, m.From)
	case errors.BareCondition:
		return b.Insert(m.From, lexer.LParen).Insert(m.To, lexer.RParen),
			say(m.From, m.To, "put '(' and ')' around it", "the whole condition of %s goes in parentheses", s.Quoted(m.From-1))
	case errors.ForCommas:
		return mendForCommas(s, b, m)
	case errors.ForSemicolon:
		return b.Remove(m.To - 1), say(m.To-1, m.To, "remove it", "the last clause of a 'for' takes no ';'")
	case errors.ReversedOperator:
		op := orEqual(s.Kind(m.From + 1))
		return b.Replace(m.From, m.To, op), say(m.From, m.To, "write "+kind.Quote(op), "'=%s' is written %s", s.Kind(m.From+1), kind.Quote(op))
	case errors.EmptyBrackets:
		if isWholeArray(s, m) {
			return b.Replace(m.From, m.To), say(m.From, m.To, "remove '[]'", "an array is passed by its name alone")
		}
		return b.Insert(m.From+1, lexer.Ident), say(m.From, m.To, "", "expected an index between '[' and ']'")
	case errors.FunctionCast:
		return b.Insert(m.From, lexer.LParen).Insert(m.From+1, lexer.RParen),
			say(m.From, m.From+1, fmt.Sprintf("write '(%s)'", s.Kind(m.From)), "a cast has its type in parentheses")
	case errors.TypedArgument:
		for s.Kind(name) != lexer.Ident || s.Kind(name-1) == lexer.Struct {
			name++
		}
		if b = b.Replace(m.From, name); name+1 < m.To {
			b = b.Replace(name+1, m.To)
		}
		return b, say(m.From, name, "remove it", "an argument of a call takes no type")
	}
	return b, errors.Diagnostic{}
}

// typeBefore returns the type of the last parameter before index i, as int a, b means it; or int.
func typeBefore(s *site.Site, i int) (kinds []lexer.Kind) {
	for ; i > 0 && s.Kind(i) != lexer.LParen && (kinds == nil || s.Kind(i).IsSpecifier()); i-- {
		if k := s.Kind(i); k.IsSpecifier() && k != lexer.Struct && k != lexer.Void {
			kinds = append([]lexer.Kind{k}, kinds...)
		}
	}
	if kinds == nil {
		return []lexer.Kind{lexer.Int}
	}
	return kinds
}

func sameTypeAsDeclaration(s *site.Site, m mistake.Match) bool {
	start := s.StatementStart(s.Stop())
	if s.InForHeader(s.Stop()) {
		start = s.OpenAt(s.Stop()) + 1
	}
	for i := m.From; i < m.To; i++ {
		if s.Spelling(i) != s.Spelling(start+i-m.From) {
			return false
		}
	}
	return !s.Kind(start + m.To - m.From).IsSpecifier()
}

// isWholeArray reports whether a name and empty brackets are all there is of an argument, and not
// one for which printf wants a number.
func isWholeArray(s *site.Site, m mistake.Match) bool {
	bracket, end := s.Stop()-1, m.To
	for s.Is(end, lexer.LBracket, lexer.RBracket) {
		end += 2
	}
	open := s.OpenAt(bracket)
	wantsNumber := s.Kind(open+1) == lexer.String && !strings.Contains(s.Spelling(open+1), "%s")
	startsArgument := s.Kind(bracket-2) == lexer.Comma || bracket-2 == open
	return s.Inside(bracket) == outline.Arguments && startsArgument && !wantsNumber && (s.Kind(end) == lexer.Comma || s.Kind(end) == lexer.RParen)
}

// orEqual turns < into <=, and > into >=.
func orEqual(k lexer.Kind) lexer.Kind {
	if k == lexer.Greater {
		return lexer.GreaterEqual
	}
	return lexer.LessEqual
}
