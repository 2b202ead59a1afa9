package recovery

import (
	"fmt"
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
	"example.com/minic/lexer"
)

// One quote too many or too few turns the rest of its line inside out, so these repairs edit the
// text and scan the line again.

const longestQuotedLine = 1000

func (r *recoverer) quoteRepairs() []repair {
	stop := r.stop()
	from, to := r.lineStart(stop), r.lineEnd(stop)
	if line := r.span(from, to); r.kind(stop) == lexer.EOF || line.End-line.Start > longestQuotedLine {
		return nil
	}
	repairs := slices.Concat(r.escapeInnerQuotes(from, to), r.addBothQuotes(to))
	for i := stop; i < to; i++ {
		if flaw := r.flaw(i); flaw == lexer.UnclosedString || flaw == lexer.UnclosedCharacter {
			repairs = append(repairs, r.balanceQuotes(from, i)...)
		}
	}
	return repairs
}

// balanceQuotes proposes one quote more or less on a line whose token at index open is unclosed.
func (r *recoverer) balanceQuotes(from, open int) (repairs []repair) {
	t, stop := r.token(open), r.stop()
	d, mark := describeFlaw(r.text, t), r.text[t.Start:t.Start+1]
	closeAt := func(cost int, offset int32) {
		d := d
		if offset > t.Start {
			d.Notes = []errors.Note{{Span: lexer.Span{Start: t.Start, End: t.Start + 1}, Message: "it starts here"}}
		} else {
			d.Message = "a quote is missing on this line"
		}
		d.Span, d.Help = point(offset), "insert "+display.Quote(mark)
		repairs = append(repairs, r.rescan(cost, d, insertText(offset, mark))...)
	}

	for i := t.Start + 1; i <= t.End; i++ {
		if cost := closingCost(r.text[t.Start:i], r.text[i:t.End]); cost < never && open == stop {
			closeAt(cost, i)
		}
	}
	if next := r.lineEnd(open+1) - 1; mark == `"` && open == stop && r.flaw(next) == lexer.UnclosedString {
		repairs = append(repairs, r.splitString(open)...)
	}
	if mark == "'" && r.token(open-1).End == t.Start && open > from { // x == a';
		closeAt(4, t.Start-1)
	}
	for i := from; i <= stop && i < open; i++ { // puts(hello");
		if before := r.kind(i - 1); before == lexer.LParen || before == lexer.Comma || before == lexer.Assign {
			closeAt(4, r.token(i).Start)
		}
	}
	for i := from; i < open; i++ { // printf("%d, x, "!");
		if t := r.token(i); t.Kind == lexer.String && mark == `"` {
			for j := t.Start + 1; j < t.End; j++ {
				if r.text[j] == ',' {
					closeAt(6, j)
				}
			}
		}
	}

	for i := r.token(from).Start; i < t.End; i++ {
		if r.text[i] == mark[0] && (i == 0 || r.text[i-1] != '\\') {
			span := lexer.Span{Start: i, End: i + 1}
			d := errors.Diagnostic{Code: d.Code, Message: "this quote has no partner", Span: span, Help: "remove it"}
			cost := 5
			if i == t.Start && open > from && r.touches(open) && r.endsOperand(min(open, stop)-1) && !r.is(open-3, lexer.Ident, lexer.LParen, lexer.Ident) {
				cost = 1 // it follows something that is complete
			}
			repairs = append(repairs, r.rescan(cost, d, errors.Edit{Span: span})...)
		}
	}
	return repairs
}

