// Package equiv compares the languages of two grammars, one length at a time.
//
// Start reading at [Compare]. Whether two context-free grammars are equivalent is undecidable, so
// finding no difference proves nothing about longer sentences.
package equiv

import "example.com/minic/internal/grammar/cfg"

// A Result says where two languages first differ.
type Result struct {
	Length   int      // they agree on every sentence of up to this length; -1 if they differ on ε
	Differ   bool     // if not, and Length is less than was asked, the work outgrew its limit
	Sentence []string // a shortest one that only one derives
	InFirst  bool
}

// Compare finds the sentences of each length in both grammars. Terminals are matched by name.
func Compare(a, b cfg.Draft, length int) Result {
	sets := newSets()
	first, second := newLanguage(a, sets), newLanguage(b, sets)
	for n := 0; n <= length; n++ {
		x, y := first.next(), second.next()
		if sets.full() {
			return Result{Length: n - 1}
		}
		if x != y {
			sentence, inFirst := sets.witness(x, y)
			return Result{n - 1, true, sentence, inFirst}
		}
	}
	return Result{Length: length}
}

// A language has the strings of each length that each symbol derives.
type language struct {
	*sets
	g       *cfg.Grammar
	derives [][]set // by symbol and length
	letters []set   // by terminal
}

func newLanguage(d cfg.Draft, s *sets) *language {
	d = d.WithoutUseless()
	g := d.Build()
	l := &language{s, g, make([][]set, g.NumSymbols()), make([]set, g.NumSymbols())}
	for i, p := range d.Productions {
		for j, word := range p.Body {
			if word.Terminal {
				l.letters[g.Rules[i+1].Body[j]] = s.letter(word.Name)
			}
		}
	}
	return l
}

// next works out one length more, as a least fixed point, and returns the sentences of that length.
func (l *language) next() set {
	n := len(l.derives[0])
	for x := range l.derives {
		if l.derives[x] = append(l.derives[x], none); n == 1 {
			l.derives[x][n] = l.letters[x]
		}
	}
	for changed := true; changed && !l.full(); {
		changed = false
		for _, rule := range l.g.Rules {
			old := l.derives[rule.Head][n]
			l.derives[rule.Head][n] = l.union(old, l.ofBody(rule.Body, n))
			changed = changed || l.derives[rule.Head][n] != old
		}
	}
	return l.derives[l.g.Goal][n]
}

// ofBody returns the strings of length n that a row of symbols derives.
func (l *language) ofBody(body []cfg.Symbol, n int) set {
	rest := make([]set, n+1) // by length, for the symbols to the right of the one at hand
	rest[0] = justEmpty
	for i := len(body) - 1; i >= 0; i-- {
		longer := make([]set, n+1)
		for total := range longer {
			for own := 0; own <= total && (i > 0 || total == n); own++ {
				longer[total] = l.union(longer[total], l.concat(l.derives[body[i]][own], rest[total-own]))
			}
		}
		rest = longer
	}
	return rest[n]
}
