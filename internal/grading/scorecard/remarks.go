package scorecard

import (
	"slices"

	"example.com/minic/internal/grading/golden"
)

// Remarks returns what a reader must know to make sense of a command's score.
func Remarks(runner golden.Runner, results []golden.Result) (remarks []string) {
	if runner.Command == nil {
		return nil
	}
	c := Card{Results: results}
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
