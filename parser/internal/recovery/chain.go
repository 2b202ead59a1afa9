package recovery

import (
	"cmp"
	"slices"

	"example.com/minic/errors"
)

// One statement may need several repairs, as f(a b c) does. They still make one message.

// followUp makes a repair for a moment, to search for the ones that must follow it.
func (r *recoverer) followUp(first repair, spent, limit int) (plan, bool) {
	p := r.planOf(first, first.cost+chained)
	defer r.apply(first)()
	outcome := going
	for outcome == going {
		outcome = r.advance(shortStride)
	}
	if outcome != stuck {
		return plan{}, false
	}
	rest, ok := r.search(spent, limit-p.score)
	p.repairs, p.score = append(p.repairs, rest.repairs...), p.score+rest.score
	for _, d := range rest.diagnostics {
		p.diagnostics = merge(p.diagnostics, d)
	}
	return p, ok
}

// merge folds what else one statement needs into its first message, as notes. A malformed token or a
// misspelt keyword owes nothing to another mistake, and so keeps a message of its own.
func merge(diagnostics []errors.Diagnostic, next errors.Diagnostic) []errors.Diagnostic {
	if len(diagnostics) == 0 || diagnostics[0].Code == errors.MisspeltKeyword || next.Code == errors.MisspeltKeyword {
		return append(diagnostics, next)
	}
	first := &diagnostics[0]
	switch next.Code {
	case errors.BadNumber, errors.BadEscape, errors.BadCharacter, errors.PastedCharacter, errors.NotMiniC:
		if next.Code != first.Code || next.Fix == nil {
			return append(diagnostics, next)
		}
	}
	note := errors.Note{Span: next.Span, Message: "also: " + next.Message}
	first.Notes = append(append(first.Notes, note), next.Notes...)
	if first.Fix == nil || next.Fix == nil {
		first.Fix = nil // half a fix would only move the error
	} else {
		first.Fix = joinFixes(first.Fix, next.Fix)
	}
	return diagnostics
}

// joinFixes puts edits in order. Each was spelt as if its neighbours stayed, so where two meet they
// become one, with a space to keep the tokens apart.
func joinFixes(a, b []errors.Edit) (joined []errors.Edit) {
	edits := slices.Concat(a, b)
	slices.SortStableFunc(edits, func(x, y errors.Edit) int { return cmp.Compare(x.Span.Start, y.Span.Start) })
	for _, e := range edits {
		last := len(joined) - 1
		if last < 0 || joined[last].Span.End < e.Span.Start {
			joined = append(joined, e)
			continue
		}
		left := &joined[last]
		if left.Text == "" || e.Text == "" || merges(left.Text, e.Text) {
			left.Text += " "
		}
		left.Text, left.Span.End = left.Text+e.Text, max(left.Span.End, e.Span.End)
	}
	return joined
}
