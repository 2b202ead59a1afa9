package recovery

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// A Log is what a trace needs: the tokens as recovery left them, and what it did to them.
type Log struct {
	Tokens    []lexer.Token // the last is EOF; if parsing ended early, the one before it is where
	Spellings []string
	Events    []Event // in source order
}

// An Event is an error, or a repair.
type Event struct {
	Offset int32 // of the first token that it concerns
	Text   string
}

// Record is [Run] for a trace.
func Record(src *lexer.Source, parser Parser, options Options) (Log, errors.Report) {
	r := newRecoverer(src, parser, options)
	r.log = &Log{}
	_, report := r.run()
	end := int32(len(r.text))
	r.log.Tokens = append(r.log.Tokens, lexer.Token{Kind: lexer.EOF, Span: point(end)})
	r.log.Spellings = append(r.log.Spellings, lexer.EOF.String())
	slices.SortStableFunc(r.log.Events, func(a, b Event) int { return cmp.Compare(a.Offset, b.Offset) })
	return *r.log, report
}

// logTokens records the first n tokens.
func (r *recoverer) logTokens(n int) {
	if r.log == nil || r.abandoned {
		return
	}
	for i, t := range r.slice(0, n) {
		if t.Kind != lexer.EOF {
			r.log.Tokens, r.log.Spellings = append(r.log.Tokens, t), append(r.log.Spellings, r.shown(t, r.spelling(i)))
		}
	}
}

// logEnd records the tokens up to the stop, where parsing ends, and the diagnostic that says why.
func (r *recoverer) logEnd() {
	if r.log == nil {
		return
	}
	r.logTokens(r.stop() + 1)
	if r.kind(r.stop()) != lexer.EOF {
		r.log.Tokens[len(r.log.Tokens)-1].Kind = lexer.Illegal
	}
	if !r.truncated {
		r.logErrors(r.token(r.stop()).Start, r.diagnostics[len(r.diagnostics)-1:])
	}
}

func (r *recoverer) logErrors(offset int32, diagnostics []errors.Diagnostic) {
	for _, d := range diagnostics {
		r.log.Events = append(r.log.Events, Event{offset, "error: " + d.Message})
	}
}

// logRepair records a repair that is about to be made, after the errors that called for it.
func (r *recoverer) logRepair(rep repair, diagnostics []errors.Diagnostic) {
	if r.log == nil {
		return
	}
	var before, after []string
	for i := rep.from; i < rep.to; i++ {
		before = append(before, r.shown(r.token(i), r.spelling(i)))
	}
	offset := r.token(rep.from).Start
	for _, t := range rep.with {
		after, offset = append(after, r.shown(t, cmp.Or(rep.respelt[t], r.src.Slice(t.Span)))), min(offset, t.Start)
	}
	old, text := excerpt(strings.Join(before, " ")), excerpt(strings.Join(after, " "))
	what := fmt.Sprintf("replace '%s' with '%s'", old, text)
	if before == nil {
		what = fmt.Sprintf("insert '%s'", text)
	} else if after == nil {
		what = fmt.Sprintf("delete '%s'", old)
	}
	r.logErrors(offset, diagnostics)
	r.log.Events = append(r.log.Events, Event{offset, fmt.Sprintf("recover (%s): %s", rep.strategy, what)})
}

// shown spells a token that recovery may have made: only names and literals have a text of their own.
func (r *recoverer) shown(t lexer.Token, text string) string {
	if t.Kind == lexer.Error || t.Kind >= lexer.Void {
		return t.Kind.String()
	}
	return text
}
