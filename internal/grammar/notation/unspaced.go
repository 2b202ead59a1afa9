package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
)

var (
	namePattern    = lazyPattern(`[\pL\pN_]+'*`)
	capitalPattern = lazyPattern(`\p{Lu}'*`)
)

// refuseUnspaced keeps S->aSb from being read as a rule with the one terminal aSb. It reports
// only the first such word, since they all have the same cause.
func (f *file) refuseUnspaced() {
	if f.compact || HasErrors(f.diagnostics) {
		return
	}
	heads, declared := f.heads(), f.declaredTerminals()
	// In a grammar with no space at all, even F->id is in doubt.
	hasNoSpaces := !slices.ContainsFunc(f.rules, func(r rule) bool { return r.spaced })
	for _, r := range f.rules {
		for _, t := range r.body {
			isTerminal := t.kind == bare && !heads[t.text] && !declared[t.text] && !t.meansEmpty()
			if isTerminal && utf8.RuneCountInString(t.text) > 1 && (hasNoSpaces && t.text[0] != '<' || looksUnspaced(t.text, heads)) {
				d := f.report(errors.GrammarUnspaced, t.span, display.Quote(display.Shorten(t.text, 30))+
					" looks like several symbols without spaces; add spaces, or use --compact to read one character as one symbol")
				d.Help = "if it is one terminal, put it in quotes"
				return
			}
		}
	}
}

// looksUnspaced reports whether a word has a nonterminal inside it, or an operator stuck to a name.
func looksUnspaced(word string, heads map[string]bool) bool {
	names := namePattern().FindAllString(word, -1)
	if len(names) > 0 && names[0] != word {
		return strings.ContainsAny(word, "()[]{}+*,;=") || slices.ContainsFunc(names, func(name string) bool {
			return heads[name] || looksUnspaced(name, heads)
		})
	}
	// The capitals in aSb are nonterminals. Those in a terminal such as NUM or intLit mostly are not.
	capitals, known := capitalPattern().FindAllString(word, -1), 0
	for _, capital := range capitals {
		if heads[capital] {
			known++
		}
	}
	short := utf8.RuneCountInString(word) <= 4 && strings.ContainsFunc(word, func(c rune) bool { return unicode.IsLower(c) || unicode.IsDigit(c) })
	return known > 0 && !strings.Contains(word, "_") && (known == len(capitals) || short)
}
