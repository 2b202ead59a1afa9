package report

import (
	"errors"
	"fmt"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/notation"
	"example.com/minic/internal/grammar/transform"
)

// Rewrites chooses what [Transform] does.
type Rewrites struct{ Useless, LeftRecursion, LeftFactor, Epsilon, Units, Chomsky bool }

// Transform returns the text of a rewritten grammar. What a reader should know of it is in comments
// at its top. An error says why the grammar cannot be rewritten.
func Transform(d cfg.Draft, do Rewrites) (string, error) {
	var notes strings.Builder
	if g := d.Build(); !g.Productive()[g.Start] {
		what := "no rule is left without the useless ones"
		if do.LeftRecursion && g.Sets().LeftRecursion()[g.Start] != 0 {
			what = "the left recursion cannot be removed"
		}
		return "", errors.New(what + ": " + d.Start + " derives no string of terminals, so the language is empty")
	}
	hadPrecedence := len(d.Levels) > 0
	if do.Useless {
		d = d.WithoutUseless()
	}
	if do.LeftRecursion {
		result, prepared, err := transform.RemoveLeftRecursion(d)
		if err != nil {
			return "", fmt.Errorf("the left recursion cannot be removed: %w", err)
		}
		if d = result; prepared {
			notes.WriteString("// The usual algorithm cannot remove this left recursion, so the ε-rules and cycles went first.\n")
		}
		if do.Useless {
			d = d.WithoutUseless() // substitution can leave a nonterminal unused
		}
	}
	if do.LeftFactor {
		d = transform.LeftFactor(d)
	}
	// These come last, since the others make ε-rules.
	for _, step := range []struct {
		wanted  bool
		rewrite func(cfg.Draft) (cfg.Draft, error)
	}{{do.Epsilon, transform.RemoveEpsilonRules}, {do.Units, transform.RemoveUnitRules}, {do.Chomsky, transform.Chomsky}} {
		if !step.wanted {
			continue
		}
		result, err := step.rewrite(d)
		if err != nil {
			return "", err
		}
		if result.Start != d.Start {
			notes.WriteString("// The language has the empty string, which only the new start symbol derives.\n")
		}
		if d = result; do.Useless {
			d = d.WithoutUseless()
		}
	}
	if hadPrecedence && len(d.Levels) == 0 {
		notes.WriteString("// The precedence declarations were dropped: they do not apply to the new rules.\n")
	}
	return notes.String() + notation.Write(d), nil
}
