// Package transform rewrites a grammar without changing its language.
//
// Start reading at [RemoveLeftRecursion], [LeftFactor] or [Chomsky].
package transform

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// Substitution can make a grammar exponentially larger.
const maxSize = 200_000

var errTooLarge = fmt.Errorf("the result would have more than %d symbols in its rules", maxSize)

type body = []cfg.Word

// rules is a grammar in the shape that the rewrites want: a list of bodies for each head.
type rules struct {
	start, end string
	heads      []string
	bodies     map[string][]body
	madeFrom   map[string][]string // the new nonterminals that were made from each head
	taken      map[string]bool
}

func rulesOf(d cfg.Draft) *rules {
	r := &rules{d.Start, d.End, d.Heads(), map[string][]body{}, map[string][]string{}, map[string]bool{}}
	for _, p := range d.Productions {
		r.bodies[p.Head] = append(r.bodies[p.Head], p.Body)
		r.taken[p.Head] = true
		for _, word := range p.Body {
			r.taken[word.Name] = true
		}
	}
	return r
}

// newNonterminal makes a nonterminal A' for A.
func (r *rules) newNonterminal(head string) cfg.Word {
	name := cfg.Primed(head)
	for r.taken[name] {
		name = cfg.Primed(name)
	}
	r.taken[name], r.madeFrom[head] = true, append(r.madeFrom[head], name)
	return cfg.Word{Name: name}
}

// draft lists the rules of each new nonterminal after those of the one that it was made from. It
// drops the precedence declarations, since the rules that they applied to are gone.
func (r *rules) draft() cfg.Draft {
	d := cfg.Draft{Start: r.start, End: r.end}
	var add func(heads []string)
	add = func(heads []string) {
		for _, head := range heads {
			for _, b := range distinct(r.bodies[head]) {
				d.Productions = append(d.Productions, cfg.Production{Head: head, Body: b})
			}
			add(r.madeFrom[head])
		}
	}
	add(r.heads)
	return d
}

func distinct(bodies []body) []body {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(bodies), func(b body) bool {
		key := fmt.Sprintf("%#v", slices.Concat(b)) // Concat makes every empty body nil
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}

func startsWith(b body, head string) bool { return len(b) > 0 && b[0] == cfg.Word{Name: head} }

// componentsByName keys the result of cfg's LeftRecursion or Cycles by name, and leaves out the zeros.
func componentsByName(g *cfg.Grammar, bySymbol []int) map[string]int {
	byName := map[string]int{}
	for a := range g.Nonterminals() {
		if bySymbol[a] != 0 {
			byName[g.Name(a)] = bySymbol[a]
		}
	}
	return byName
}
