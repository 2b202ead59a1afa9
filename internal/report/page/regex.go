package page

import (
	"slices"
	"strconv"
	"strings"

	"example.com/minic/internal/regular/regex"
	"example.com/minic/internal/report"
	"example.com/minic/internal/report/automata"
)

var automatonFor = map[string]func(regex.Expr) (*report.Document, error){"nfa": automata.NFA, "dfa": automata.DFA, "minimal": automata.Minimize}

func (a *answer) regex(view string, r request) error {
	e, found, err := automata.Read("expression", strings.TrimRight(r.Text, "\n"))
	switch {
	case err != nil:
		return err
	case view == "check":
		a.diagnose(found, r)
		return nil
	case e == nil:
		return errMendFirst
	}
	kind := view
	if view == "run" {
		kind = r.Options["through"]
	}
	if automatonFor[kind] == nil {
		kind = "dfa"
	}
	d, err := automatonFor[kind](e)
	if err != nil {
		return err
	}
	if a.draw(written(d, "dot")); view != "run" {
		return a.add(d, nil)
	}
	return a.run(e, kind, d, r.Options["input"])
}

// run gives the DFA's run, and the states that each step is in the automaton that is drawn.
func (a *answer) run(e regex.Expr, kind string, drawn *report.Document, input string) error {
	match, err := automata.Match(e, input)
	if err == nil && kind == "nfa" {
		drawn, err = automata.DFA(e) // which says what NFA states each of its own stands for
	}
	if err != nil {
		return err
	}
	type state struct {
		Name    string
		NFA     []int
		Members []string
	}
	states := map[string][]string{}
	for _, s := range decoded[struct{ States []state }](drawn).States {
		for _, name := range append(slices.Clip(s.Members), s.Name) {
			states[name] = []string{s.Name}
		}
		if kind == "nfa" {
			states[s.Name] = nil
			for _, id := range s.NFA {
				states[s.Name] = append(states[s.Name], strconv.Itoa(id))
			}
		}
	}
	for _, step := range decoded[struct{ Steps []struct{ State string } }](match).Steps {
		a.States = append(a.States, states[step.State])
	}
	return a.add(match, nil)
}
