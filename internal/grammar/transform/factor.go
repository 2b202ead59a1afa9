package transform

import (
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// LeftFactor turns A → αβ | αγ into A → αA' and A' → β | γ, until no two alternatives start alike.
// It returns d itself if none do.
func LeftFactor(d cfg.Draft) cfg.Draft {
	r := rulesOf(d)
	for _, head := range r.heads {
		r.factor(head)
	}
	if factored := r.draft(); len(r.madeFrom) > 0 || len(factored.Productions) < len(d.Productions) {
		return factored
	}
	return d
}

func (r *rules) factor(head string) {
	bodies := distinct(r.bodies[head])
	byFirstSymbol := map[cfg.Word][]body{}
	for _, b := range bodies {
		if len(b) > 0 {
			byFirstSymbol[b[0]] = append(byFirstSymbol[b[0]], b)
		}
	}

	var factored []body
	for _, b := range bodies {
		switch {
		case len(b) == 0 || len(byFirstSymbol[b[0]]) == 1:
			factored = append(factored, b)
		case len(byFirstSymbol[b[0]]) > 1:
			factored = append(factored, r.factorOut(head, byFirstSymbol[b[0]]))
			delete(byFirstSymbol, b[0])
		}
	}
	r.bodies[head] = factored
}

// factorOut returns αA' for bodies whose longest common prefix is α.
func (r *rules) factorOut(head string, bodies []body) body {
	prefix := bodies[0]
	for _, b := range bodies {
		n := 0
		for n < len(prefix) && n < len(b) && prefix[n] == b[n] {
			n++
		}
		prefix = prefix[:n]
	}
	primed := r.newNonterminal(head)
	var suffixes, empty []body
	for _, b := range bodies {
		if len(b) == len(prefix) {
			empty = []body{nil} // it goes last, as courses write it
		} else {
			suffixes = append(suffixes, b[len(prefix):])
		}
	}
	r.bodies[primed.Name] = slices.Concat(suffixes, empty)
	r.factor(primed.Name)
	return slices.Concat(prefix, body{primed})
}
