// Package glr is Tomita's generalized LR parser. It takes every action of a cell, and keeps all the
// stacks that result as one graph, in which stacks that reach the same state merge again.
//
// Start reading at [Parse]. handle.go uses it to find the handles of a sentential form.
package glr

import (
	"fmt"
	"math/big"
	"slices"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/forest"
	"example.com/minic/internal/grammar/lr"
)

// A Vertex is a state on the graph-structured stack.
type Vertex struct {
	State  lr.StateID
	Symbol cfg.Symbol // that led to the state
	Below  []Edge     // the first leads to an older vertex
	level  int        // how many symbols had been shifted
}

// An Edge leads to a vertex below, and has the forest's node for the symbol between them.
type Edge struct {
	To   *Vertex
	node forest.Node
}

// An Outcome is what an action did to the graph.
type Outcome uint8

// The outcomes.
const (
	Pushed Outcome = iota // a new top
	Merged                // a top in that state was there, and now has one more stack under it
	Packed                // that very stack was there too: the symbol has one more derivation
	Died                  // the cell was empty
)

// A Step is one action on one stack.
type Step struct {
	Pos     int
	Stack   []*Vertex // from the top, as far as the action looks
	Action  lr.Action
	Outcome Outcome
	Top     lr.StateID // the state that it led to
}

// A Run is a whole parse.
type Run struct {
	Steps []Step
	Trees *big.Int // 0 for a rejected input, and nil for infinitely many
}

// Accepted reports whether the input is a sentence.
func (r Run) Accepted() bool { return r.Trees == nil || r.Trees.Sign() > 0 }

const maxWork = 3_000_000 // edges followed

// ErrTooLong is the error for an input that takes too many steps.
var ErrTooLong = fmt.Errorf("the input needs more than %d steps of the GLR parser; try a shorter one", maxWork)

type parser struct {
	Run
	table  *lr.Table
	forest *forest.Forest
	pos    int
	work   int

	// These are for the current position.
	tops  []*Vertex
	spans map[span]forest.Node
	done  map[string]bool // the reductions, and the derivations that they gave
}

type span struct {
	symbol cfg.Symbol
	level  int
}

// Parse makes, at each symbol of the input, all reductions and then all shifts.
func Parse(t *lr.Table, input []cfg.Symbol) (Run, error) {
	p := &parser{table: t, forest: forest.New(t.Grammar)}
	return p.run(&Vertex{}, input)
}

func (p *parser) run(top *Vertex, input []cfg.Symbol) (Run, error) {
	p.tops, p.Trees = []*Vertex{top}, new(big.Int)
	for pos, next := range append(slices.Clip(input), p.table.Grammar.End) {
		p.pos, p.spans, p.done = pos, map[span]forest.Node{}, map[string]bool{}
		if p.reduceAll(next); p.work > maxWork {
			return Run{}, ErrTooLong
		}
		p.shiftAll(next, pos == len(input))
	}
	return p.Run, nil
}

// reduceAll goes round until no edge is added, since a new edge opens new paths from tops that were
// already done. That is Farshi's correction, which ε-rules need. Hidden left recursion makes an edge
// from a vertex to itself, and so does not loop.
func (p *parser) reduceAll(next cfg.Symbol) {
	for merged := true; merged && p.work <= maxWork; {
		merged = false
		for i := 0; i < len(p.tops); i++ {
			for _, a := range p.table.Cell(p.tops[i].State, next) {
				if a.Move == lr.Reduce {
					p.paths([]*Vertex{p.tops[i]}, nil, len(p.table.Grammar.Rules[a.Rule].Body), func(path []*Vertex, children []forest.Node) {
						merged = p.reduce(a, path, children) || merged
					})
				}
			}
		}
	}
}

// paths visits each way to go some edges down from the end of a path.
func (p *parser) paths(path []*Vertex, nodes []forest.Node, length int, visit func([]*Vertex, []forest.Node)) {
	if p.work++; length == 0 {
		visit(path, nodes)
		return
	}
	for _, e := range path[len(path)-1].Below {
		if p.work <= maxWork {
			p.paths(append(path, e.To), append(nodes, e.node), length-1, visit)
		}
	}
}

// reduce reduces along one path, unless it has before, and reports whether two stacks merged.
func (p *parser) reduce(a lr.Action, path []*Vertex, children []forest.Node) (merged bool) {
	head, base := p.table.Grammar.Rules[a.Rule].Head, path[len(path)-1]
	derivation := fmt.Sprint(a.Rule, children)
	reduction := fmt.Sprint(derivation, base.State)
	if p.done[reduction] {
		return false
	}
	node, known := p.spans[span{head, base.level}]
	if !known {
		node = p.forest.Symbol(head)
		p.spans[span{head, base.level}] = node
	}
	if !p.done[derivation] {
		body := p.forest.Body(a.Rule)
		for _, child := range slices.Backward(children) {
			longer := p.forest.Body(a.Rule)
			p.forest.Pack(longer, body, child)
			body = longer
		}
		p.forest.Pack(node, body, forest.Nothing)
	}
	p.done[reduction], p.done[derivation], p.work = true, true, p.work+10

	state := p.table.Cell(base.State, head)[0].State
	outcome := p.push(Vertex{State: state, Symbol: head, level: p.tops[0].level}, Edge{base, node})
	p.Steps = append(p.Steps, Step{p.pos, slices.Clone(path), a, outcome, state})
	return outcome == Merged
}

func (p *parser) shiftAll(next cfg.Symbol, atEnd bool) {
	old, leaf := p.tops, p.forest.Symbol(next)
	p.tops = nil
	for _, top := range old {
		step := Step{Pos: p.pos, Stack: []*Vertex{top}}
		switch cell := p.table.Cell(top.State, next); {
		case len(cell) == 0:
			step.Outcome = Died
		case cell[0].Move == lr.Shift && !atEnd:
			step.Action, step.Top = cell[0], cell[0].State
			step.Outcome = p.push(Vertex{State: step.Top, Symbol: next, level: top.level + 1}, Edge{top, leaf})
		case atEnd && slices.ContainsFunc(cell, func(a lr.Action) bool { return a.Move == lr.Accept }):
			step.Action, p.Trees = lr.Action{On: next, Move: lr.Accept}, p.forest.Count(top.Below[0].node)
		default:
			continue // it lives on in its reductions
		}
		p.Steps = append(p.Steps, step)
	}
}

// push puts a vertex on top of a stack. There is only ever one top in each state.
func (p *parser) push(v Vertex, below Edge) Outcome {
	i := slices.IndexFunc(p.tops, func(top *Vertex) bool { return top.State == v.State })
	switch {
	case i < 0:
		v.Below = []Edge{below}
		p.tops = append(p.tops, &v)
		return Pushed
	case slices.Contains(p.tops[i].Below, below):
		return Packed
	}
	p.tops[i].Below = append(p.tops[i].Below, below)
	return Merged
}
