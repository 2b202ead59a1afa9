package repair

import (
	"errors"
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// The work grows with the cube of the input's length.
const (
	maxSteps   = 1_000_000_000
	maxEntries = 20_000_000
	infinite   = 1 << 29
)

var (
	// ErrTooLong is the error for an input that takes too many steps.
	ErrTooLong = fmt.Errorf("the correction needs more than %d steps, or too large a table; try a shorter input", maxSteps)
	// ErrNoSentence is the error for a language with nothing to be near to.
	ErrNoSentence = errors.New("the grammar derives no sentence, or none of a size to show")
)

// A part is a symbol, or the start of a rule's body. Cutting bodies so makes each step a split in two.
type part struct {
	terminal bool
	bodies   []int // of a nonterminal
	// A body of one symbol or more is a shorter body and a symbol. The empty body has neither.
	isPair      bool
	left, right int
}

// A corrector has the edit distance from each stretch of the input to each part's nearest string.
type corrector struct {
	grammar *cfg.Grammar
	input   []cfg.Symbol
	parts   []part      // the symbols first, under their own numbers
	cost    [][][]int32 // by from, to and part
	steps   int
}

func newCorrector(g *cfg.Grammar, input []cfg.Symbol) *corrector {
	empty := g.NumSymbols()
	c := &corrector{grammar: g, input: input, parts: make([]part, empty+1)}
	for t := range g.Terminals() {
		c.parts[t].terminal = true
	}
	for _, rule := range g.Rules {
		body := empty
		for _, x := range rule.Body {
			c.parts = append(c.parts, part{isPair: true, left: body, right: int(x)})
			body = len(c.parts) - 1
		}
		c.parts[rule.Head].bodies = append(c.parts[rule.Head].bodies, body)
	}
	return c
}

// fill works from short stretches to long ones, as CYK does. Through unit rules and insertions a
// stretch's costs depend on one another, so it repeats until none falls.
func (c *corrector) fill() error {
	n := len(c.input)
	if entries := int64(n+1) * int64(n+2) / 2 * int64(len(c.parts)); entries > maxEntries || entries*int64(n)/3 > maxSteps {
		return ErrTooLong
	}
	for range n + 1 {
		c.cost = append(c.cost, make([][]int32, n+1))
	}
	for length := 0; length <= n; length++ {
		for from, to := 0, length; to <= n; from, to = from+1, to+1 {
			costs := slices.Repeat([]int32{infinite}, len(c.parts))
			c.cost[from][to] = costs
			for changed, first := true, true; changed; first = false {
				changed = false
				for p := range c.parts {
					if cost := c.least(p, from, to, first); cost < costs[p] {
						costs[p], changed = cost, true
					}
				}
				if c.steps += len(c.parts); c.steps > maxSteps {
					return ErrTooLong
				}
			}
		}
	}
	return nil
}

// least is the recurrence. The splits inside a stretch need trying only the first time.
func (c *corrector) least(p, from, to int, first bool) int32 {
	part, length, least := &c.parts[p], int32(to-from), int32(infinite)
	switch {
	case p == int(c.grammar.ErrorToken()):
	case part.terminal && slices.Contains(c.input[from:to], cfg.Symbol(p)):
		return length - 1 // delete the others
	case p == int(c.grammar.End):
		return length // a scanner gives it unasked
	case part.terminal:
		return max(length, 1) // insert it, or replace one and delete the others
	case p == c.grammar.NumSymbols():
		return length // the empty body: delete all
	case part.isPair:
		stride := 1
		if !first {
			stride = max(to-from, 1)
		}
		for split := from; split <= to; split += stride {
			least = min(least, c.cost[from][split][part.left]+c.cost[split][to][part.right])
		}
	}
	for _, body := range part.bodies {
		least = min(least, c.cost[from][to][body])
	}
	return least
}
