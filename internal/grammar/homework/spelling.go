package homework

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/notation"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/pasted"
)

// epsilon stands for ε among the members of a set.
const epsilon cfg.Symbol = -2

// A speller knows the ways in which a person writes the symbols and the rules of a grammar.
type speller struct {
	g       *cfg.Grammar
	symbols map[string]cfg.Symbol
	longest int
	arrow   *regexp.Regexp
}

func newSpeller(g *cfg.Grammar) speller {
	// A spreadsheet that saves in a Western code page turns → and ε into ?.
	s := speller{g: g, symbols: map[string]cfg.Symbol{}, arrow: regexp.MustCompile(`^\s*(?:` + notation.Arrows + `|\?)`)}
	add := func(spelling string, x cfg.Symbol) {
		if _, taken := s.symbols[spelling]; !taken && spelling != "" {
			s.symbols[spelling], s.longest = x, max(s.longest, len(spelling))
		}
	}
	// An exact name comes before any other spelling.
	for _, spell := range []func(string) string{
		func(name string) string { return name }, display.Safe, plain,
		func(name string) string { return "'" + name + "'" }, func(name string) string { return `"` + name + `"` },
		func(name string) string { return strings.Trim(name, `"`) },
	} {
		for x := range cfg.Symbol(g.NumSymbols()) {
			add(spell(g.Name(x)), x)
		}
	}
	for x := range g.Terminals() { // a word processor makes a capital of the first letter in a cell
		if name := g.Name(x); len(name) > 1 && name[0] < 0x80 {
			add(strings.ToUpper(name[:1])+name[1:], x)
			add(strings.ToUpper(name), x)
		}
	}
	for _, spelling := range strings.Fields("$ # ⊣ EOF eof $end") {
		add(spelling, g.End)
	}
	for _, spelling := range strings.Fields("ε ϵ ɛ λ ∈ eps epsilon lambda empty %empty e ? ^") {
		add(spelling, epsilon)
	}
	return s
}

// plain undoes a word processor's primes, quotes and dashes.
func plain(text string) string {
	var b strings.Builder
	for _, c := range text {
		if p, ok := pasted.Plain(c); ok {
			b.WriteString(p)
		} else {
			b.WriteRune(c)
		}
	}
	return b.String()
}

func (s speller) symbol(word string) (cfg.Symbol, bool) {
	x, ok := s.symbols[word]
	if !ok {
		x, ok = s.symbols[plain(word)]
	}
	if !ok && notation.SpellsEmpty(word) {
		return epsilon, true
	}
	return x, ok
}

// heading returns a function that names the symbols of one kind.
func (s speller) heading(isOfKind func(cfg.Symbol) bool) func(string) (string, bool) {
	return func(label string) (string, bool) {
		if x, ok := s.symbol(label); ok && x >= 0 && isOfKind(x) {
			return s.g.Name(x), true
		} else if x, ok := s.symbols[strings.ToUpper(label)]; ok && x >= 0 && isOfKind(x) && s.g.Lookup(label) == cfg.None {
			return s.g.Name(x), true
		}
		return "", false
	}
}

func (s speller) isNonterminal(x cfg.Symbol) bool { return !s.g.IsTerminal(x) }

// next returns the longest symbol that text starts with, and its length; or cfg.None and 0.
func (s speller) next(text string) (cfg.Symbol, int) {
	word := text[:strings.IndexAny(text+" ", " ,;\n")]
	if x, ok := s.symbol(word); ok && x == epsilon {
		return x, len(word)
	}
	const mostBytesPerCharacter = 3
	for n := min(len(text), mostBytesPerCharacter*s.longest); n > 0; n-- {
		x, ok := s.symbols[text[:n]]
		if !ok && n <= len(word) {
			x, ok = s.symbols[plain(text[:n])]
		}
		if ok {
			return x, n
		}
	}
	return cfg.None, 0
}

// sentence reads symbols, with or without spaces. It drops ε.
func (s speller) sentence(text string) (symbols []cfg.Symbol, ok bool) {
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		x, n := s.next(text)
		if n == 0 {
			return nil, false
		}
		if text = text[n:]; x != epsilon {
			symbols = append(symbols, x)
		}
	}
	return symbols, true
}

// rule reads A → α, or else a body alone, which is then one of head's.
func (s speller) rule(text string, head cfg.Symbol) (cfg.RuleID, bool) {
	text = strings.TrimSpace(text)
	find := func(head cfg.Symbol, text string) (cfg.RuleID, bool) {
		if body, ok := s.sentence(text); ok && head >= 0 {
			for _, r := range s.g.RulesOf(head) {
				if slices.Equal(s.g.Rules[r].Body, body) {
					return r, true
				}
			}
		}
		return 0, false
	}
	if x, n := s.next(text); n > 0 && s.arrow.MatchString(text[n:]) {
		if r, ok := find(x, text[n+len(s.arrow.FindString(text[n:])):]); ok {
			return r, true
		}
	}
	if text == "" {
		return 0, false
	}
	return find(head, text)
}

// number reads the number of a rule: 2, (2) or 2.0.
func (s speller) number(text string) (cfg.RuleID, bool) {
	n, err := strconv.Atoi(strings.TrimSuffix(strings.Trim(text, "() #."), ".0"))
	return cfg.RuleID(n), err == nil && 0 <= n && n < len(s.g.Rules)
}

// entries cuts a cell into the entries that read accepts. A separator may be a terminal too, so it
// tries each place. What cannot be read is one entry, as it stands.
func entries[E any](cell string, read func(string) (E, bool), unread func(string) E) []E {
	const longestCell = 400
	failed := map[int]bool{}
	var from func(start int) []E
	from = func(start int) []E {
		for end := len(cell); end > start && !failed[start]; end-- {
			if end < len(cell) && !strings.ContainsAny(cell[end:end+1], "/,;|\n ") {
				continue
			}
			if e, ok := read(strings.TrimSpace(cell[start:end])); ok {
				rest := len(cell) - len(strings.TrimLeft(cell[end:], " \n"))
				if rest == len(cell) {
					return []E{e}
				}
				if strings.ContainsAny(cell[rest:rest+1], "/,;|") {
					rest++
				}
				if others := from(rest); others != nil {
					return append([]E{e}, others...)
				}
			}
		}
		failed[start] = true
		return nil
	}
	if e, ok := read(cell); ok {
		return []E{e}
	} else if len(cell) <= longestCell {
		if list := from(0); list != nil {
			return list
		}
	}
	if slices.Contains([]string{"", "-", "–", "—", "--", ".", "error", "err", "∅", "n/a"}, strings.ToLower(cell)) {
		return nil
	}
	return []E{unread(strings.Join(strings.Fields(cell), " "))}
}
