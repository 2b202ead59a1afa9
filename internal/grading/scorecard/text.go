package scorecard

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"

	"example.com/minic/internal/grading/golden"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/table"
)

func (c Card) writeText(w io.Writer) error {
	out := bufio.NewWriter(w)
	for _, r := range c.Results {
		if r.Failure != "" {
			fmt.Fprintf(out, "FAIL %s: %s\n", display.Safe(name(r.Test)), c.explain(r))
		}
	}
	c.writeSummary(out)
	return out.Flush()
}

func name(t golden.Test) string { return string(t.Stage) + " " + t.Name }

// writeSummary writes a row for each feature and a column for each stage.
func (c Card) writeSummary(w *bufio.Writer) {
	header, byFeature := []string{"feature"}, map[string]map[string]string{}
	total := []string{"total"}
	for _, s := range c.scores() {
		if !slices.Contains(header, string(s.Stage)) {
			all := c.total(func(r golden.Result) bool { return r.Stage == s.Stage })
			header, total = append(header, string(s.Stage)), append(total, all.String())
		}
		if byFeature[s.Feature] == nil {
			byFeature[s.Feature] = map[string]string{"feature": s.Feature}
		}
		byFeature[s.Feature][string(s.Stage)] = s.String()
	}
	var rows [][]string
	for _, feature := range slices.Sorted(maps.Keys(byFeature)) {
		var row []string
		for _, column := range header {
			row = append(row, byFeature[feature][column])
		}
		rows = append(rows, row)
	}
	table.Of(header, append(rows, total)).Write(w, table.Text)

	w.WriteByte('\n')
	for _, remark := range c.Remarks {
		w.WriteString(display.Safe(remark) + "\n")
	}
	fmt.Fprintf(w, "%d passed, %d failed\n", len(c.Results)-c.Failed(), c.Failed())
}

func (s score) String() string { return fmt.Sprintf("%d/%d", s.Passed, s.Total) }