// splitString makes two strings side by side of one that runs on to the next line.
func (r *recoverer) splitString(open int) []repair {
	t := r.token(open)
	end := insertText(t.End, `"`)
	if strings.HasSuffix(r.spelling(open), `\`) {
		end.Span.Start--
	}
	d := errors.Diagnostic{
		Code: errors.UnclosedString, Message: "a string cannot run on to the next line",
		Span: end.Span, Help: "close it here, and open another there",
	}
	return r.rescan(3, d, end, insertText(r.token(open+1).Start, `"`))
}

// closingCost is the cost of ending an unclosed string or character constant between two texts.
func closingCost(quoted, rest string) int {
	if quoted[0] == '\'' {
		if len(quoted) == 2 || len(quoted) == 3 && quoted[1] == '\\' {
			return 2
		}
		return never
	}
	wanted := conversions(quoted)
	switch {
	case strings.HasSuffix(quoted, " ") && rest != "" && rest[0] != ',' && rest[0] != ')':
		return never
	case rest == "" && strings.HasSuffix(quoted, "{"):
		return never // that is code
	case rest == "":
		return 5
	case rest[0] == ',' && wanted > 0 && wanted == strings.Count(rest, ","):
		return 1
	case rest[0] == ')' && wanted == 0, rest[0] == ';':
		return 2
	case rest[0] == ',' || rest[0] == ')':
		return 3
	}
	return never
}

// escapeInnerQuotes takes everything from a string's first quote to a later one for one string.
func (r *recoverer) escapeInnerQuotes(from, to int) (repairs []repair) {
	first := r.stop() - 1
	for first >= from && r.kind(first) != lexer.String {
		first--
	}
	for first > from && r.kind(first-1) == lexer.String {
		first--
	}
	if first < from || !r.touches(first+1) && r.kind(r.stop()) != lexer.Illegal && first+1 == r.stop() && !r.touches(first+2) {
		return nil
	}
	var escapes []errors.Edit
	for i, end := r.token(first).Start+1, r.token(to-1).End; i < end; i++ {
		switch r.text[i] {
		case '\\':
			i++
		case '"':
			if len(escapes) > 0 && i >= r.token(r.stop()).Start {
				quote := escapes[0].Span.Start
				d := errors.Diagnostic{
					Code: errors.UnescapedQuote, Message: "this quote ends the string early",
					Span: lexer.Span{Start: quote, End: quote + 1}, Help: `write \" for each quote inside a string`,
				}
				cost := 3
				if r.kind(first+1) == lexer.Comma || r.kind(first+1) == lexer.RParen {
					cost = 12 // it looks properly ended
				}
				repairs = append(repairs, r.rescan(cost, d, slices.Clone(escapes)...)...)
			}
			escapes = append(escapes, insertText(i, `\`))
		}
	}
	return repairs
}

// addBothQuotes proposes quotes around a lone symbol, an escape, or a format.
func (r *recoverer) addBothQuotes(lineEnd int) (repairs []repair) {
	stop := r.stop()
	propose := func(cost, from, to int, mark string) {
		span := r.span(from, to)
		text := excerpt(r.src.Slice(span))
		d := errors.Diagnostic{
			Code: errors.MissingQuotes, Message: fmt.Sprintf("%s needs quotes around it", text),
			Span: span, Help: "write " + mark + text + mark,
		}
		repairs = append(repairs, r.rescan(cost, d, insertText(span.Start, mark), insertText(span.End, mark))...)
	}
	startsValue := func(i int) bool {
		before := r.kind(i - 1)
		return before == lexer.LParen || before == lexer.Comma || before == lexer.Case || before == lexer.Assign || isComparison(before)
	}
	firstArgument := r.inside(stop) == arguments && r.openAt(stop) == stop-1

	switch spelling := r.spelling(stop); {
	case spelling == `\` && r.touches(stop+1) && len(r.spelling(stop+1)) == 1 && !firstArgument:
		propose(2, stop, stop+2, "'")
	case firstArgument && (spelling == `\` || spelling == "%"):
		for end := stop + 2; end < lineEnd; end++ {
			if k := r.kind(end); k == lexer.Comma || k == lexer.RParen {
				propose(3, stop, end, `"`)
			}
		}
	case len(spelling) == 1 && r.kind(stop) == lexer.Illegal && startsValue(stop):
		propose(5, stop, stop+1, "'")
	}
	for i := max(stop-1, r.floor); i <= stop; i++ { // putchar(*)
		if k := r.kind(i); k.Precedence() > lexer.Assign.Precedence() && k != lexer.And && len(k.String()) == 1 && startsValue(i) && isTerminator(r.kind(i+1)) {
			propose(6, i, i+1, "'")
		}
	}
	return repairs
}

func isTerminator(k lexer.Kind) bool {
	return k == lexer.RParen || k == lexer.Semicolon || k == lexer.Colon || k == lexer.Comma
}
