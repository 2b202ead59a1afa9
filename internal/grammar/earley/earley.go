// Package earley parses under any context-free grammar, ε-rules and cycles included.
//
// Start reading at [Parse]. Each item is also a node of the parse forest.
package earley

import (
	"fmt"
	"math/big"
	"slices"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/forest"
)

// An Item is A → α·β with an origin: α derives the input from the origin up to the position of the
// item's state set.
type Item struct {
	Rule        cfg.RuleID
	Dot, Origin int
}

// A span is a nonterminal that derives the input from an origin up to the position of its state set.
type span struct {
	symbol cfg.Symbol
	origin int
}

// A stateSet holds the items at one position of the input. The chart has one for each position.
type stateSet struct {
	items     []Item
	nodes     map[Item]forest.Node
	waiting   map[cfg.Symbol][]entry // by the symbol after the dot
	completed map[span]forest.Node
}

type entry struct {
	Item
	node forest.Node
}

// A Result is the outcome of a parse.
type Result struct {
	Sets     [][]Item     // one for each position that was reached
	Reach    int          // the length of the longest viable prefix of the input
	Expected []cfg.Symbol // the terminals that could follow that prefix
	forest   *forest.Forest
	root     forest.Node
}

// Accepted reports whether the input is a sentence.
func (r Result) Accepted() bool { return r.root != forest.Nothing }

// Count returns the number of parse trees of an accepted input, or nil for infinitely many.
func (r Result) Count() *big.Int { return r.forest.Count(r.root) }

// Trees returns some parse trees of an accepted input.
func (r Result) Trees(most int) ([]*cfg.Tree, error) { return r.forest.Trees(r.root, most) }

// An ambiguous grammar takes time that grows with the cube of the input's length.
const maxSteps = 30_000_000

// ErrTooLong is the error for an input that takes too many steps.
var ErrTooLong = fmt.Errorf("the input needs more than %d steps of Earley's algorithm; try a shorter one", maxSteps)

type parser struct {
	grammar *cfg.Grammar
	chart   []*stateSet
	here    *stateSet // the last
	forest  *forest.Forest
	steps   int
}

// Parse fills the chart from left to right by predicting, scanning and completing.
func Parse(g *cfg.Grammar, input []cfg.Symbol) (Result, error) {
	p := &parser{grammar: g, forest: forest.New(g)}
	p.newStateSet()
	p.add(Item{})
	for pos := 0; ; pos++ {
		for i := 0; i < len(p.here.items); i++ {
			e := entry{p.here.items[i], p.here.nodes[p.here.items[i]]}
			if rule := g.Rules[e.Rule]; e.Dot == len(rule.Body) {
				p.complete(e, span{rule.Head, e.Origin})
			} else {
				p.predict(e, span{rule.Body[e.Dot], pos})
			}
			if p.steps > maxSteps {
				return Result{}, ErrTooLong
			}
		}
		if pos == len(input) || p.here.waiting[input[pos]] == nil {
			return p.result(pos, pos == len(input)), nil
		}
		p.scan(input[pos])
	}
}

// predict adds the rules of the symbol after the dot, unless another item already has.
func (p *parser) predict(e entry, next span) {
	if p.here.waiting[next.symbol] = append(p.here.waiting[next.symbol], e); len(p.here.waiting[next.symbol]) == 1 {
		for _, r := range p.grammar.RulesOf(next.symbol) {
			p.add(Item{r, 0, next.origin})
		}
	}
	// If the symbol has been completed as ε here, this item came too late for that.
	if empty, ok := p.here.completed[next]; ok {
		p.advance(e, empty)
	}
}

// scan starts the next set with the items whose dot can move over a terminal.
func (p *parser) scan(terminal cfg.Symbol) {
	waiting, leaf := p.here.waiting[terminal], p.forest.Symbol(terminal)
	p.newStateSet()
	for _, e := range waiting {
		p.advance(e, leaf)
	}
}

// complete advances the items that were waiting for the head of a complete item. If that was done
// before, the item is only another way to derive the same span.
func (p *parser) complete(e entry, done span) {
	node, known := p.here.completed[done]
	if !known {
		node = p.forest.Symbol(done.symbol)
		p.here.completed[done] = node
		for _, parent := range p.chart[done.origin].waiting[done.symbol] {
			p.advance(parent, node)
		}
	}
	p.forest.Pack(node, e.node, forest.Nothing)
}

func (p *parser) advance(e entry, over forest.Node) {
	p.forest.Pack(p.add(Item{e.Rule, e.Dot + 1, e.Origin}), e.node, over)
}

func (p *parser) add(item Item) forest.Node {
	node, known := p.here.nodes[item]
	if p.steps++; !known {
		node = p.forest.Body(item.Rule)
		p.here.nodes[item], p.here.items = node, append(p.here.items, item)
		p.steps += 15 // a new item costs memory too
	}
	return node
}

func (p *parser) newStateSet() {
	p.here = &stateSet{nodes: map[Item]forest.Node{}, waiting: map[cfg.Symbol][]entry{}, completed: map[span]forest.Node{}}
	p.chart = append(p.chart, p.here)
}

func (p *parser) result(reach int, atEnd bool) Result {
	g := p.grammar
	r := Result{Reach: reach, forest: p.forest}
	for _, set := range p.chart {
		r.Sets = append(r.Sets, set.items)
	}
	whole, canEnd := p.here.completed[span{g.Start, 0}]
	r.Expected = slices.DeleteFunc(slices.Collect(g.Terminals()), func(t cfg.Symbol) bool {
		return p.here.waiting[t] == nil && (t != g.End || !canEnd)
	})
	if atEnd {
		r.root = whole
	}
	return r
}
