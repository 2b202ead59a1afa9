package recovery

import (
	"fmt"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// Words from other languages.
var synonyms = map[string][]lexer.Kind{
	"and": {lexer.AndAnd}, "or": {lexer.OrOr}, "not": {lexer.Not}, "mod": {lexer.Percent},
	"elif": {lexer.Else, lexer.If}, "elsif": {lexer.Else, lexer.If},
	"then":    {},
	"integer": {lexer.Int}, "boolean": {lexer.Bool}, "character": {lexer.Char},
}

// spellingRepairs proposes what the token at index i may be a slip of the fingers for.
func (r *recoverer) spellingRepairs(i int) []repair {
	repairs := r.joinWithNext(i)
	if r.kind(i) != lexer.Ident {
		return repairs
	}
	word := r.spelling(i)
	lower := strings.ToLower(word)
	propose := func(cost int, kinds ...lexer.Kind) {
		if len(kinds) == 0 {
			repairs = append(repairs, r.deletion(i, cost))
			return
		}
		w := r.rewrite().replace(i, i+1, kinds...)
		repairs = append(repairs, w.repair(errors.ByPhrase, r.spellingCost(i, cost, kinds[len(kinds)-1]), func() errors.Diagnostic {
			return r.misspelt(i, spell(kinds))
		}))
	}
	if kinds, ok := synonyms[lower]; ok {
		propose(misspeltCost, kinds...)
	}
	for k := lexer.Void; k.IsKeyword(); k++ {
		switch keyword := k.String(); {
		case lower == keyword:
			propose(miscasedCost, k)
		case withinEditDistance(lower, keyword, 1):
			propose(misspeltCost+shortWordCost(word), k)
		case len(keyword) > 4 && len(word) > 3 && lower[0] == keyword[0] && withinEditDistance(lower, keyword, 2):
			propose(badlyMisspeltCost, k)
		}
		if rest, ok := strings.CutPrefix(word, k.String()); ok && rest != "" {
			repairs = append(repairs, r.splitAfter(i, k, rest)...)
		}
	}
	return repairs
}

func (r *recoverer) misspelt(i int, meant string) errors.Diagnostic {
	return errors.Diagnostic{
		Code: errors.MisspeltKeyword, Message: fmt.Sprintf("expected '%s', found %s", excerpt(meant), r.quoted(i)),
		Span: r.token(i).Span, Help: fmt.Sprintf("write '%s'", excerpt(meant)),
	}
}

// splitAfter proposes the space that elseif, return0 or intmain lacks.
func (r *recoverer) splitAfter(i int, keyword lexer.Kind, rest string) []repair {
	t, second := r.token(i), lexer.NewScanner(rest).Next()
	if second.Kind == lexer.Illegal || t.Start == t.End {
		return nil
	}
	cut, cost := t.End-int32(len(rest)), gluedNameCost
	if second.Kind.IsKeyword() {
		cost = miscasedCost
	}
	return []repair{{
		from: i, to: i + 1, cost: r.spellingCost(i, cost, second.Kind), strategy: errors.ByPhrase,
		with: []lexer.Token{{Kind: keyword, Span: lexer.Span{Start: t.Start, End: cut}}, {Kind: second.Kind, Span: lexer.Span{Start: cut, End: t.End}}},
		explain: func() errors.Diagnostic {
			d := r.misspelt(i, keyword.String()+" "+rest)
			d.Fix = []errors.Edit{{Span: point(cut), Text: " "}}
			return d
		},
	}}
}

// joinWithNext proposes the keyword or operator that two tokens make without the space between.
func (r *recoverer) joinWithNext(i int) []repair {
	if r.startsLine(i+1) || r.touches(i+1) || isOperand(r.kind(i)) && r.kind(i) != lexer.Ident {
		return nil
	}
	joined := r.spelling(i) + r.spelling(i+1)
	t := lexer.NewScanner(joined).Next()
	if t.Start > 0 || int(t.End) < len(joined) || t.Kind < lexer.Void {
		return nil
	}
	return []repair{r.rewrite().replace(i, i+2, t.Kind).repair(errors.ByPhrase, splitCost, func() errors.Diagnostic {
		return errors.Diagnostic{
			Code: errors.SplitToken, Message: fmt.Sprintf("'%s' is written without a space", joined),
			Span: r.span(i, i+2), Help: "remove the space",
		}
	})}
}

// withinEditDistance reports whether the Damerau–Levenshtein distance between a and b is at most
// slips. A slip is a letter added, dropped or changed, or two swapped.
func withinEditDistance(a, b string, slips int) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	switch {
	case a == "" || b == "":
		return len(a)+len(b) <= slips
	case slips == 0 || len(a) > len(b)+slips || len(b) > len(a)+slips:
		return false
	case len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] && withinEditDistance(a[2:], b[2:], slips-1):
		return true
	}
	return withinEditDistance(a[1:], b, slips-1) || withinEditDistance(a, b[1:], slips-1) || withinEditDistance(a[1:], b[1:], slips-1)
}
