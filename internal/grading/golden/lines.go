package golden

import (
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"example.com/minic/lexer"
	"example.com/minic/parser"
)

// Another front end has its own wording, so the errors stage looks only at the lines that it names.

// Strictness says what the errors stage demands of a command.
func (r Runner) Strictness() string {
	which := "only the line of the first error is compared"
	if r.AllLines {
		which = "the lines of all errors are compared, and none may be missing or extra"
	}
	return "In the errors stage " + which + ". An error may be on the line where its fix goes, or where a parser notices it."
}

func (r *Result) compareLines(output string, all bool) {
	file := r.Name + ".mc"
	want, got := reportedLines(r.Goldens[Errors], file), reportedLines(output, file)
	noticed := noticedLines(r.Case)
	if !all {
		want, got = want[:min(len(want), 1)], got[:min(len(got), 1)]
	}
	fits := func(want, got int) bool { return got == want || slices.Contains(noticed[want], got) }
	if len(got) > 0 && len(want) > 0 {
		r.Line, r.LineFits = got[0], fits(want[0], got[0])
	}
	if len(got) > 0 && slices.EqualFunc(want, got, fits) {
		return
	}
	list := func(lines []int) (text string) {
		for _, n := range lines {
			text += fmt.Sprintf("an error on line %d\n", n)
		}
		return text
	}
	if r.Failure, r.Diff = "reported other lines", difference(list(want), list(got)); len(got) == 0 {
		r.Failure = "named no line; write it as FILE:LINE: or as 'line LINE'"
	}
	r.Stderr = output
}

var goldenPlace = lazyPattern(`(?m)^\s*(\d+):(\d+):`)

// noticedLines maps the line of each error in a golden to the other lines on which a correct parser
// can meet it: a missing ';' shows only at the next token, and a missing '}' at the very end. It
// goes by the golden and by the language, so a stored case is graded alike by every release.
func noticedLines(c Case) map[int][]int {
	src, err := lexer.NewSource("", c.Program)
	if err != nil {
		return nil
	}
	text, noticed := src.Text(), map[int][]int{}
	line := func(offset int32) int { return src.Position(offset).Line }
	lastLine := line(int32(len(strings.TrimSuffix(text, "\n"))))
	add := func(errorLine int, from int32) {
		next := lexer.NewScanner(text[from:]).Next()
		if noticed[errorLine] = append(noticed[errorLine], line(from+next.Start)); next.Kind == lexer.EOF {
			noticed[errorLine] = append(noticed[errorLine], line(from), lastLine)
		}
	}
	stops := parser.Check(src, parser.Options{Recovery: parser.None}).Diagnostics
	for i, place := range goldenPlace().FindAllStringSubmatch(c.Goldens[Errors], -1) {
		var at lexer.Position
		at.Line, _ = strconv.Atoi(place[1])
		at.Column, _ = strconv.Atoi(place[2])
		offset := sort.Search(len(text), func(i int) bool {
			p := src.Position(int32(i))
			return p.Line > at.Line || p.Line == at.Line && p.Column >= at.Column
		})
		if line(int32(offset)) != at.Line { // the golden names a line that the program lacks
			continue
		}
		if add(at.Line, int32(offset)); i == 0 && len(stops) > 0 && at.Line <= line(stops[0].Span.End) {
			add(at.Line, stops[0].Span.Start)
		}
	}
	return noticed
}
