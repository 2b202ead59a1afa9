package known

import (
	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery/kind"
	"example.com/minic/parser/internal/recovery/outline"
	"example.com/minic/parser/internal/recovery/repair"
	"example.com/minic/parser/internal/recovery/site"
)

// Misunderstandings of where a function starts and ends.

// A ';' makes a prototype of a header, and leaves its body outside:
//
//	int main();
//	{ }
func semicolonBeforeBody(s *site.Site) *repair.Repair {
	semicolon := s.Stop() - 1
	if !s.Is(semicolon-1, lexer.RParen, lexer.Semicolon, lexer.LBrace) || s.Inside(semicolon) != outline.TopLevel || !s.IsWritten(semicolon) {
		return nil
	}
	d := say(errors.ExtraToken, s.Token(semicolon).Span, "remove it", "this ';' comes between a function and its body")
	return ifItWorks(s, repair.On(s).Remove(semicolon).Saying(errors.ByPhrase, repair.Obvious, d))
}

// A header that statements follow is no prototype that lacks its ';':
//
//	int main(void)
//	    show("x");
func bodyWithoutBraces(s *site.Site) *repair.Repair {
	stop := s.Stop()
	header := s.StatementStart(stop)
	if s.Kind(stop-1) != lexer.RParen || s.Inside(stop) != outline.TopLevel || !s.StartsFunction(header) || !s.Allows(stop, lexer.LBrace) {
		return nil
	}
	first, indented := s.Kind(stop), s.StartsLine(stop) && s.Indent(stop) > s.Indent(header)
	isStatement := first == lexer.Ident || kind.StatementWords.Has(first) ||
		(indented || s.Function().Surplus < 0) && (first.IsSpecifier() || kind.Prefixes.Has(first))
	if !isStatement || s.Kind(stop+1) == lexer.LBrace && first != lexer.Do || s.StartsFunction(stop) {
		return nil
	}

	end, open := stop, 0
	for ; s.Kind(end) != lexer.EOF && open >= 0; end++ {
		outdented := s.StartsLine(end) && end > stop && s.Kind(end).IsSpecifier() && s.Indent(end) <= s.Indent(header)
		if outdented && (s.StartsDefinition(end) || open == 0 && (indented || !s.StartsLine(stop))) {
			break
		}
		open += kind.Braces(s.Kind(end))
	}
	b := repair.On(s).Insert(stop, lexer.LBrace)
	if open < 0 {
		return ifItWorks(s, b.Saying(errors.ByPhrase, repair.Obvious, say(errors.MissingToken, b.Span(), "insert '{'", "expected '{' after ')'")))
	}
	d := say(errors.MissingBody, b.Span(), "put '{' here, and '}' after its last statement", "the body of a function needs braces around it")
	last := s.Token(end - 1)
	lineEnd := max(s.Source.Line(last.End).End, last.End)
	if rest := lexer.NewScanner(s.Text[last.End:lineEnd]).Next(); rest.Kind != lexer.EOF {
		lineEnd = last.End
	}
	d.Fix = []errors.Edit{{Span: b.Span(), Text: " {"}, repair.InsertText(lineEnd, s.Newline()+s.Margin(header)+"}")}
	r := b.Saying(errors.ByPhrase, repair.Obvious, d)
	if r.CloseAt = end; !indented || first.IsSpecifier() {
		r = r.Unless("or the body ends elsewhere")
	}
	if open > 0 || last.Kind == lexer.Illegal {
		r = r.WithoutFix()
	}
	return ifItWorks(s, r)
}

// A statement between functions, where no brace is too many:
//
//	int f(void);
//	show("x");
func outsideFunction(s *site.Site) *repair.Repair {
	stop := s.Stop()
	if s.Inside(stop) != outline.TopLevel || !s.BetweenItems(stop) || s.Kind(stop-1) == lexer.Error {
		return nil
	}
	help := "move it into one"
	switch next := s.Kind(stop + 1); {
	case kind.StatementWords.Has(s.Kind(stop)):
	case s.Kind(stop) != lexer.Ident:
		return nil
	case next == lexer.LParen:
		closer := s.Partner(stop+1, stop+site.Horizon)
		if closer < 0 || s.Kind(closer+1) != lexer.Semicolon || s.Kind(stop+2).IsSpecifier() {
			return nil // it is a function without a return type
		}
	case next == lexer.Assign && !s.IsDeclared(s.Spelling(stop)):
		help = "move it into one, or give the variable a type"
	case !next.IsAssignment() && !kind.Suffixes.Has(next):
		return nil
	}
	if s.Function().Surplus < 0 {
		return nil
	}
	return skipping(s, say(errors.OutsideFunction, s.Token(stop).Span, help, "a statement cannot stand outside a function"))
}
