// Package repair edits an input into a sentence, under any grammar.
//
// Start reading at [Phrase], which makes one small edit where a parser stopped, and then at [Nearest],
// which finds the fewest edits in all.
package repair

import "example.com/minic/internal/grammar/cfg"

// An Edit takes out the symbol at an error, or puts some before it, or does both.
type Edit struct {
	Delete bool
	Insert []cfg.Symbol
}

// A Parser is an LL or an LR parser, whose stacks of type S are never changed.
type Parser[S comparable] interface {
	// Feed returns the stack after a terminal is read or, for the end marker, accepted.
	Feed(stack S, terminal cfg.Symbol) (after S, ok bool)
	// Completion returns a shortest input that would finish the parse.
	Completion(stack S) []cfg.Symbol
}

// Edits are compared on this many symbols of the input.
const window = 20

// Phrase tries each insertion, the deletion and each replacement at the start of rest, and returns the
// first of those that take the parser farthest. At the end of the input it inserts what is missing.
func Phrase[S comparable](g *cfg.Grammar, p Parser[S], stack S, rest []cfg.Symbol) (best Edit, found bool) {
	rest = rest[:min(len(rest), window)]
	// reach returns how much of rest is behind the parser when it stops again.
	reach := func(e Edit) (n int) {
		s := stack
		var ok bool
		for _, t := range e.Insert {
			if s, ok = p.Feed(s, t); !ok {
				return 0
			}
		}
		if e.Delete {
			n = 1
		}
		for ; n < len(rest); n++ {
			if s, ok = p.Feed(s, rest[n]); !ok {
				break
			}
		}
		return n
	}
	if rest[0] == g.End {
		best = Edit{Insert: p.Completion(stack)}
		return best, reach(best) > 0
	}
	var insertions, replacements []Edit
	for t := range g.End {
		if t != g.ErrorToken() {
			insertions, replacements = append(insertions, Edit{false, []cfg.Symbol{t}}), append(replacements, Edit{true, []cfg.Symbol{t}})
		}
	}
	farthest := 0
	for _, e := range append(append(insertions, Edit{Delete: true}), replacements...) {
		if n := reach(e); n > farthest {
			best, farthest = e, n
		}
	}
	return best, true
}

// Apply returns a copy of an input with the edit made at pos.
func (e Edit) Apply(input []cfg.Symbol, pos int) []cfg.Symbol {
	edited := append(append([]cfg.Symbol{}, input[:pos]...), e.Insert...)
	if e.Delete {
		pos++
	}
	return append(edited, input[pos:]...)
}

// A Strategy is what a parser does at an error. Its values are the command line's words.
type Strategy string

// The strategies. Productions is for LR parsers only.
const (
	Stop        Strategy = "none"
	Panic       Strategy = "panic"
	PhraseLevel Strategy = "phrase"
	Productions Strategy = "productions"
)
