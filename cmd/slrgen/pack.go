package main

import (
	"fmt"
	"math"
	"slices"

	"example.com/minic/internal/language"
	"example.com/minic/internal/lr"
	"example.com/minic/lexer"
)

// A packed is a table whose rows overlap in one array: row s starts at cells[starts[s]].
type packed struct{ starts, cells []int }

// unused marks a cell that is never read, and so may hold anything.
const unused = math.MaxInt

// add places a row at the first offset where it agrees with what is there.
func (p *packed) add(row []int) {
	fits := func(start int) bool {
		for i, cell := range row[:min(len(row), len(p.cells)-start)] {
			if old := p.cells[start+i]; cell != old && cell != unused && old != unused {
				return false
			}
		}
		return true
	}
	start := 0
	for !fits(start) {
		start++
	}
	for i, cell := range row {
		if start+i == len(p.cells) {
			p.cells = append(p.cells, cell)
		} else if cell != unused {
			p.cells[start+i] = cell
		}
	}
	p.starts = append(p.starts, start)
}

// pack encodes a table as the slr package reads it. ACTION's columns are the lexer's kinds. Its
// empty cells are errors and must stay so, but an LR parser never reads an empty cell of GOTO.
func pack(t *lr.Table) (actions, gotos packed, err error) {
	g := t.Grammar
	columns := map[string]lexer.Kind{}
	for terminal := range g.Terminals() {
		kind, ok := language.KindOf(g.Name(terminal))
		if !ok {
			return actions, gotos, fmt.Errorf("%s has no rule, and the scanner has no such token", g.Name(terminal))
		}
		columns[g.Name(terminal)] = kind
	}

	for _, row := range t.Rows {
		actionRow := make([]int, language.NumKinds())
		gotoRow := slices.Repeat([]int{unused}, g.NumSymbols()-g.NumTerminals())
		for _, a := range slices.Backward(row) { // so the first action of a cell is the one kept
			switch column := columns[g.Name(a.On)]; a.Move {
			case lr.Shift:
				actionRow[column] = int(a.State)
			case lr.Reduce:
				actionRow[column] = -int(a.Rule)
			case lr.Accept:
				actionRow[column] = math.MinInt16
			case lr.Goto:
				gotoRow[int(a.On)-g.NumTerminals()] = int(a.State)
			}
		}
		actions.add(actionRow)
		gotos.add(gotoRow)
	}
	return actions, gotos, nil
}
