package lexical

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/pasted"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery/kind"
	"example.com/minic/parser/internal/recovery/outline"
	"example.com/minic/parser/internal/recovery/repair"
	"example.com/minic/parser/internal/recovery/site"
)

// strayRepairs drops a run of stray characters, or reads one as the key that it is taken for.
func strayRepairs(s *site.Site) (repairs []repair.Repair) {
	stop := s.Stop()
	d := Describe(s.Text, s.Token(stop))
	if r, ok := nonASCIIName(s, d); ok {
		return []repair.Repair{r}
	}
	if s.Spelling(stop) == `\` && s.Touches(stop+1) && len(s.Spelling(stop+1)) == 1 && strings.ContainsAny(s.Spelling(stop+1), "abfnrtv0") {
		return escapeOutsideQuotes(s)
	}
	end := stop + 1
	for end < stop+site.Horizon && s.Touches(end) && s.Flaw(end) == lexer.StrayCharacter {
		end++
	}
	d.Span = s.Span(stop, end)

	// It may stand for an operator, an operand or the statement's end, but there is no telling which.
	for _, k := range (kind.Set{lexer.Slash, lexer.Ident, lexer.Semicolon}) {
		with := []lexer.Token{{Kind: k, Span: d.Span}}
		repairs = append(repairs, repair.Repair{From: stop, To: end, With: with, Cost: repair.Rare, Strategy: errors.ByScanner}.Saying(d))
	}
	meant, ok := map[string]string{`\`: "/", `\\`: "//", "$": "&", "@": "&"}[s.Source.Slice(d.Span)]
	if ok && (meant != "&" || s.Inside(stop) == outline.Arguments && s.Kind(stop-1) == lexer.Comma) {
		d.Help = "replace it with " + display.Quote(meant)
		repairs = append(repairs, repair.Rescan(s, repair.Usual-1, d, errors.Edit{Span: d.Span, Text: meant})...)
	}
	d.Help = "remove it"
	return append(repairs, repair.On(s).Replace(stop, end).Saying(errors.ByScanner, repair.Usual, d))
}

// An escape belongs in some string, and neither dropping nor turning its backslash would put it there:
//
//	printf("%d", total\n);
func escapeOutsideQuotes(s *site.Site) (repairs []repair.Repair) {
	stop := s.Stop()
	d := errors.Diagnostic{Code: errors.MissingQuotes, Span: s.Span(stop, stop+2), Help: "move it into the string"}
	d.Message = "'" + s.Source.Slice(d.Span) + "' is an escape only between quotes"
	for _, b := range []repair.Builder{repair.On(s).Replace(stop, stop+2), repair.On(s).Replace(stop, stop+2, lexer.Ident)} {
		repairs = append(repairs, b.Saying(errors.ByScanner, repair.Usual+1, d).WithoutFix())
	}
	return repairs
}

// nonASCIIName reads café as one name. Only its first use is reported.
func nonASCIIName(s *site.Site, d errors.Diagnostic) (repair.Repair, bool) {
	isLetter := func(i int) bool {
		c, _ := utf8.DecodeRuneInString(s.Spelling(i))
		return unicode.IsLetter(c) || unicode.IsDigit(c) || unicode.IsMark(c) || c == '_' || c == '$' && s.Touches(i) && s.Kind(i-1) == lexer.Ident
	}
	from, to := s.Stop(), s.Stop()+1
	if !isLetter(from) || d.Code == errors.PastedCharacter {
		return repair.Repair{}, false
	}
	if s.Touches(from) && isLetter(from-1) && from > s.Floor {
		from--
	}
	for s.Touches(to) && isLetter(to) {
		to++
	}
	name := lexer.Token{Kind: lexer.Ident, Span: s.Span(from, to)}
	r := repair.Repair{From: from, To: to, With: []lexer.Token{name}, Cost: repair.Common, Strategy: errors.ByScanner}
	c, _ := utf8.DecodeRuneInString(s.Spelling(s.Stop()))
	d.Span, d.Message = name.Span, "a name cannot hold "+pasted.Name(c)
	return r.Saying(d).OnceFor(s.Source.Slice(name.Span)), true
}
