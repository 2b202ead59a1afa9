package report

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/backtrack"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/glr"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/table"
)

// searchJSON is the trace of a parser that tries several ways.
type searchJSON struct {
	Accepted bool       `json:"accepted"`
	Count    string     `json:"count,omitempty"` // of trees, for GLR
	Total    int        `json:"total_steps"`
	Steps    []stepJSON `json:"steps"` // the first ones
}

func (doc searchJSON) document(header []string, rows [][]string) *Document {
	out := &Document{Failed: !doc.Accepted, JSON: JSONOf(func() searchJSON { return doc })}
	grid := table.Of(header, rows)
	grid.Right = slices.Index(header, "input")
	if out.Show(grid); doc.Total > len(rows) {
		out.Say("Those are the first %d of %d steps.", len(rows), doc.Total)
	}
	return out
}

// slrWithoutPrecedence is the table of the methods that follow every derivation.
func slrWithoutPrecedence(d cfg.Draft) (*lr.Table, error) {
	d.Levels = nil
	return lrTable(&lr.Tables{Grammar: d.Build()}, lr.MethodSLR)
}

func traceGLR(d cfg.Draft, input []cfg.Symbol) (*Document, error) {
	const stepsShown = 2000
	t, err := slrWithoutPrecedence(d)
	if err != nil {
		return nil, err
	}
	run, err := glr.Parse(t, input)
	if err != nil {
		return nil, err
	}
	g, doc := t.Grammar, searchJSON{Accepted: run.Accepted(), Count: countText(run.Trees), Total: len(run.Steps)}
	var rows [][]string
	for _, step := range run.Steps[:min(len(run.Steps), stepsShown)] {
		path := slices.Clone(step.Stack)
		for v := path[len(path)-1]; v.Below != nil; v = path[len(path)-1] {
			path = append(path, v.Below[0].To)
		}
		cell := t.Cell(path[0].State, append(slices.Clip(input), g.End)[step.Pos])
		s := stepJSON{Stack: []string{}, Input: rest(g, input, step.Pos), Entry: cellText(cell), Action: glrAction(g, step, len(cell))}
		for _, v := range slices.Backward(path) {
			if s.States = append(s.States, v.State); v.Below != nil {
				s.Stack = append(s.Stack, g.Name(v.Symbol))
			}
		}
		doc.Steps, rows = append(doc.Steps, s), append(rows, s.lrRow())
	}
	out := doc.document(lrHeader, rows)
	if doc.Accepted {
		out.Say("The input is accepted, with %s.", treesText(run.Trees))
	} else {
		out.Say("The input is rejected: every stack has died.")
	}
	return out, nil
}

func glrAction(g *cfg.Grammar, step glr.Step, actions int) string {
	text := actionText(g, step.Action)
	if actions > 1 {
		text = "split: " + text
	}
	switch step.Outcome {
	case glr.Died:
		return "this stack dies"
	case glr.Merged:
		return fmt.Sprintf("%s, and merge with another stack in state %d", text, step.Top)
	case glr.Packed:
		return fmt.Sprintf("%s, and merge in state %d: one more way to derive this %s", text, step.Top, g.Name(g.Rules[step.Action.Rule].Head))
	}
	return text
}

func countText(trees *big.Int) string {
	if trees == nil {
		return "infinite"
	}
	return trees.String()
}

func treesText(trees *big.Int) string {
	switch {
	case trees == nil:
		return "infinitely many parse trees"
	case trees.IsInt64() && trees.Int64() == 1:
		return "one parse tree"
	}
	return trees.String() + " parse trees"
}

func traceBacktrack(g *cfg.Grammar, input []cfg.Symbol) (*Document, error) {
	run, err := backtrack.Parse(g, input)
	if err != nil {
		return nil, err
	}
	doc := searchJSON{Accepted: run.Accepted, Total: run.Total}
	var rows [][]string
	for _, step := range run.Steps {
		s := stepJSON{Input: rest(g, input, step.Pos)}
		for goal := step.Goals; goal != nil; goal = goal.Rest {
			s.Stack = append(s.Stack, g.Name(goal.First))
		}
		s.Stack = append(s.Stack, g.Name(g.End))
		s.Action = map[backtrack.Move]string{
			backtrack.Try:    "try " + g.RuleString(step.Rule),
			backtrack.Retry:  "go back, and try " + g.RuleString(step.Rule),
			backtrack.Match:  "match " + s.Input[0],
			backtrack.Fail:   "fail: expected " + display.Quote(s.Stack[0]) + ", found " + display.Quote(s.Input[0]),
			backtrack.Accept: "accept",
		}[step.Move]
		rows = append(rows, []string{strings.Join(s.Stack, " "), strings.Join(s.Input, " "), s.Action})
		slices.Reverse(s.Stack)
		doc.Steps = append(doc.Steps, s)
	}
	out := doc.document([]string{"to match", "input", "action"}, rows)
	out.Say("%s", verdictOn(doc.Accepted))
	return out, nil
}
