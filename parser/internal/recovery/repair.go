package recovery

import (
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/arena"
)

// A repair replaces the tokens from index from up to index to. Every strategy proposes these.
type repair struct {
	from, to int
	with     []lexer.Token
	respelt  map[lexer.Token]string // the text of those new tokens whose span does not hold it
	cost     int                    // how unlikely a mistake it assumes; see costs.go
	strategy errors.Strategy

	// explain is called only on the few repairs that get far. It is nil for one that follows from
	// a mistake that has been reported.
	explain func() errors.Diagnostic
}

// A plan is the repairs for one error, to be made in order, and what to say about them.
type plan struct {
	repairs     []repair
	diagnostics []errors.Diagnostic
	score       int
}

func (r *recoverer) planOf(rep repair, score int) plan {
	p := plan{repairs: []repair{rep}, score: score}
	if rep.explain != nil {
		d := rep.explain()
		d.Strategy = rep.strategy
		p.diagnostics = []errors.Diagnostic{d}
	}
	return p
}

func (r *recoverer) carryOut(p plan) {
	for _, rep := range p.repairs {
		r.apply(rep)
		for t, text := range rep.respelt {
			if r.nodes.Respelt == nil {
				r.nodes.Respelt = map[lexer.Token]string{}
			}
			r.nodes.Respelt[t] = text
		}
	}
	for _, d := range p.diagnostics {
		r.report(d)
	}
}

// apply makes a repair, and returns a function that takes it back.
func (r *recoverer) apply(rep repair) (undo func()) {
	for r.stop() < rep.from {
		r.take()
	}
	stop, floor, old := r.stop(), r.floor, slices.Clone(r.slice(rep.from, rep.to))
	r.replace(rep.from, rep.to, rep.with)
	r.marks = r.marks[:rep.from]
	if r.floor >= rep.to {
		r.floor += len(rep.with) - len(old)
	}
	r.floor = max(r.floor, rep.from+len(rep.with))

	return func() {
		r.replace(rep.from, rep.from+len(rep.with), old)
		r.marks, r.floor = r.marks[:rep.from], floor
		for r.stop() < stop {
			r.take()
		}
	}
}

// A rewrite builds a repair from changes to single tokens, made from left to right, and works out
// the same changes to the text.
type rewrite struct {
	r       *recoverer
	changes []change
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

// repair finishes the rewrite. explain's diagnostic gets the fix, unless a name had to be made up.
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
	invented := rep.respelt != nil
	rep.explain = func() errors.Diagnostic {
		d := explain()
		if d.Fix == nil && !invented {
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
	if len(c.kinds) == 0 && !r.startsLine(c.to) && (r.startsLine(c.from) || !r.touches(c.from)) {
		edit.Span.End += int32(len(r.gap(c.to)) - len(strings.TrimLeft(r.gap(c.to), " ")))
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
