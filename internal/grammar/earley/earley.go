// Package earley parses under any context-free grammar, ε-rules and cycles included.
//
// Start reading at [Parse]. Each item remembers the first two ways in which it came about, which
// is enough for forest.go to give one tree, and a second if there is one.
package earley

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// An item is A → α·β, where α derives the input from origin up to the item's own column.
type item struct {
	key
	ways []way
}

type key struct {
	rule        cfg.RuleID
	dot, origin int
}

// A way is the item with its dot one place back, and what the dot moved over.
type way struct {
	before *item
	child  *phrase
}

// A phrase is a symbol that derives a stretch of the input. A terminal has no ways.
type phrase struct {
	symbol cfg.Symbol
	ways   []*item // complete items
}

type phraseKey struct {
	symbol cfg.Symbol
	origin int
}

// A column is the set of items at one position.
type column struct {
	items   []*item
	index   map[key]*item
	waiting map[cfg.Symbol][]*item // by the symbol after the dot
	phrases map[phraseKey]*phrase  // those that end here
}

// A Result is the outcome of a parse.
type Result struct {
	Reach    int          // how many symbols of the input begin a sentence
	Expected []cfg.Symbol // the terminals that could come there
	grammar  *cfg.Grammar
	root     *phrase
}

// Accepted reports whether the input is a sentence.
func (r Result) Accepted() bool { return r.root != nil }

// An ambiguous grammar takes time that grows with the cube of the input's length.
const maxSteps = 30_000_000

// ErrTooLong is the error for an input that takes too many steps.
var ErrTooLong = fmt.Errorf("the input needs more than %d steps of Earley's algorithm; try a shorter one", maxSteps)

type parser struct {
	grammar *cfg.Grammar
	columns []*column
	steps   int
}

// Parse fills a column for each position by predicting, completing and scanning.
func Parse(g *cfg.Grammar, input []cfg.Symbol) (Result, error) {
	p := &parser{grammar: g}
	p.newColumn()
	p.add(key{}, way{})
	for pos := 0; ; pos++ {
		here := p.columns[pos]
		for i := 0; i < len(here.items); i++ {
			if p.process(here.items[i], pos); p.steps > maxSteps {
				return Result{}, ErrTooLong
			}
		}
		if pos == len(input) || here.waiting[input[pos]] == nil {
			return p.result(pos, pos == len(input)), nil
		}
		p.newColumn()
		for _, it := range here.waiting[input[pos]] {
			p.advance(it, &phrase{symbol: input[pos]})
		}
	}
}

func (p *parser) process(it *item, pos int) {
	here, rule := p.columns[pos], p.grammar.Rules[it.rule]
	if it.dot == len(rule.Body) {
		p.complete(it, phraseKey{rule.Head, it.origin})
		return
	}
	next := rule.Body[it.dot]
	if here.waiting[next] = append(here.waiting[next], it); len(here.waiting[next]) == 1 {
		for _, r := range p.grammar.RulesOf(next) {
			p.add(key{r, 0, pos}, way{})
		}
	}
	// If next has already derived ε here, its completion came too early for this item.
	if empty := here.phrases[phraseKey{next, pos}]; empty != nil {
		p.advance(it, empty)
	}
}

func (p *parser) complete(it *item, k phraseKey) {
	here := p.columns[len(p.columns)-1]
	if known := here.phrases[k]; known != nil {
		known.ways = append(known.ways[:1], it)
		return
	}
	here.phrases[k] = &phrase{k.symbol, []*item{it}}
	for _, parent := range p.columns[k.origin].waiting[k.symbol] {
		p.advance(parent, here.phrases[k])
	}
}

func (p *parser) advance(it *item, over *phrase) {
	p.add(key{it.rule, it.dot + 1, it.origin}, way{it, over})
}

func (p *parser) add(k key, w way) {
	p.steps++
	here := p.columns[len(p.columns)-1]
	if known := here.index[k]; known != nil {
		known.ways = append(known.ways[:1], w)
		return
	}
	here.index[k] = &item{k, []way{w}}
	here.items = append(here.items, here.index[k])
	p.steps += 10 // a new item costs memory too
}

func (p *parser) newColumn() {
	p.columns = append(p.columns, &column{
		index: map[key]*item{}, waiting: map[cfg.Symbol][]*item{}, phrases: map[phraseKey]*phrase{},
	})
}

func (p *parser) result(reach int, atEnd bool) Result {
	g, last := p.grammar, p.columns[reach]
	r := Result{Reach: reach, grammar: g}
	whole := last.phrases[phraseKey{g.Start, 0}]
	r.Expected = slices.DeleteFunc(slices.Collect(g.Terminals()), func(t cfg.Symbol) bool {
		return last.waiting[t] == nil && (t != g.End || whole == nil)
	})
	if atEnd {
		r.root = whole
	}
	return r
}
