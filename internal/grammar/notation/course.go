package notation

import (
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/internal/grammar/cfg"
)

// readCourse parses the notation of a course, a line at a time, so one bad line is one error.
func (f *file) readCourse(text string) {
	var head *token      // the head of the rule that the next line may continue
	var ending tokenKind // the kind of the previous line's last token
	lines := f.scanCourse(text)
	lostLine := HasErrors(f.diagnostics) // a line with an error may have started a rule
	for _, line := range lines {
		first := line[0]
		arrowAt := slices.IndexFunc(line, func(t token) bool { return t.kind == arrow })
		switch {
		case first.kind == directive && !inBody(first):
			reported := len(f.diagnostics)
			f.declaration(line)
			head, lostLine = nil, lostLine || len(f.diagnostics) > reported
		case first.kind == bar && (head != nil || lostLine):
			if head == nil {
				continue // its rule was too broken to read
			}
			if ending == arrow {
				f.warn(errors.GrammarDoubtful, first.span, "nothing stands before this '|', so '%s' can be empty; write ε if that is meant", head.text)
			}
			f.alternatives(*head, line[1:])
		case arrowAt == 1 && first.kind == bare:
			head = &first
			f.alternatives(first, line[2:])
		case arrowAt < 0 && (ending == arrow || ending == bar) && head != nil:
			f.rules = f.rules[:len(f.rules)-1] // that alternative was not empty: this line is its body
			f.alternatives(*head, line)
		default:
			f.badLine(line, arrowAt)
			head, ending = &first, bare // so that the next line is not taken for this one's body
			continue
		}
		ending = line[len(line)-1].kind
	}
}

func (f *file) badLine(line []token, arrowAt int) {
	switch first := line[0]; {
	case first.kind == bar:
		f.fail(first.span, "'|' continues a rule, but no rule comes before it")
	case arrowAt == 0:
		f.fail(first.span, "expected a nonterminal before '%s'", first.text)
	case arrowAt == 1:
		f.fail(first.span, "the head of a rule is a nonterminal, so it takes no quotes")
	case arrowAt > 1:
		f.fail(line[1].span, "a rule of a context-free grammar has one symbol before its arrow")
	case strings.HasSuffix(first.text, ":") || len(line) > 1 && line[1].text == ":":
		f.fail(first.span, "expected '->' in this rule; a Yacc file has a line of %%%% before its rules")
	default:
		end := int(first.span.End)
		f.fail(spanOf(end, end), "expected '->' after '%s'; a line that continues a rule starts with '|'", first.text)
	}
}

// alternatives adds a rule for each stretch between bars.
func (f *file) alternatives(head token, tokens []token) {
	current := rule{head: head}
	for i := 0; i < len(tokens); i++ {
		if start := tokens[i].span.Start; f.source[start-1] <= ' ' {
			current.spaced = true
		}
		switch t := tokens[i]; {
		case t.kind == bar:
			f.rules, current = append(f.rules, current), rule{head: head}
		case t.kind == arrow:
			f.fail(t.span, "a second arrow: start each rule on its own line, or put the terminal '%s' in quotes", t.text)
		case t.kind != directive:
			current.body = append(current.body, t)
		case t.text == "%empty":
		case !inBody(t):
			f.fail(t.span, "'%s' cannot stand in a rule; a terminal of that name needs quotes", t.text)
		case i+1 == len(tokens) || !tokens[i+1].isSymbol():
			f.fail(t.span, "expected a name after '%s'", t.text)
		case t.text == "%prec":
			i++
			current.prec = &tokens[i]
		default:
			i++
			current.mistake = tokens[i].text
		}
	}
	f.rules = append(f.rules, current)
}

func inBody(t token) bool { return t.text == "%prec" || t.text == "%empty" || t.text == "%error" }

func (t token) isSymbol() bool { return t.kind == bare || t.kind == quoted }

// declaration reads a line such as %left + -, where even | and -> are plain terminals.
func (f *file) declaration(line []token) {
	name, args := line[0], line[1:]
	switch assoc := cfg.Assoc(name.text); {
	case !isAssoc(assoc) && name.text != "%start" && name.text != "%token":
		f.fail(name.span, "unknown directive '%s'; there are %%start, %%token, %%left, %%right, %%nonassoc and %%precedence", name.text)
	case len(args) == 0:
		f.fail(name.span, "expected a symbol after '%s'", name.text)
	case isAssoc(assoc):
		f.levels = append(f.levels, level{assoc, args})
	case name.text == "%token":
		f.declared = append(f.declared, args...)
	case len(args) > 1 || f.start != nil:
		f.fail(args[len(args)-1].span, "a grammar has one start symbol")
	default:
		f.start = &args[0]
	}
}

func isAssoc(a cfg.Assoc) bool {
	return a == cfg.Left || a == cfg.Right || a == cfg.NonAssoc || a == cfg.NoAssoc
}
