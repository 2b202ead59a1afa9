package golden

import (
	"fmt"
	"regexp"
	"slices"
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

var (
	// FILE:3:, 3:14:, FILE(3), or "line 3"
	linePattern = regexp.MustCompile(`(?i)(?:^\s*|FILE[:(]\s*|<?stdin>?:|\bat )(\d+)[:,).]|FILE:(\d+)\b|\bline:?\s*(\d+)`)
	// A line that quotes the source, or is a note or a warning, does not report an error.
	asidePattern = regexp.MustCompile(`(?i)^\s*\d*\s*\||(?:^|: )(?:note|warning|help)\b`)
	colorPattern = regexp.MustCompile("\x1b\\[[0-9;]*[mK]")
)

// reportedLines returns the line numbers in some error messages, in order and each once.
func reportedLines(output, file string) (lines []int) {
	afterAside := false
	for line := range strings.Lines(strings.ReplaceAll(colorPattern.ReplaceAllString(output, ""), file, "FILE")) {
		belongsToAside := afterAside && strings.HasPrefix(strings.TrimSpace(line), "-->")
		if afterAside = asidePattern.MatchString(line); afterAside || belongsToAside {
			continue
		}
		if m := linePattern.FindStringSubmatch(line); m != nil {
			if n, err := strconv.Atoi(m[1] + m[2] + m[3]); err == nil && !slices.Contains(lines, n) && len(lines) < 1000 {
				lines = append(lines, n)
			}
		}
	}
	return lines
}

func (r *Result) compareLines(output string, all bool) {
	file := r.Name + ".mc"
	want, got := reportedLines(r.Goldens[Errors], file), reportedLines(output, file)
	noticed := noticedLines(r.Program)
	if !all {
		want, got = want[:min(len(want), 1)], got[:min(len(got), 1)]
	}
	fits := func(want, got int) bool { return got == want || slices.Contains(noticed[want], got) }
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

// noticedLines maps the line of each of the reference's errors to the other lines on which a correct
// parser can meet it: a missing ';' shows only at the next token, and a missing '}' at the very end.
func noticedLines(program string) map[int][]int {
	src, err := lexer.NewSource("", program)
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
	for i, d := range parser.Check(src, parser.Options{}).Diagnostics {
		if d.Span.Start == d.Span.End {
			add(line(d.Span.Start), d.Span.Start)
		}
		if i == 0 {
			add(line(d.Span.Start), parser.Check(src, parser.Options{Recovery: parser.None}).Diagnostics[0].Span.Start)
		}
	}
	return noticed
}
