package notation

import (
	"path/filepath"
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/lexer"
)

var yaccMarker = lazyPattern(`(?m)^[ \t]*%%`)

// isOCaml reports whether a file is for ocamlyacc. Such a file always has %start and %type, and never $$.
func isOCaml(src *lexer.Source) bool {
	text, ext := src.Text(), filepath.Ext(src.Name())
	return ext == ".mly" || ext != ".y" && strings.Contains(text, "%start") && strings.Contains(text, "%type") && !strings.Contains(text, "$$")
}

// A yaccReader reads a Yacc, Bison or ocamlyacc file.
type yaccReader struct {
	*file
	ocaml   bool
	aliases map[string]string // %token LE "<=" makes LE another name for "<="
}

func (f *file) readYacc(text string, ocaml bool) {
	sections := f.scanYacc(text, ocaml)
	if HasErrors(f.diagnostics) {
		return
	}
	y := yaccReader{f, ocaml, map[string]string{}}
	for tokens := sections[0]; len(tokens) > 0; {
		tokens = y.declaration(tokens)
	}
	for tokens := sections[1]; len(tokens) > 0; {
		tokens = y.rule(tokens)
	}
	y.applyAliases()
}

// declaration reads one directive, and returns the tokens after it. Most say nothing about the grammar.
func (y yaccReader) declaration(tokens []token) []token {
	name, end := tokens[0], 1
	for end < len(tokens) && tokens[end].kind != directive && !tokens[end].is(";") {
		end++
	}
	args := slices.DeleteFunc(slices.Clone(tokens[1:end]), func(t token) bool {
		return !t.isSymbol() || t.kind == bare && '0' <= t.text[0] && t.text[0] <= '9' // a token's number
	})
	switch assoc := cfg.Assoc(name.text); {
	case name.is(";"):
		return tokens[1:]
	case name.kind != directive:
		y.fail(name.span, "expected a directive such as %%token; the rules come after %%%%")
	case isAssoc(assoc) && len(args) == 0:
		y.fail(name.span, "expected a symbol after '%s'", name.text)
	case isAssoc(assoc):
		y.levels = append(y.levels, level{assoc, args})
	case name.text == "%start" && len(args) > 0 && y.start == nil:
		y.start = &args[0]
	case name.text == "%token" || name.text == "%term":
		y.declared = append(y.declared, args...)
		for i, t := range args {
			if i > 0 && t.kind == quoted && args[i-1].kind == bare && t.text != "" && y.source[t.span.Start] == '"' {
				y.aliases[args[i-1].text] = t.text
			}
		}
	}
	return tokens[end:]
}

func (t token) is(text string) bool { return t.kind == punctuation && t.text == text }

// startsRule reports whether a name and a colon come next. Only that shows where a rule starts,
// since the ';' that ends the one before is optional.
func startsRule(tokens []token) bool {
	return len(tokens) > 1 && tokens[0].kind == bare && tokens[1].is(":")
}

// rule reads one nonterminal's alternatives, and returns the tokens after them.
func (y yaccReader) rule(tokens []token) []token {
	end := 1
	for end < len(tokens) && !startsRule(tokens[end:]) && (!tokens[end-1].is(";") || tokens[end].is("|")) {
		end++
	}
	switch first := tokens[0]; {
	case first.is(";"):
		return tokens[1:]
	case first.kind == directive:
		return y.declaration(tokens)
	case !startsRule(tokens):
		y.fail(first.span, "expected a rule, which starts with a nonterminal and ':'")
		return tokens[end:]
	}
	bodies := tokens[2:end]
	if y.ocaml && len(bodies) > 0 && bodies[0].is("|") {
		bodies = bodies[1:]
	}
	y.bodies(tokens[0], bodies)
	return tokens[end:]
}

func (y yaccReader) bodies(head token, tokens []token) {
	current := rule{head: head}
	for i := 0; i < len(tokens); i++ {
		t, hasOperand := tokens[i], i+1 < len(tokens) && tokens[i+1].isSymbol()
		switch {
		case t.is("|"):
			y.rules, current = append(y.rules, current), rule{head: head}
		case t.isSymbol():
			current.body = append(current.body, t)
		case t.kind == action && hasOperand:
			y.warn(errors.GrammarDoubtful, t.span, "this action is skipped; Bison makes an empty rule of it, which can add conflicts")
		case t.kind == action, t.is(";"), t.text == "%empty", t.text == "%merge":
		case t.text == "%prec" && hasOperand:
			i++
			current.prec = &tokens[i]
		case hasOperand && (t.text == "%dprec" || strings.HasPrefix(t.text, "%expect")):
			i++
		default:
			y.fail(t.span, "'%s' cannot stand here; in a Yacc file a terminal of that spelling needs quotes", t.text)
		}
	}
	y.rules = append(y.rules, current)
}

// applyAliases replaces each token's name by its alias, if it has one, as Bison does.
func (y yaccReader) applyAliases() {
	rename := func(t *token) {
		if alias, ok := y.aliases[t.text]; ok && t.kind == bare {
			t.kind, t.text = quoted, alias
		}
	}
	for _, r := range y.rules {
		for i := range r.body {
			rename(&r.body[i])
		}
		if r.prec != nil {
			rename(r.prec)
		}
	}
	for _, l := range y.levels {
		for i := range l.terminals {
			rename(&l.terminals[i])
		}
	}
}
