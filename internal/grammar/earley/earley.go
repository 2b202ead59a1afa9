// Package earley parses under any context-free grammar, ε-rules and cycles included.
//
// Start reading at [Parse]. Each item keeps at most two back pointers, which is enough for forest.go
// to give one parse tree, and a second if there is one.
package earley

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// An item is A → α·β with an origin: α derives the input from the origin up to the position of the
// item's state set.
type item struct {
	itemKey
	backPointers []backPointer
}

type itemKey struct {
	rule        cfg.RuleID
	dot, origin int
}

// A backPointer records how an item was made: from the same item with its dot one place back, by
// moving the dot over child.
type backPointer struct {
	predecessor *item
	child       *forestNode
}

// A forestNode is a node of the shared parse forest: a symbol that derives a stretch of the input.
// A terminal has no alternatives.
type forestNode struct {
	symbol       cfg.Symbol
	alternatives []*item // the complete items that derive it
}

type nodeKey struct {
	symbol cfg.Symbol
	origin int
}

// A stateSet holds the items at one position of the input. The chart has one for each position.
type stateSet struct {
	items     []*item
	index     map[itemKey]*item
	waiting   map[cfg.Symbol][]*item  // by the symbol after the dot
	completed map[nodeKey]*forestNode // those that end at this position
}

// A Result is the outcome of a parse.
type Result struct {
	Reach    int          // the length of the longest viable prefix of the input
	Expected []cfg.Symbol // the terminals that could follow that prefix
	grammar  *cfg.Grammar
	root     *forestNode
}

// Accepted reports whether the input is a sentence.
func (r Result) Accepted() bool { return r.root != nil }

// An ambiguous grammar takes time that grows with the cube of the input's length.
const maxSteps = 30_000_000

// ErrTooLong is the error for an input that takes too many steps.
var ErrTooLong = fmt.Errorf("the input needs more than %d steps of Earley's algorithm; try a shorter one", maxSteps)

type parser struct {
	grammar *cfg.Grammar
	chart   []*stateSet
	steps   int
}

// Parse fills the chart from left to right by predicting, scanning and completing.
func Parse(g *cfg.Grammar, input []cfg.Symbol) (Result, error) {
	p := &parser{grammar: g}
	p.newStateSet()
	p.add(itemKey{}, backPointer{})
	for pos := 0; ; pos++ {
		here := p.chart[pos]
		for i := 0; i < len(here.items); i++ {
			if p.process(here.items[i], pos); p.steps > maxSteps {
				return Result{}, ErrTooLong
			}
		}
		if pos == len(input) || here.waiting[input[pos]] == nil {
			return p.result(pos, pos == len(input)), nil
		}
		// Scan: move the dot over the next input symbol.
		p.newStateSet()
		for _, it := range here.waiting[input[pos]] {
			p.advance(it, &forestNode{symbol: input[pos]})
		}
	}
}

func (p *parser) process(it *item, pos int) {
	here, rule := p.chart[pos], p.grammar.Rules[it.rule]
	if it.dot == len(rule.Body) {
		p.complete(it, nodeKey{rule.Head, it.origin})
		return
	}
	// Predict: the first item to wait for a nonterminal adds its rules.
	next := rule.Body[it.dot]
	if here.waiting[next] = append(here.waiting[next], it); len(here.waiting[next]) == 1 {
		for _, r := range p.grammar.RulesOf(next) {
			p.add(itemKey{r, 0, pos}, backPointer{})
		}
	}
	// If next has already been completed as ε at this position, this item missed that, so advance it now.
	if empty := here.completed[nodeKey{next, pos}]; empty != nil {
		p.advance(it, empty)
	}
}

// complete advances the items that were waiting for the head of a complete item. If that was done
// before, the item is only another way to derive the same node.
func (p *parser) complete(it *item, k nodeKey) {
	here := p.chart[len(p.chart)-1]
	if known := here.completed[k]; known != nil {
		known.alternatives = append(known.alternatives[:1], it)
		return
	}
	here.completed[k] = &forestNode{k.symbol, []*item{it}}
	for _, parent := range p.chart[k.origin].waiting[k.symbol] {
		p.advance(parent, here.completed[k])
	}
}

func (p *parser) advance(it *item, over *forestNode) {
	p.add(itemKey{it.rule, it.dot + 1, it.origin}, backPointer{it, over})
}

func (p *parser) add(k itemKey, back backPointer) {
	p.steps++
	here := p.chart[len(p.chart)-1]
	if known := here.index[k]; known != nil {
		known.backPointers = append(known.backPointers[:1], back)
		return
	}
	here.index[k] = &item{k, []backPointer{back}}
	here.items = append(here.items, here.index[k])
	p.steps += 10 // a new item costs memory too
}

func (p *parser) newStateSet() {
	p.chart = append(p.chart, &stateSet{
		index: map[itemKey]*item{}, waiting: map[cfg.Symbol][]*item{}, completed: map[nodeKey]*forestNode{},
	})
}

func (p *parser) result(reach int, atEnd bool) Result {
	g, last := p.grammar, p.chart[reach]
	r := Result{Reach: reach, grammar: g}
	whole := last.completed[nodeKey{g.Start, 0}]
	r.Expected = slices.DeleteFunc(slices.Collect(g.Terminals()), func(t cfg.Symbol) bool {
		return last.waiting[t] == nil && (t != g.End || whole == nil)
	})
	if atEnd {
		r.root = whole
	}
	return r
}
