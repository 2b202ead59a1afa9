package cfg

import (
	"cmp"
	"slices"
)

// A Draft is a grammar as it is written, before its symbols are numbered. Package notation reads
// one from a file, and package transform rewrites one.
type Draft struct {
	Start       string
	Productions []Production
	Levels      []Level // loosest first

	End           string // a terminal that is the end marker, as Bison's %token END 0 is
	NoDefaultPrec bool   // only %prec gives a rule a precedence
}

// A Production is a rule whose symbols are still names.
type Production struct {
	Head    string
	Body    []Word
	Prec    string // the terminal after %prec, if any
	Mistake string // the name after %error, which marks an error production
}

// A Word is a symbol that has a name but no number yet. A terminal may share its name with a
// nonterminal, as "if" and if.
type Word struct {
	Name     string
	Terminal bool
}

// A Level is one line of precedence, such as %left + -.
type Level struct {
	Assoc     Assoc
	Terminals []string
}

// Heads returns the nonterminals in the order of their first rules.
func (d Draft) Heads() []string {
	var heads []string
	seen := map[string]bool{}
	for _, p := range d.Productions {
		if !seen[p.Head] {
			seen[p.Head] = true
			heads = append(heads, p.Head)
		}
	}
	return heads
}

// Without returns the draft less the productions that drop picks.
func (d Draft) Without(drop func(Production) bool) Draft {
	d.Productions = slices.DeleteFunc(slices.Clone(d.Productions), drop)
	return d
}

// Build numbers the symbols and adds S' → S. Production i becomes rule i+1.
func (d Draft) Build() *Grammar {
	g, symbols := d.numberSymbols()
	g.symbols = symbols
	g.errorToken = g.SymbolOf(Word{"error", true})

	declared := map[string]Precedence{}
	for i, level := range d.Levels {
		for _, name := range level.Terminals {
			declared[name] = Precedence{i + 1, level.Assoc}
		}
	}
	g.precedence = make([]Precedence, g.NumTerminals())
	g.Rules = []Rule{{Head: g.Goal, Body: []Symbol{g.Start}}}
	for _, p := range d.Productions {
		rule := Rule{Head: symbols[Word{Name: p.Head}]}
		for _, word := range p.Body {
			rule.Body = append(rule.Body, symbols[word])
			if word.Terminal {
				g.precedence[symbols[word]] = declared[word.Name]
				rule.Precedence = declared[word.Name]
			}
		}
		if p.Prec != "" || d.NoDefaultPrec {
			rule.Precedence = declared[p.Prec]
		}
		g.Rules = append(g.Rules, rule)
	}

	g.rulesOf = make([][]RuleID, g.NumSymbols())
	for r, rule := range g.Rules {
		g.rulesOf[rule.Head] = append(g.rulesOf[rule.Head], RuleID(r))
	}
	return g
}

func (d Draft) numberSymbols() (*Grammar, map[Word]Symbol) {
	var terminals, nonterminals []Word
	known := map[Word]bool{}
	meet := func(word Word) {
		switch {
		case known[word]:
		case word == Word{d.End, true}:
			return
		case word.Terminal:
			terminals = append(terminals, word)
		default:
			nonterminals = append(nonterminals, word)
		}
		known[word] = true
	}
	for _, p := range d.Productions {
		meet(Word{Name: p.Head})
	}
	meet(Word{Name: d.Start})
	for _, p := range d.Productions {
		for _, word := range p.Body {
			meet(word)
		}
	}

	// fresh lengthens a name until no symbol has it.
	fresh := func(name string, longer func(string) string) string {
		for known[Word{name, false}] || known[Word{name, true}] {
			name = longer(name)
		}
		known[Word{name, true}] = true
		return name
	}
	g, symbols := &Grammar{named: map[string]Symbol{}}, map[Word]Symbol{}
	add := func(name string) Symbol {
		g.named[name] = Symbol(len(g.names))
		g.names = append(g.names, name)
		return g.named[name]
	}
	for _, word := range terminals {
		name := word.Name
		if known[Word{Name: name}] || name == Epsilon { // only quotes can tell these apart
			name = fresh(name, func(s string) string { return `"` + s + `"` })
		}
		symbols[word] = add(name)
	}
	g.End = add(fresh(cmp.Or(d.End, "$"), func(s string) string { return s + "end" }))
	symbols[Word{d.End, true}] = g.End
	for _, word := range nonterminals {
		symbols[word] = add(word.Name)
	}
	g.Start = symbols[Word{Name: d.Start}]
	g.Goal = add(fresh(d.Start, Primed))
	return g, symbols
}

// Primed returns the name that a course gives to a new nonterminal made from another: E' or <expr'>.
func Primed(name string) string {
	if last := len(name) - 1; last > 0 && name[0] == '<' && name[last] == '>' {
		return name[:last] + "'>"
	}
	return name + "'"
}
