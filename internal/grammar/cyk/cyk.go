// Package cyk is the Cocke–Younger–Kasami algorithm, for a grammar in Chomsky normal form.
package cyk

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// The work grows with the cube of the input's length, and the triangle with its square.
const (
	maxSteps   = 1_000_000_000
	maxEntries = 20_000_000
)

// ErrTooLong is the error for an input beyond those limits.
var ErrTooLong = fmt.Errorf("the input needs more than %d steps of CYK, or too large a triangle; try a shorter one", maxSteps)

// A Triangle says, at [length][start][A], whether A derives that stretch of the input. Starts count from 0.
type Triangle [][][]bool

// Parse fills the triangle from short stretches to long ones. A → a gives those of length 1, and
// A → B C any that splits into one of B and one of C.
func Parse(g *cfg.Grammar, input []cfg.Symbol) (t Triangle, accepted bool, err error) {
	n := len(input)
	if int64(n*n*n/6)*int64(len(g.Rules)) > maxSteps || int64(n*n/2)*int64(g.NumSymbols()) > maxEntries {
		return nil, false, ErrTooLong
	}
	if n == 0 {
		return nil, slices.ContainsFunc(g.RulesOf(g.Start), func(r cfg.RuleID) bool { return len(g.Rules[r].Body) == 0 }), nil
	}
	t = make(Triangle, n+1)
	for length := 1; length <= n; length++ {
		for start := 0; start+length <= n; start++ {
			cell := make([]bool, g.NumSymbols())
			for _, rule := range g.Rules[1:] {
				if len(rule.Body) == 1 && length == 1 && rule.Body[0] == input[start] {
					cell[rule.Head] = true
				}
				for split := 1; len(rule.Body) == 2 && split < length && !cell[rule.Head]; split++ {
					cell[rule.Head] = t[split][start][rule.Body[0]] && t[length-split][start+split][rule.Body[1]]
				}
			}
			t[length] = append(t[length], cell)
		}
	}
	return t, t[n][0][g.Start], nil
}
