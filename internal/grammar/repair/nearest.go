package repair

import (
	"cmp"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// A Correction is the outcome of global least-error correction.
type Correction struct {
	Distance  int            // to insert, delete or replace a symbol costs 1
	Sentences [][]cfg.Symbol // those at that distance, the shortest first
	More      bool           // there are others
}

const (
	mostSentences   = 100
	longestSentence = 2000
)

// Nearest finds the sentences that the fewest edits make of an input.
func Nearest(g *cfg.Grammar, input []cfg.Symbol) (Correction, error) {
	c := newCorrector(g, input)
	if err := c.fill(); err != nil {
		return Correction{}, err
	}
	whole := stretch{int(g.Start), 0, len(input)}
	result := Correction{Distance: int(c.costOf(whole))}
	if result.Distance > longestSentence {
		return Correction{}, ErrNoSentence
	}
	if result.Distance == 0 {
		return Correction{Sentences: [][]cfg.Symbol{input}}, nil
	}
	l := &lister{corrector: c, lists: map[stretch][]string{}, changed: true}
	for l.steps = 0; l.changed; { // a cycle in the grammar needs another round
		l.changed, l.visited = false, map[stretch]bool{}
		if l.list(whole); l.steps > maxSteps {
			return Correction{}, ErrTooLong
		}
	}
	result.More = len(l.lists[whole]) > mostSentences
	for _, text := range l.lists[whole][:min(len(l.lists[whole]), mostSentences)] {
		sentence := []cfg.Symbol{}
		for _, t := range text {
			sentence = append(sentence, cfg.Symbol(t-firstRune))
		}
		result.Sentences = append(result.Sentences, sentence)
	}
	return result, nil
}

// A stretch is a part, and the piece of the input that is edited into it.
type stretch struct{ part, from, to int }

func (c *corrector) costOf(s stretch) int32 { return c.cost[s.from][s.to][s.part] }

// A list of terminals is kept as a string, which can be compared and joined. From this rune on, each
// takes three bytes.
const firstRune = 0x800

// A lister follows every choice that gave a least cost, and keeps the first strings of each stretch.
type lister struct {
	*corrector
	lists   map[stretch][]string
	visited map[stretch]bool
	changed bool
}

func (l *lister) list(s stretch) []string {
	if l.visited[s] || l.steps > maxSteps {
		return l.lists[s]
	}
	l.visited[s] = true
	var all []string
	switch part := l.parts[s.part]; {
	case s.part == l.grammar.NumSymbols(), s.part == int(l.grammar.End):
		all = []string{""}
	case part.terminal:
		all = []string{string(rune(firstRune + s.part))}
	case part.isPair:
		for split := s.from; split <= s.to; split++ {
			if left, right := (stretch{part.left, s.from, split}), (stretch{part.right, split, s.to}); l.costOf(left)+l.costOf(right) == l.costOf(s) {
				all = firstOf(append(all, l.product(l.list(left), l.list(right))...))
			}
		}
	default:
		for _, body := range part.bodies {
			if alternative := (stretch{body, s.from, s.to}); l.costOf(alternative) == l.costOf(s) {
				all = firstOf(append(all, l.list(alternative)...))
			}
		}
	}
	l.changed = l.changed || !slices.Equal(all, l.lists[s])
	l.lists[s] = all
	return all
}

func (l *lister) product(lefts, rights []string) (joined []string) {
	const stepsToJoin = 150
	for i, left := range lefts {
		// At least i + j other strings come before that of the i-th and the j-th.
		for _, right := range rights[:min(len(rights), mostSentences+1-i)] {
			joined, l.steps = append(joined, left+right), l.steps+stepsToJoin+len(left+right)
		}
	}
	return joined
}

// firstOf keeps one string more than is listed, to tell whether there are more.
func firstOf(all []string) []string {
	slices.SortFunc(all, func(a, b string) int { return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b)) })
	all = slices.Compact(all)
	return slices.Clone(all[:min(len(all), mostSentences+1)])
}
