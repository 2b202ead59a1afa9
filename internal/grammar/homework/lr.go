package homework

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/text/sheet"
)

// Matching the states takes time that grows with the cube of their number.
const maxStates = 500

// An lrSheet is a student's LR table. Its states are numbered as they are met, and labels has the
// student's name for each. A state that is only pointed to has an empty row.
type lrSheet struct {
	speller
	labels []string
	rows   [][][]entry // by state and symbol
	filled int         // the states before this one have a row on the sheet

	statePattern, actionPattern *regexp.Regexp
}

// An entry is an action, or the text that could not be read as one.
type entry struct {
	lr.Action
	unread string
}

// LR marks an LR table, whatever the student's numbering of the states.
func LR(t *lr.Table, method lr.Method, text string) (Marks, error) {
	g := t.Grammar
	s := &lrSheet{
		speller:       newSpeller(g),
		statePattern:  regexp.MustCompile(`^(?i:state|[isq])?[ _]?0*(\d+(?:[-_]\d+)*[a-z']?)(?:\.0+|[.:])?$|^([A-Z])$`),
		actionPattern: regexp.MustCompile(`^(?i)(shift|sh|s|reduce by|reduce|red|r|go ?to|g|)[ :-]*(.+)$`),
	}
	filled, err := sheet.Read(text, sheet.Layout{
		Corner: []string{"state", "states", "itemset"}, Columns: g.Names(slices.Concat(slices.Collect(g.Terminals()), slices.Collect(g.Nonterminals()))),
		Row: s.stateName, Column: s.heading(func(cfg.Symbol) bool { return true }), OneWord: true,
	})
	if err != nil {
		return Marks{}, err
	}
	if max(len(t.States), len(filled.Rows)) > maxStates {
		return Marks{}, fmt.Errorf("a table can be marked only if it has at most %d states", maxStates)
	}
	s.labels, s.filled = slices.Clone(filled.Rows), len(filled.Rows)
	for state := 0; state < len(s.labels); state++ {
		row := make([][]entry, g.NumSymbols())
		for x := range g.Goal {
			row[x] = s.actions(filled.Cells[sheet.Place{Row: s.labels[state], Column: g.Name(x)}], x)
		}
		s.rows = append(s.rows, row)
	}
	return markTable(s.answers(t, method, matchStates(s, t)), "/"), nil
}

// stateName reads 5, I5, q5 or a capital letter.
func (s *lrSheet) stateName(label string) (string, bool) {
	subscripts := func(c rune) rune {
		if '₀' <= c && c <= '₉' {
			return c - '₀' + '0'
		}
		return c
	}
	if m := s.statePattern.FindStringSubmatch(strings.Map(subscripts, label)); m != nil {
		return m[1] + m[2], true
	}
	return "", false
}

func (s *lrSheet) actions(cell string, on cfg.Symbol) []entry {
	type action struct {
		entry
		target string
	}
	read := func(text string) (a action, ok bool) {
		if slices.Contains([]string{"acc", "accept", "accepted", "acc.", "a", "ok"}, strings.ToLower(text)) && !slices.Contains(s.labels, text) {
			return action{entry: entry{Action: lr.Action{On: on, Move: lr.Accept}}}, true
		}
		m := s.actionPattern.FindStringSubmatch(text)
		if m == nil {
			return a, false
		}
		if a.On, a.Move = on, lr.Shift; strings.HasPrefix(strings.ToLower(m[1]), "r") || m[1] == "" && s.g.IsTerminal(on) {
			if a.Rule, ok = s.number(m[2]); !ok || m[1] == "" {
				if a.Rule, ok = s.rule(m[2], cfg.None); !ok && strings.HasPrefix(m[2], "(") {
					a.Rule, ok = s.rule(strings.TrimSuffix(m[2][1:], ")"), cfg.None)
				}
			}
			if a.Move = lr.Reduce; a.Rule == 0 {
				a.Move = lr.Accept
			}
			return a, ok
		}
		if !s.g.IsTerminal(on) {
			a.Move = lr.Goto
		}
		a.target, ok = s.stateName(strings.Trim(m[2], "()"))
		return a, ok && (len(s.labels) < 2*maxStates || slices.Contains(s.labels, a.target))
	}
	var list []entry
	for _, a := range entries(cell, read, func(text string) action { return action{entry: entry{unread: text}} }) {
		if a.target != "" {
			if !slices.Contains(s.labels, a.target) {
				s.labels = append(s.labels, a.target)
			}
			a.State = lr.StateID(slices.Index(s.labels, a.target))
		}
		list = append(list, a.entry)
	}
	return list
}

// answers pairs the cells, and writes both sides in the student's numbering.
func (s *lrSheet) answers(t *lr.Table, method lr.Method, m matching) (answers []answer) {
	g, labels := s.g, s.namesOfStates(m)
	for k := range lr.StateID(len(t.States)) {
		for x := range g.Goal {
			a := answer{cell: cellName(g, labels[k], x), row: labels[k], column: g.Name(x)}
			actions := map[string]entry{}
			for _, want := range t.Cell(k, x) {
				text := spell(entry{Action: want}, labels)
				a.want, actions[text] = append(a.want, text), entry{Action: want}
			}
			if m.student[k] >= 0 {
				for _, given := range s.rows[m.student[k]][x] {
					text := spell(given, s.labels)
					if given.State = -1; !slices.Contains(a.want, text) {
						actions[text] = given
					}
					a.given = append(a.given, text)
				}
			}
			if len(a.given)+len(a.want) == 0 {
				continue
			}
			a.source = func(text string) string {
				if e := actions[text]; e.Move == lr.Reduce {
					return g.Name(x) + " after " + g.Name(g.Rules[e.Rule].Head)
				}
				return ""
			}
			a.why = func(text string, wanted bool) string {
				if wanted {
					return whyAction(t, method, k, actions[text].Action, labels)
				}
				return whyNotAction(t, method, k, x, actions[text])
			}
			answers = append(answers, a)
		}
	}
	for state, label := range s.labels[:s.filled] {
		if m.key[state] < 0 && slices.ContainsFunc(s.rows[state], func(cell []entry) bool { return cell != nil }) {
			answers = append(answers, answer{
				cell: "state " + label, row: label, given: []string{"a row"}, source: func(string) string { return "" },
				why: func(string, bool) string {
					return fmt.Sprintf("the table has only %d states; two with the same items are one", len(t.States))
				},
			})
		}
	}
	return answers
}

// namesOfStates gives each state the student's name for it, or else a number that is free.
func (s *lrSheet) namesOfStates(m matching) []string {
	labels, free := make([]string, len(m.student)), 0
	for k, state := range m.student {
		if state >= 0 {
			labels[k] = s.labels[state]
			continue
		}
		for slices.Contains(s.labels, strconv.Itoa(free)) {
			free++
		}
		labels[k], free = strconv.Itoa(free), free+1
	}
	return labels
}

func cellName(g *cfg.Grammar, state string, on cfg.Symbol) string {
	if g.IsTerminal(on) {
		return "ACTION[" + state + ", " + g.Name(on) + "]"
	}
	return "GOTO[" + state + ", " + g.Name(on) + "]"
}

func spell(e entry, labels []string) string {
	switch {
	case e.unread != "":
		return e.unread
	case e.Move == lr.Shift:
		return "s" + labels[e.State]
	case e.Move == lr.Goto:
		return labels[e.State]
	}
	return e.String()
}
