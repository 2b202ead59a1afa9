package recovery

import (
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// rescan proposes edits to the text of a line or two, for when they change where tokens start and end.
// The edits are in order, and become d's fix. It proposes nothing if they touch an earlier repair.
func (r *recoverer) rescan(cost int, d errors.Diagnostic, edits ...errors.Edit) []repair {
	from, last := r.stop(), edits[len(edits)-1].Span
	for from > 0 && r.token(from-1).End >= edits[0].Span.Start && from > r.floor {
		from--
	}
	to := r.lineEnd(r.stop())
	if r.kind(to) != lexer.EOF && last.Start >= r.token(to).Start {
		to = r.lineEnd(to)
	}
	old := r.span(from, to)
	if edits[0].Span.Start < old.Start || last.End > old.End {
		return nil
	}

	var text strings.Builder
	copied := old.Start
	for _, e := range edits {
		text.WriteString(r.text[copied:e.Span.Start] + e.Text)
		copied = e.Span.End
	}
	text.WriteString(r.text[copied:old.End])
	edited := text.String()

	// source maps an offset in the edited text back. New text stands for what it replaced.
	source := func(offset int32, isEnd bool) int32 {
		offset += old.Start
		for _, e := range edits {
			newEnd := e.Span.Start + int32(len(e.Text))
			switch {
			case offset < e.Span.Start || offset == e.Span.Start && (isEnd || e.Text != ""):
				return offset
			case offset < newEnd:
				return e.Span.End
			}
			offset += e.Span.End - newEnd
		}
		return offset
	}

	d.Fix = edits
	rep := repair{from: from, to: to, cost: cost, strategy: errors.ByScanner, respelt: map[lexer.Token]string{}}
	rep.explain = func() errors.Diagnostic { return d }
	scanner := lexer.NewScanner(edited)
	for t := scanner.Next(); t.Kind != lexer.EOF; t = scanner.Next() {
		spelling := edited[t.Start:t.End]
		t.Span = lexer.Span{Start: source(t.Start, false), End: source(t.End, true)}
		if t.Kind == lexer.Illegal && !slices.Contains(r.slice(from, to), t) {
			return nil // the edits only move the trouble
		}
		if spelling != r.src.Slice(t.Span) {
			rep.respelt[t] = spelling
		}
		rep.with = append(rep.with, t)
	}

	// What scans as before is not part of the repair, and may hold a mistake of its own.
	for n := len(rep.with); n > 0 && rep.to > r.stop()+1 && rep.with[n-1] == r.token(rep.to-1) && rep.with[n-1].Start >= last.End; n-- {
		rep.with, rep.to = rep.with[:n-1], rep.to-1
	}
	return []repair{rep}
}

func insertText(offset int32, text string) errors.Edit {
	return errors.Edit{Span: point(offset), Text: text}
}
