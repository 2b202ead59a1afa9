package recovery

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/pasted"
	"example.com/minic/lexer"
)

func (r *recoverer) flaw(i int) lexer.Flaw {
	flaw, _ := lexer.FlawOf(r.text, r.token(i))
	return flaw
}

// lexicalRepairs is the scanner's own recovery: it proposes what a malformed token was meant to be.
func (r *recoverer) lexicalRepairs() []repair {
	repairs := slices.Concat(r.pastedRepairs(), r.quoteRepairs())
	stop := r.stop()
	t := r.token(stop)
	if t.Kind != lexer.Illegal {
		return repairs
	}
	d, spelling := describeFlaw(r.text, t), r.spelling(stop)
	retypeAs := func(cost int, text string) []repair {
		d.Help = "write " + display.Quote(excerpt(text))
		if text[0] == '"' || text[0] == '\'' {
			d.Help = "write " + excerpt(text)
		}
		return r.rescan(cost, d, errors.Edit{Span: t.Span, Text: text})
	}
	// readAs goes on as if the token were sound, and offers no fix.
	readAs := func(cost int, kind lexer.Kind) repair {
		d := describeFlaw(r.text, t)
		with := []lexer.Token{{Kind: kind, Span: t.Span}}
		return repair{from: stop, to: stop + 1, with: with, cost: cost, strategy: errors.ByScanner, explain: func() errors.Diagnostic { return d }}
	}

	switch r.flaw(stop) {
	case lexer.StrayCharacter:
		return append(repairs, r.strayRepairs(d)...)
	case lexer.BadEscape:
		kind := lexer.Character
		if spelling[0] == '"' {
			kind = lexer.String
		}
		d.Help = `write '\\' for a backslash`
		return slices.Concat(repairs, r.rescan(2, d, doubleBackslashes(r.text, t)...), []repair{readAs(3, kind)})
	case lexer.LongCharacter, lexer.WideCharacter:
		inner := spelling[1 : len(spelling)-1]
		if len(inner) == 2 && inner[0] == '/' {
			repairs = append(repairs, retypeAs(2, `'\`+inner[1:]+"'")...)
		}
		if trimmed := strings.TrimSpace(inner); trimmed != inner {
			repairs = append(repairs, retypeAs(2, "'"+trimmed+"'")...)
		}
		if r.inside(stop) == arguments || r.kind(stop-1) == lexer.Assign {
			repairs = append(repairs, retypeAs(3, `"`+inner+`"`)...)
		}
		return append(repairs, readAs(4, lexer.Character))
	case lexer.EmptyCharacter:
		if strings.HasPrefix(r.text[t.End:], "'") {
			d.Message, d.Help = "a quote between quotes needs a backslash", `write '\''`
			repairs = append(repairs, r.rescan(2, d, insertText(t.Start+1, `\`))...)
		}
		return append(repairs, readAs(4, lexer.Character))
	case lexer.BadSuffix:
		digits := len(spelling) - len(strings.TrimLeft(spelling, "0123456789."))
		if number, name := spelling[:digits], spelling[digits:]; looksLikeProduct(number, name) {
			repairs = append(repairs, retypeAs(3, number+"*"+name)...)
		}
		if r.inForHeader(stop) {
			repairs = append(repairs, retypeAs(4, spelling[:digits]+";"+spelling[digits:])...)
		}
		return append(repairs, readAs(4, lexer.Integer), readAs(4, lexer.Ident))
	case lexer.BadOctalDigit, lexer.NoHexDigits:
		return append(repairs, readAs(2, lexer.Integer))
	case lexer.NoExponentDigits, lexer.ExtraPoint:
		return append(repairs, readAs(2, lexer.Real))
	}
	return repairs
}

// looksLikeProduct tells 4ac from 0b1, 1_000 and 1uu.
func looksLikeProduct(number, name string) bool {
	return strings.Trim(number, "0.") != "" && strings.Trim(name, "uUlLfF") != "" && !strings.ContainsAny(name, "._+-")
}

// doubleBackslashes returns the edits that make every bad escape of a token plain text.
func doubleBackslashes(text string, t lexer.Token) (edits []errors.Edit) {
	for i := t.Start; i < t.End; i++ {
		if text[i] == '\\' {
			if escape := `"` + text[i:min(i+3, t.End)]; isBadEscapeAtStart(escape) {
				edits = append(edits, insertText(i, `\`))
			}
			i++
		}
	}
	return edits
}

func isBadEscapeAtStart(quoted string) bool {
	quoted += ` "`
	flaw, span := lexer.FlawOf(quoted, lexer.NewScanner(quoted).Next())
	return flaw == lexer.BadEscape && span.Start == 1
}

// strayRepairs drops a run of stray characters, or reads one as the key that it is taken for.
func (r *recoverer) strayRepairs(d errors.Diagnostic) (repairs []repair) {
	stop := r.stop()
	if rep, ok := r.nonASCIIName(d); ok {
		return []repair{rep}
	}
	end := stop + 1
	for end < stop+horizon && r.touches(end) && r.flaw(end) == lexer.StrayCharacter {
		end++
	}
	d.Span = r.span(stop, end)
	meant, ok := map[string]string{`\`: "/", `\\`: "//", "$": "&", "@": "&"}[r.src.Slice(d.Span)]
	if ok && (meant != "&" || r.inside(stop) == arguments && r.kind(stop-1) == lexer.Comma) {
		d.Help = "replace it with " + display.Quote(meant)
		repairs = r.rescan(3, d, errors.Edit{Span: d.Span, Text: meant})
	}

	d.Help = "remove it"
	repairs = append(repairs, r.rewrite().replace(stop, end).repair(errors.ByScanner, 4, func() errors.Diagnostic { return d }))
	// It may stand for an operator or an operand, but there is no telling which.
	for _, kind := range []lexer.Kind{lexer.Star, lexer.Ident, lexer.Semicolon} {
		with := []lexer.Token{{Kind: kind, Span: d.Span}}
		repairs = append(repairs, repair{from: stop, to: end, with: with, cost: 7, strategy: errors.ByScanner, explain: func() errors.Diagnostic {
			return errors.Diagnostic{Code: d.Code, Message: d.Message, Span: d.Span}
		}})
	}
	return repairs
}

// nonASCIIName reads café as one name. Only its first use is reported.
func (r *recoverer) nonASCIIName(d errors.Diagnostic) (repair, bool) {
	isLetter := func(i int) bool {
		c, _ := utf8.DecodeRuneInString(r.spelling(i))
		return unicode.IsLetter(c) || unicode.IsDigit(c) || unicode.IsMark(c) || c == '_' || c == '$' && r.touches(i) && r.kind(i-1) == lexer.Ident
	}
	from, to := r.stop(), r.stop()+1
	if !isLetter(from) || d.Code == errors.PastedCharacter {
		return repair{}, false
	}
	if r.touches(from) && isLetter(from-1) && from > r.floor {
		from--
	}
	for r.touches(to) && isLetter(to) {
		to++
	}
	name := lexer.Token{Kind: lexer.Ident, Span: r.span(from, to)}
	rep := repair{from: from, to: to, with: []lexer.Token{name}, cost: 2, strategy: errors.ByScanner}
	if !slices.ContainsFunc(r.diagnostics[:min(len(r.diagnostics), horizon)], func(old errors.Diagnostic) bool {
		return old.Code == d.Code && r.src.Slice(old.Span) == r.src.Slice(name.Span)
	}) {
		c, _ := utf8.DecodeRuneInString(r.spelling(r.stop()))
		d.Span, d.Message = name.Span, "a name cannot hold "+pasted.Name(c)
		rep.explain = func() errors.Diagnostic { return d }
	}
	return rep, true
}
