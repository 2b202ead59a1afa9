package scorecard

import (
	"slices"

	"example.com/minic/internal/grading/golden"
	"example.com/minic/internal/text/display"
)

// Remarks returns what a reader must know to make sense of a command's score.
func Remarks(runner golden.Runner, results []golden.Result) (remarks []string) {
	c := Card{Results: results}
	if runner.Command == nil {
		if n := c.total(func(r golden.Result) bool { return r.Reworded }).Total; n > 0 {
			remarks = append(remarks, "This release words the errors of "+display.Count(n, "case")+" differently. Their lines still fit; --update writes the new words.")
		}
		return remarks
	}
	if slices.ContainsFunc(results, func(r golden.Result) bool { return r.Stage == golden.Errors }) {
		remarks = append(remarks, runner.Strictness())
	}
	valid := c.total(func(r golden.Result) bool { return r.Stage == golden.Verdict && r.Valid() })
	invalid := c.total(func(r golden.Result) bool { return r.Stage == golden.Verdict && !r.Valid() })
	if valid.Total > 0 && valid.Passed == 0 && invalid.Passed > 0 {
		remarks = append(remarks, "The command accepted no valid program, so its rejections say nothing. Does it run at all?")
	}
	return remarks
}
