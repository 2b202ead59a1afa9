package report

import (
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
	out := &Document{json: jsonOf(func() programJSON { return doc })}
	out.show(table.Of([]string{"at", "stack", "input", "action"}, rows))
	return out
}
