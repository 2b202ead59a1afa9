// Package lr builds LR automata and parsing tables for any grammar.
//
// Start reading at [LR0], which builds the sets of items, and then at [SLR], which fills a table
// from them. States get the numbers that the textbook gives them.
package lr

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/cfg"
)

// An Item is a rule with a dot in its body: A → α·β.
type Item struct {
	Rule cfg.RuleID
	Dot  int32
}

// Next returns the symbol after the dot, or cfg.None if the item is complete.
func (item Item) Next(g *cfg.Grammar) cfg.Symbol {
	if body := g.Rules[item.Rule].Body; int(item.Dot) < len(body) {
		return body[item.Dot]
	}
	return cfg.None
}

// String writes the item as A → α · β.
func (item Item) String(g *cfg.Grammar) string {
	rule := g.Rules[item.Rule]
	body := slices.Insert(g.Names(rule.Body), int(item.Dot), "·")
	return g.Name(rule.Head) + " → " + strings.Join(body, " ")
}

// A StateID numbers a state. The start state is 0.
type StateID int32

// A State is a set of items.
type State struct {
	Items      []Item            // the kernel, and then what Closure added
	Kernel     int               // how many items are the kernel
	Lookaheads []cfg.TerminalSet // one for each item; nil in an LR(0) automaton
	Edges      []Edge
}

// An Edge is one value of the Goto function.
type Edge struct {
	On cfg.Symbol
	To StateID
}

// An Automaton is a canonical collection of sets of items.
type Automaton struct {
	Grammar *cfg.Grammar
	States  []State
}

// Some small grammars have exponentially many states, so building stops at these sizes.
const (
	MaxStates = 50_000
	MaxItems  = 5_000_000
)

// ErrTooLarge is the error for an automaton beyond the limits.
var ErrTooLarge = fmt.Errorf("the automaton outgrew the limit of %d states or %d items", MaxStates, MaxItems)

// LR0 builds the collection of LR(0) items.
func LR0(g *cfg.Grammar) (*Automaton, error) {
	return newCollectionBuilder(g).build(State{Items: []Item{{}}}, func(*State) {})
}

// A collectionBuilder builds the canonical collection of sets of items. Closure and Goto reuse its
// slices, which are indexed by symbol.
type collectionBuilder struct {
	grammar  *cfg.Grammar
	closed   []bool
	kernelOf []int
}

func newCollectionBuilder(g *cfg.Grammar) *collectionBuilder {
	return &collectionBuilder{g, make([]bool, g.NumSymbols()), make([]int, g.NumSymbols())}
}

// build applies Closure and Goto, breadth first from the start kernel, until no new state appears.
// For LR(1), addLookaheads gives the items of each closure their lookaheads.
func (c *collectionBuilder) build(start State, addLookaheads func(*State)) (*Automaton, error) {
	states := []State{start}
	known := map[string]StateID{start.key(): 0}
	items := 0
	for i := 0; i < len(states); i++ {
		state := states[i]
		state.Kernel = len(state.Items)
		state.Items = c.Closure(state.Items)
		addLookaheads(&state)

		symbols, kernels := c.Goto(state)
		state.Edges = make([]Edge, len(symbols))
		for j, kernel := range kernels {
			key := kernel.key()
			id, ok := known[key]
			if !ok {
				id = StateID(len(states))
				known[key] = id
				states = append(states, kernel)
			}
			state.Edges[j] = Edge{symbols[j], id}
		}
		states[i] = state

		if items += len(state.Items); len(states) > MaxStates || items > MaxItems {
			return nil, ErrTooLarge
		}
	}
	return &Automaton{c.grammar, states}, nil
}

// Closure adds B → ·γ for every B that stands after a dot.
func (c *collectionBuilder) Closure(items []Item) []Item {
	clear(c.closed)
	for i := 0; i < len(items); i++ {
		if b := items[i].Next(c.grammar); b != cfg.None && !c.closed[b] {
			c.closed[b] = true
			for _, rule := range c.grammar.RulesOf(b) {
				items = append(items, Item{Rule: rule})
			}
		}
	}
	return items
}

// Goto moves the dot over each symbol that follows one, and returns the kernels that result.
func (c *collectionBuilder) Goto(state State) (symbols []cfg.Symbol, kernels []State) {
	for i, item := range state.Items {
		x := item.Next(c.grammar)
		if x == cfg.None {
			continue
		}
		if j := c.kernelOf[x]; j >= len(symbols) || symbols[j] != x {
			c.kernelOf[x] = len(symbols)
			symbols, kernels = append(symbols, x), append(kernels, State{})
		}
		kernel := &kernels[c.kernelOf[x]]
		kernel.Items = append(kernel.Items, Item{item.Rule, item.Dot + 1})
		if state.Lookaheads != nil {
			kernel.Lookaheads = append(kernel.Lookaheads, state.Lookaheads[i])
		}
	}
	return symbols, kernels
}

// key identifies a state by its kernel, whatever the order of the items.
func (s State) key() string {
	parts := make([]string, len(s.Items))
	for i, item := range s.Items {
		part := binary.BigEndian.AppendUint64(make([]byte, 0, 64), uint64(item.Rule)<<32|uint64(item.Dot))
		if s.Lookaheads != nil {
			for _, word := range s.Lookaheads[i] {
				part = binary.BigEndian.AppendUint64(part, word)
			}
		}
		parts[i] = string(part)
	}
	slices.Sort(parts)
	return strings.Join(parts, "")
}
