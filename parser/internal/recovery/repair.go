package recovery

import (
	"slices"

	"example.com/minic/errors"
	"example.com/minic/lexer"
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
	unlogged := p.diagnostics
	for _, rep := range p.repairs {
		r.logRepair(rep, unlogged)
		unlogged = nil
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
