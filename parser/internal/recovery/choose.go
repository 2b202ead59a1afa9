package recovery

import (
	"cmp"
	"slices"

	"example.com/minic/lexer"
)

// How repairs are judged, in the units of costs.go.
const (
	laterError   = 8  // added if the parser stops again before the horizon,
	laterLineEnd = 4  // or only this if it may just be the next missing ';',
	soonError    = 11 // or this if it stops almost at once
	worstScore   = 24 // at which a repair is less believable than skipping the statement

	// Enough edits can turn anything into a program, so a chain of them has to be cheap.
	chained     = 2  // added for each further repair that one statement needs
	chainBudget = 12 // the most that the repairs of one statement may cost together
	chainsTried = 4  // unfinished repairs that are followed up at each step
)

// choose returns the best plan for the error at the stop.
func (r *recoverer) choose() plan {
	r.errorSteps = 0
	if r.isNotMiniC() {
		return r.planOf(r.panicMode(), 0)
	}
	if best, ok := r.search(0, worstScore); ok {
		return best
	}
	return r.planOf(r.panicMode(), 0)
}

// proposals gathers the repairs of every strategy that is on, cheapest first. Ties keep this order.
func (r *recoverer) proposals() []repair {
	repairs := slices.Concat(r.notMiniCRepairs(), r.lexicalRepairs())
	if r.Productions {
		repairs = append(repairs, r.productionRepairs()...)
	}
	if r.Phrase {
		repairs = append(repairs, r.phraseRepairs()...)
	}
	slices.SortStableFunc(repairs, func(a, b repair) int { return cmp.Compare(a.cost, b.cost) })
	return repairs
}

// search looks for a plan that scores less than limit, after spending so much on this statement.
// Each repair is checked by parsing on: its score is its cost, and more if the parser stops again.
func (r *recoverer) search(spent, limit int) (best plan, found bool) {
	type attempt struct {
		repair
		reach int
	}
	var unfinished []attempt
	for _, rep := range r.proposals() {
		if rep.cost >= limit || spent > 0 && spent+rep.cost > chainBudget || r.errorSteps > stepsPerError {
			break
		}
		past := max(rep.to, r.stop())
		reach := r.reach(rep.from, rep.to, rep.with, past+horizon)
		switch {
		case !r.progresses(rep, reach):
		case reach >= past+horizon:
			return r.planOf(rep, rep.cost), true // nothing dearer can do better, and chains cost more
		case !r.getsClear(rep, reach):
			unfinished = append(unfinished, attempt{rep, reach})
		case rep.cost+r.penalty(past, reach) < limit:
			limit = rep.cost + r.penalty(past, reach)
			best, found = r.planOf(rep, limit), true
		}
	}

	// Those that got further are more likely to be on the right track.
	promise := func(a attempt) int { return a.cost - min(a.reach-r.stop(), 4) }
	slices.SortStableFunc(unfinished, func(a, b attempt) int { return cmp.Compare(promise(a), promise(b)) })
	for _, first := range unfinished[:min(len(unfinished), chainsTried)] {
		if cost := first.cost + chained; cost < limit && spent+cost <= chainBudget && r.errorSteps < stepsPerError {
			if p, ok := r.followUp(first.repair, spent+cost, limit); ok {
				best, found, limit = p, true, p.score
			}
		}
	}
	return best, found
}

// penalty is a guess at the cost of the next error, which the parser met at index reach.
func (r *recoverer) penalty(past, reach int) int {
	switch {
	case r.startsLine(reach) && r.kind(reach-1) != lexer.Semicolon && r.kind(reach-1) != lexer.RBrace:
		return laterLineEnd
	case reach-past <= 2:
		return soonError
	}
	return laterError
}

// progresses reports whether a repair gets past the error, which is why recovery always ends.
// At the end of the file it is enough to close a block.
func (r *recoverer) progresses(rep repair, reach int) bool {
	if r.kind(r.stop()) == lexer.EOF && reach == r.stop() {
		return reach >= rep.to && r.inside(reach) == block && braceSurplus(rep.with) < braceSurplus(r.slice(rep.from, rep.to))
	}
	return reach > r.stop() && reach >= rep.to
}

// getsClear reports whether a repair gets the parser out of the broken statement, so that the next
// error is another mistake and not more of this one.
func (r *recoverer) getsClear(rep repair, reach int) bool {
	if r.kind(r.stop()) == lexer.EOF || rep.explain == nil {
		return true
	}
	open := 0 // parentheses and square brackets
	for i := rep.from; !r.inside(i).holdsItems(); i = r.openAt(i) {
		open += parenBalance(r.kind(r.openAt(i)))
	}
	last := lexer.EOF
	for _, t := range rep.with {
		open, last = open+parenBalance(t.Kind), t.Kind
	}
	if last == lexer.Semicolon && open == 0 && (r.startsLine(rep.to) || r.kind(rep.to).IsKeyword() || reach-rep.to >= 3) {
		return true
	}
	for i := rep.to; i < reach; i++ {
		k := r.kind(i)
		ends := k == lexer.Semicolon || r.is(i-1, lexer.RParen, lexer.LBrace) || r.is(i-1, lexer.Else, lexer.LBrace)
		if i >= r.stop() && open == 0 && (ends || r.startsLine(i) && (i > r.stop() || reach-i >= 3)) {
			return true
		}
		open += parenBalance(k)
	}
	return rep.from < r.brokenStatement() && reach-r.stop() >= 2
}

func parenBalance(k lexer.Kind) int {
	switch k {
	case lexer.LParen, lexer.LBracket:
		return 1
	case lexer.RParen, lexer.RBracket:
		return -1
	}
	return 0
}
