package report

import (
	"strconv"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/table"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

type programJSON struct {
	Steps []programStepJSON `json:"steps"`
}

type programStepJSON struct {
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Stack  string `json:"stack"`
	Input  string `json:"input"`
	Action string `json:"action"`
}

// Program lays out the trace of a MiniC program, in the same formats as [Trace].
func Program(src *lexer.Source, steps []parser.Step) *Document {
	var doc programJSON
	var rows [][]string
	for _, s := range steps {
		at := src.Position(s.Offset)
		doc.Steps = append(doc.Steps, programStepJSON{at.Line, at.Column, s.Stack, s.Input, s.Action})
		rows = append(rows, []string{at.String(), s.Stack, s.Input, s.Action})
	}
	out := &Document{JSON: JSONOf(func() programJSON { return doc })}
	out.Show(table.Of([]string{"at", "stack", "input", "action"}, rows))
	return out
}

type choicesJSON struct {
	Errors []choiceJSON `json:"errors"`
}

type choiceJSON struct {
	Line       int             `json:"line"`
	Column     int             `json:"column"`
	Failed     int             `json:"failed"`
	Candidates []candidateJSON `json:"candidates"`
}

type candidateJSON struct {
	Line     int             `json:"line"`
	Column   int             `json:"column"`
	Strategy errors.Strategy `json:"strategy"`
	Edit     string          `json:"edit"`
	Rules    string          `json:"rules"`
	Cost     int             `json:"cost"`
	Reach    string          `json:"reach"`
	Score    *int            `json:"score"`
	Verdict  string          `json:"verdict"`
}

// Choices sets out, for each error of a MiniC program, the repairs that were tried.
func Choices(src *lexer.Source, choices []parser.Choice) *Document {
	doc := choicesJSON{[]choiceJSON{}}
	out := &Document{JSON: JSONOf(func() choicesJSON { return doc })}
	header := []string{"at", "strategy", "repair", "rules", "cost", "parses", "score", "verdict"}
	var all [][]string
	for _, choice := range choices {
		stop := src.Position(choice.Offset)
		entry := choiceJSON{Line: stop.Line, Column: stop.Column, Failed: choice.Failed}
		var rows [][]string
		for _, c := range choice.Candidates {
			at, score, shown := src.Position(c.Offset), (*int)(nil), ""
			if c.Score >= 0 {
				score, shown = new(c.Score), strconv.Itoa(c.Score)
			}
			entry.Candidates = append(entry.Candidates, candidateJSON{at.Line, at.Column, c.Strategy, c.Edit, c.Rules, c.Cost, c.Reach, score, c.Verdict})
			rows = append(rows, []string{at.String(), string(c.Strategy), c.Edit, c.Rules, strconv.Itoa(c.Cost), c.Reach, shown, c.Verdict})
			all = append(all, append([]string{stop.String()}, rows[len(rows)-1]...))
		}
		doc.Errors = append(doc.Errors, entry)
		if choice.Failed == 0 {
			out.Say("The parser stops at %s, on %s.", stop, choice.Found)
		} else {
			out.Say("The parser stops at %s, on %s. It got no further with %s, and did with these:", stop, choice.Found, display.Count(choice.Failed, "repair"))
		}
		out.ShowSecondary(table.Of(header, rows))
	}
	if len(choices) == 0 {
		out.Say("No repair was tried.")
	}
	out.CSV = new(table.Of(append([]string{"error"}, header...), all))
	return out
}
