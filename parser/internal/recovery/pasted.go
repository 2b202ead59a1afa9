package recovery

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// What slides and word processors make of plain characters.
var lookAlikes = []struct{ typographic, plain string }{
	{"“”„‟″«»", `"`},
	{"‘’‚‛′´", "'"},
	{"‐‑‒–—―−", "-"},
	{"×∗⋅·", "*"}, {"÷∕⁄", "/"}, {"≤⩽", "<="}, {"≥⩾", ">="}, {"≠", "!="}, {"→", "->"},
	{"ˆ", "^"}, {"˜∼", "~"}, {"\u037e", ";"},
}

// plainFor returns what was typed before a character was made typographic.
func plainFor(c rune) (string, bool) {
	switch narrow := width.LookupRune(c).Narrow(); {
	case c < utf8.RuneSelf:
		return "", false
	case unicode.IsSpace(c):
		return " ", true
	case unicode.Is(unicode.Cf, c):
		return "", true
	case narrow != 0 && narrow < utf8.RuneSelf:
		return string(narrow), true
	}
	for _, l := range lookAlikes {
		if strings.ContainsRune(l.typographic, c) {
			return l.plain, true
		}
	}
	return "", false
}

// pastedRepairs retypes the typographic characters on the error's line. They came in one paste,
// so they are one mistake. Those inside a string are text, and stay.
func (r *recoverer) pastedRepairs() (repairs []repair) {
	stop := r.stop()
	first, end := r.lineStart(stop), r.lineEnd(stop)
	for first < end && (r.kind(first) != lexer.Illegal || !strings.ContainsFunc(r.spelling(first), isTypographic)) {
		first++
	}
	if first == end {
		return nil
	}
	edits := retype(r.text, r.span(first, end))
	if len(edits) == 0 {
		return nil
	}
	d := describeFlaw(r.text, lexer.Token{Kind: lexer.Illegal, Span: edits[0].Span})
	switch plain := edits[0].Text; {
	case len(edits) > 1:
		d.Help = "retype it, and the others on this line"
	case plain == "":
		d.Help = "remove it"
	case plain == " ":
		d.Help = "replace it with a space"
	default:
		d.Help = "replace it with " + quoteText(plain)
	}
	repairs = r.rescan(0, d, edits...)

	// Word processors also make one dash of --.
	if dash := edits[0]; dash.Text == "-" {
		d.Help, dash.Text = "replace it with '--'", "--"
		repairs = append(repairs, r.rescan(1, d, append([]errors.Edit{dash}, edits[1:]...)...)...)
	}
	return repairs
}

func isTypographic(c rune) bool {
	_, ok := plainFor(c)
	return ok
}

func retype(text string, span lexer.Span) (edits []errors.Edit) {
	quote, escaped := "", false // the quote that is open
	for i, c := range text[span.Start:span.End] {
		start := span.Start + int32(i)
		plain, typographic := plainFor(c)
		if !typographic {
			plain = string(c)
		}
		outside := quote == ""
		switch {
		case escaped:
			escaped = false
			continue
		case c == '\\':
			escaped = true
		case outside && (strings.HasPrefix(text[start:], "//") || strings.HasPrefix(text[start:], "/*")):
			return edits
		case outside && (plain == `"` || plain == "'"):
			quote = plain
		case plain == quote:
			quote = ""
		}
		if typographic && (outside || quote == "") {
			edits = append(edits, errors.Edit{Span: lexer.Span{Start: start, End: start + int32(utf8.RuneLen(c))}, Text: plain})
		}
	}
	return edits
}
