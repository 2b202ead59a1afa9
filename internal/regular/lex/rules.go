package lex

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/minic/internal/regular"
	"example.com/minic/internal/regular/regex"
)

// MaxRulesSize is the size in bytes of the largest file of rules.
const MaxRulesSize = 50_000

// A Rule names the tokens that an expression matches.
type Rule struct {
	Name       string
	Expr       regex.Expr
	Skip       bool // its tokens are thrown away
	Start, End int  // the bytes of the expression in the file
}

// Read reads one rule from each line. As in Lex, the lines before a %% only define names, and those
// after a second are ignored. The rules can be used if every problem is a warning; the error is for a limit.
func Read(text string) (rules []Rule, problems []regex.Problem, err error) {
	if len(text) > MaxRulesSize {
		return nil, nil, fmt.Errorf("%w: the rules are longer than %d bytes", regular.ErrLimit, MaxRulesSize)
	}
	r := &reader{names: map[string]regex.Expr{}}
	offset, sections, inCode := 0, 0, false
	for whole := range strings.Lines(text) {
		switch line := strings.TrimSpace(whole); {
		case sections == 2:
		case inCode || strings.HasPrefix(line, "%{"):
			inCode = !strings.HasSuffix(line, "%}")
		case line == "%%":
			if sections++; sections == 1 {
				r.rules = nil
			}
		case !isRemark(line):
			if err := r.rule(split(line, sections == 1), offset+strings.Index(whole, line)); err != nil {
				return nil, nil, err
			}
		}
		offset += len(whole)
	}
	if len(r.rules) == 0 && len(r.problems) == 0 {
		r.problems = append(r.problems, regex.Problem{Message: "there are no rules", Help: "write one on each line, as in: NUMBER [0-9]+"})
	}
	return r.rules, r.problems, nil
}

func isRemark(line string) bool {
	first, _, _ := strings.Cut(line, " ")
	return line == "" || line[0] == '#' || first == "//" || first == "%option" || first == "/*" && strings.HasSuffix(line, "*/")
}

type reader struct {
	rules    []Rule
	problems []regex.Problem
	names    map[string]regex.Expr
}

// rule adds the rule of a line that starts at an offset in the file.
func (r *reader) rule(l layout, offset int) error {
	start := offset + l.at
	e, problems, err := regex.Parse(l.expr, regex.Options{Rule: true, Names: r.names})
	if mistake, ok := errors.AsType[regex.Problem](err); ok {
		problems, e = append(problems, mistake), regex.Epsilon{}
	} else if err != nil {
		return err
	}
	if l.guessed {
		problems = append(problems, regex.Problem{
			End: len(l.expr), Warning: true, Message: fmt.Sprintf("this is read as the expression, and '%s' as its name", l.name),
			Help: "to leave no doubt, write NAME = expression",
		})
	}
	for _, p := range problems {
		p.Start, p.End = start+p.Start, start+p.End
		r.problems = append(r.problems, p)
	}
	skip := slices.Contains([]string{"skip", "ignore", "_"}, strings.ToLower(l.name))
	r.rules = append(r.rules, Rule{Name: l.name, Expr: e, Skip: skip, Start: start, End: start + len(l.expr)})
	if l.name != l.expr {
		r.names[l.name] = e
	}
	return nil
}

// Check warns of each rule that matches the empty string, or that never gives a token.
func (s *Scanner) Check() (warnings []regex.Problem) {
	wins := make([]bool, len(s.Rules))
	for _, state := range s.DFA.States[1:] {
		if state.Accepting() {
			wins[state.Accepts[0]] = true
		}
	}
	for i, r := range s.Rules {
		w := regex.Problem{Start: r.Start, End: r.End, Warning: true}
		switch {
		case !wins[i]:
			w.Message, w.Help = "this rule never gives a token", "of equally long matches the first rule wins, so put keywords before names"
		case slices.Contains(s.DFA.States[0].Accepts, i):
			w.Message, w.Help = "this rule matches the empty string, which is never taken as a token", "write + in place of *"
		default:
			continue
		}
		warnings = append(warnings, w)
	}
	return warnings
}
