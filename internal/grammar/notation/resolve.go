package notation

import (
	"example.com/minic/errors"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/lexer"
)

// resolve makes the draft. The heads are the nonterminals, and every other symbol is a terminal.
func (f *file) resolve() (d cfg.Draft) {
	if len(f.rules) == 0 {
		f.fail(lexer.Span{}, "the grammar has no rules; write them as 'E -> E + T | T'")
		return d
	}
	heads := f.heads()
	if f.countSymbols() > maxSymbols {
		f.fail(lexer.Span{}, "a grammar can have at most %d symbols", maxSymbols)
		return d
	}
	for i, r := range f.rules {
		if (i == 0 || f.rules[i-1].head.text != r.head.text) && !canBeHead(r.head.text) {
			f.fail(r.head.span, "'%s' cannot be the name of a nonterminal", r.head.text)
		}
	}
	d.Start, d.NoDefaultPrec = f.rules[0].head.text, f.noDefaultPrec
	if f.start != nil {
		if d.Start = f.start.text; !heads[d.Start] {
			f.fail(f.start.span, "the start symbol '%s' has no rule", d.Start)
		}
	}

	hasPrecedence := map[string]bool{}
	for _, l := range f.levels {
		out := cfg.Level{Assoc: l.assoc}
		for _, t := range l.terminals {
			switch {
			case t.kind == bare && heads[t.text] || t.text == "":
				f.fail(t.span, "'%s' is not a terminal, and only terminals have precedence", t.text)
			case hasPrecedence[t.text]:
				f.fail(t.span, "'%s' already has a precedence", t.text)
			}
			hasPrecedence[t.text] = true
			out.Terminals = append(out.Terminals, t.text)
		}
		d.Levels = append(d.Levels, out)
	}

	for _, r := range f.rules {
		p := cfg.Production{Head: r.head.text, Mistake: r.mistake}
		for _, t := range r.body {
			nonterminal := t.kind == bare && heads[t.text]
			if nonterminal || t.text != "" && (f.yacc || !t.meansEmpty()) {
				p.Body = append(p.Body, cfg.Word{Name: t.text, Terminal: !nonterminal})
			}
			if !nonterminal && t.text == f.end {
				d.End = f.end
			}
		}
		if r.prec != nil {
			if p.Prec = r.prec.text; !hasPrecedence[p.Prec] {
				f.warn(errors.GrammarDoubtful, r.prec.span, "'%s' has no precedence, so neither has this rule; declare one with %%left or %%right", p.Prec)
			}
		}
		d.Productions = append(d.Productions, p)
	}
	return d
}

func (f *file) heads() map[string]bool {
	heads := map[string]bool{}
	for _, r := range f.rules {
		heads[r.head.text] = true
	}
	return heads
}

func (f *file) countSymbols() int {
	symbols := f.heads()
	for _, r := range f.rules {
		for _, t := range r.body {
			symbols[t.text] = true
		}
	}
	return len(symbols)
}

// declaredTerminals returns the symbols that a directive names.
func (f *file) declaredTerminals() map[string]bool {
	names := map[string]bool{}
	for _, t := range f.declared {
		names[t.text] = true
	}
	for _, l := range f.levels {
		for _, t := range l.terminals {
			names[t.text] = true
		}
	}
	return names
}

// freeSymbols returns a test for a terminal that nothing marks as one: no quotes and no directive.
func (f *file) freeSymbols() func(token) bool {
	heads, declared := f.heads(), f.declaredTerminals()
	return func(t token) bool { return t.kind == bare && !heads[t.text] && !declared[t.text] }
}
