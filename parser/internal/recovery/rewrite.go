package recovery

import (
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/arena"
)

// A rewrite builds a repair from changes to single tokens, made from left to right, and works out
// the same changes to the text.
type rewrite struct {
	r       *recoverer
	changes []change
	guess   bool // it gets the parser going, but is no fix
}

// A change replaces the tokens from index from up to index to by tokens of some kinds.
type change struct {
	from, to int
	kinds    []lexer.Kind
}

func (r *recoverer) rewrite() rewrite { return rewrite{r: r} }

func (w rewrite) replace(from, to int, kinds ...lexer.Kind) rewrite {
	w.changes = append(slices.Clip(w.changes), change{from, to, kinds})
	return w
}

func (w rewrite) insert(at int, kinds ...lexer.Kind) rewrite { return w.replace(at, at, kinds...) }
func (w rewrite) remove(at int) rewrite                      { return w.replace(at, at+1) }

// repair finishes the rewrite. explain's diagnostic gets the fix, unless that is a guess.
func (w rewrite) repair(strategy errors.Strategy, cost int, explain func() errors.Diagnostic) repair {
	rep := repair{from: w.changes[0].from, to: w.changes[0].from, cost: cost, strategy: strategy}
	for _, c := range w.changes {
		rep.with = append(rep.with, w.r.slice(rep.to, c.from)...)
		rep.to = c.to
		for _, kind := range c.kinds {
			t := lexer.Token{Kind: kind, Span: w.r.spanOf(c)}
			if kind == lexer.Ident {
				rep.respelt = map[lexer.Token]string{t: arena.Missing}
			}
			rep.with = append(rep.with, t)
		}
	}
	guess := w.guess || rep.respelt != nil
	rep.explain = func() errors.Diagnostic {
		d := explain()
		if d.Fix == nil && !guess {
			for _, c := range w.changes {
				d.Fix = append(d.Fix, w.r.textEdit(c))
			}
		}
		return d
	}
	return rep
}

// spanOf returns the text that a change replaces. An insertion goes right after the token before
// it, unless it starts something, and so belongs with the token after it.
func (r *recoverer) spanOf(c change) lexer.Span {
	if c.from < c.to {
		return r.span(c.from, c.to)
	}
	k := c.kinds[0]
	starts := k.IsKeyword() || k == lexer.LParen && len(c.kinds) == 1 && !r.startsLine(c.from)
	if c.from == 0 || starts && r.kind(c.from) != lexer.EOF {
		return point(r.token(c.from).Start)
	}
	return point(r.token(c.from - 1).End)
}

// span returns the text of the tokens from index from up to index to.
func (r *recoverer) span(from, to int) lexer.Span {
	return lexer.Span{Start: r.token(from).Start, End: r.token(to - 1).End}
}

func point(offset int32) lexer.Span { return lexer.Span{Start: offset, End: offset} }

// textEdit spells a change so that it scans as the tokens that were tried.
func (r *recoverer) textEdit(c change) errors.Edit {
	edit := errors.Edit{Span: r.spanOf(c), Text: spell(c.kinds)}
	if len(c.kinds) == 0 {
		edit.Span = r.withSpareSpace(c.from, c.to)
	}
	if edit.Text == "{" && c.from == c.to && r.kind(c.from-1) != lexer.Assign {
		edit.Text = " {"
	}
	// Comments between the tokens are the user's text.
	for i := c.from + 1; i < c.to; i++ {
		if gap := r.gap(i); strings.Trim(gap, " \t") != "" {
			edit.Text += gap
		}
	}

	var left, right string
	if c.from > 0 && r.token(c.from-1).End == edit.Span.Start {
		left = r.spelling(c.from - 1)
	}
	if r.token(c.to).Start == edit.Span.End {
		right = r.spelling(c.to)
	}
	if edit.Text != "" && merges(left, edit.Text) {
		edit.Text = " " + edit.Text
	}
	if edit.Text == "" && merges(left, right) || merges(edit.Text, right) {
		edit.Text += " "
	}
	return edit
}

// withSpareSpace returns the span of some tokens and of the spaces that would be left over without them.
func (r *recoverer) withSpareSpace(from, to int) lexer.Span {
	span, before, after := r.span(from, to), r.gap(from), r.gap(to)
	switch {
	case r.startsLine(to) || r.touches(to) && !r.startsLine(from) && isTerminator(r.kind(to)):
		span.Start -= int32(len(before) - len(strings.TrimRight(before, " \t")))
	case !r.touches(from) || isOpener(r.kind(from-1)):
		span.End += int32(len(after) - len(strings.TrimLeft(after, " ")))
	}
	return span
}

// merges reports whether two pieces of text would run into one token, or open a comment, if joined.
func merges(left, right string) bool {
	if left == "" || right == "" {
		return false
	}
	scanner := lexer.NewScanner(left + right)
	for t := scanner.Next(); t.Kind != lexer.EOF; t = scanner.Next() {
		if int(t.End) >= len(left) {
			return int(t.Start) < len(left) && int(t.End) > len(left)
		}
	}
	return true
}

// spell writes tokens as they would be typed.
func spell(kinds []lexer.Kind) string {
	var text strings.Builder
	for i, k := range kinds {
		if i > 0 && merges(kinds[i-1].String(), k.String()) {
			text.WriteByte(' ')
		}
		text.WriteString(k.String())
	}
	return text.String()
}
