package report

import (
	"fmt"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
)

// A Tally counts what the last line of a check reports.
type Tally struct {
	Semantic  bool // names and types were checked too
	MaxErrors int

	Files, Errors         int
	faulty, warnings, cut int
	mayHaveMore           bool // warnings
}

// Add counts one file.
func (t *Tally) Add(r errors.Report) {
	before, warned := t.Errors, t.warnings
	for _, d := range r.Diagnostics {
		if d.Warning {
			t.warnings++
		} else {
			t.Errors++
		}
	}
	t.mayHaveMore = t.mayHaveMore || t.MaxErrors > 0 && t.warnings-warned == t.MaxErrors
	if t.Files, t.faulty = t.Files+1, t.faulty+min(t.Errors-before, 1); r.Truncated {
		t.cut++
	}
}

// Summary words the counts.
func (t *Tally) Summary() string {
	line := display.Count(t.Errors, "error") + " in "
	switch {
	case t.Errors == 0 && t.Semantic:
		line = "no errors in "
	case t.Errors == 0:
		line = "no syntax errors in "
	case t.Files > 1:
		line += fmt.Sprintf("%d of ", t.faulty)
	}
	if line += display.Count(t.Files, "file"); t.warnings > 0 {
		line += ", and " + display.Count(t.warnings, "warning")
		if t.mayHaveMore {
			line += " or more"
		}
	}
	if t.cut > 0 && t.Files > 1 {
		line += "; in " + display.Count(t.cut, "file") + ", " + t.CutNotice()
	} else if t.cut > 0 {
		line += "; " + t.CutNotice()
	}
	return line
}

// CutNotice says that a file has more errors than were shown.
func (t *Tally) CutNotice() string {
	return fmt.Sprintf("stopped after %s, and there are more (--max-errors 0 shows all)", display.Count(t.MaxErrors, "error"))
}
