package report

import (
	"fmt"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/earley"
	"example.com/minic/internal/text/display"
)

// The input is limited because a trace repeats it on every line, and so grows with its square.
const maxInput = 1000

// ReadInput turns the text of --input into terminals. Spaces are needed only where the longest
// terminal is not the one that is meant; a terminal may have quotes; a final $ is allowed.
func ReadInput(g *cfg.Grammar, text string) ([]cfg.Symbol, error) {
	return readSymbols(g, text, g.End+1)
}

// ReadForm is ReadInput for a sentential form, which may have nonterminals too.
func ReadForm(g *cfg.Grammar, text string) ([]cfg.Symbol, error) { return readSymbols(g, text, g.Goal) }

// readSymbols knows the symbols before limit.
func readSymbols(g *cfg.Grammar, text string, limit cfg.Symbol) (input []cfg.Symbol, err error) {
	spellings := map[string]cfg.Symbol{cfg.Epsilon: cfg.None}
	for t := range g.Terminals() {
		spellings[`"`+g.Name(t)+`"`], spellings["'"+g.Name(t)+"'"] = t, t
	}
	for t := range g.Terminals() {
		if bare := strings.Trim(g.Name(t), `"`); bare != "" && bare != cfg.Epsilon {
			spellings[bare] = t // a terminal that shares its name with a nonterminal has quotes in its own
		}
	}
	longest := 0
	for t := range limit {
		spellings[g.Name(t)], longest = t, max(longest, len(g.Name(t))+2)
	}

	word := "" // the word that is being read, for an error message
	for {
		trimmed := strings.TrimSpace(text)
		if trimmed == "" {
			break
		}
		if word == "" || !strings.HasPrefix(text, trimmed) {
			word, _, _ = strings.Cut(trimmed, " ")
		}
		text = trimmed
		n := min(longest, len(text))
		for ; n > 0; n-- {
			if _, ok := spellings[text[:n]]; ok {
				break
			}
		}
		if n == 0 || spellings[text[:n]] == g.End && strings.TrimSpace(text[n:]) != "" {
			return nil, notTerminal(g, word, limit)
		}
		if t := spellings[text[:n]]; t != cfg.None && t != g.End {
			input = append(input, t)
		}
		text = text[n:]
	}
	if len(input) > maxInput {
		return nil, fmt.Errorf("the input has %d symbols, and the limit is %d", len(input), maxInput)
	}
	return input, nil
}

func notTerminal(g *cfg.Grammar, word string, limit cfg.Symbol) error {
	var names []string
	for x := range limit {
		if x != g.End {
			names = append(names, g.Name(x))
		}
	}
	kind := "terminal"
	if limit == g.Goal {
		kind = "symbol"
	}
	return fmt.Errorf("%s in the input is not a %s; the grammar has: %s", display.Quote(word), kind, display.Shorten(strings.Join(names, " "), 200))
}

// withEnd is for a grammar whose rules have the end marker in them, as Bison allows. A scanner gives
// that token as often as it is asked, so this adds it to an input that needs it.
func withEnd(g *cfg.Grammar, input []cfg.Symbol) []cfg.Symbol {
	const most = 3
	for longer := input; g.UsesEnd() && len(longer) <= len(input)+most; longer = append(slices.Clip(longer), g.End) {
		if result, err := earley.Parse(g, longer); err == nil && result.Accepted() {
			return longer
		}
	}
	return input
}
