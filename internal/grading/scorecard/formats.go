package scorecard

import (
	"bufio"
	"encoding/xml"
	"io"
	"slices"
	"strings"

	"example.com/minic/internal/grading/golden"
	"example.com/minic/internal/text/jsonout"
)

func status(r golden.Result) string {
	if r.Failure == "" {
		return "passed"
	}
	return "failed"
}

func (c Card) writeJSON(w io.Writer) error {
	type test struct {
		Name    string       `json:"name"`
		Feature string       `json:"feature"`
		Stage   golden.Stage `json:"stage"`
		Status  string       `json:"status"`
		Reason  string       `json:"reason,omitempty"`
		Output  string       `json:"output,omitempty"`
	}
	var tests []test
	for _, r := range c.Results {
		tests = append(tests, test{r.Name, r.Feature(), r.Stage, status(r), r.Failure, c.explain(r)})
	}
	return jsonout.Write(w, struct {
		Passed   int      `json:"passed"`
		Failed   int      `json:"failed"`
		Remarks  []string `json:"remarks"`
		Features []score  `json:"features"`
		Tests    []test   `json:"tests"`
	}{len(tests) - c.Failed(), c.Failed(), append([]string{}, c.Remarks...), c.scores(), tests})
}

// writeGradescope writes results.json. Both outputs are declared text, so a program is never taken for HTML.
func (c Card) writeGradescope(w io.Writer) error {
	type test struct {
		Name         string  `json:"name"`
		Score        float64 `json:"score"`
		MaxScore     float64 `json:"max_score"`
		Status       string  `json:"status"`
		Output       string  `json:"output"`
		OutputFormat string  `json:"output_format"`
	}
	points := c.Points
	if points == 0 {
		points = float64(len(c.Results))
	}
	share := func(tests int) float64 { return points * float64(tests) / float64(len(c.Results)) }
	var tests []test
	for _, r := range c.Results {
		var s score
		s.add(r)
		tests = append(tests, test{name(r.Test), share(s.Passed), share(1), status(r), c.explain(r), "text"})
	}

	var summary strings.Builder
	out := bufio.NewWriter(&summary)
	c.writeSummary(out)
	if err := out.Flush(); err != nil {
		return err
	}
	return jsonout.Write(w, struct {
		Score        float64 `json:"score"`
		Output       string  `json:"output"`
		OutputFormat string  `json:"output_format"`
		Visibility   string  `json:"visibility"`
		Tests        []test  `json:"tests"`
	}{share(len(tests) - c.Failed()), summary.String(), "text", c.Visibility, tests})
}

type (
	junitRun struct {
		XMLName xml.Name `xml:"testsuites"`
		junitCounts
		Suites []junitSuite `xml:"testsuite"`
	}
	junitSuite struct {
		junitCounts
		Cases []junitCase `xml:"testcase"`
	}
	junitCounts struct {
		Name     string `xml:"name,attr"`
		Tests    int    `xml:"tests,attr"`
		Failures int    `xml:"failures,attr"`
		Errors   int    `xml:"errors,attr"`
	}
	junitCase struct {
		Name    string        `xml:"name,attr"`
		Class   string        `xml:"classname,attr"`
		Failure *junitFailure `xml:"failure"`
	}
	junitFailure struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
)

// writeJUnit writes a test suite for each feature at each stage.
func (c Card) writeJUnit(w io.Writer) error {
	run := junitRun{junitCounts: junitCounts{Name: "minic", Tests: len(c.Results), Failures: c.Failed()}}
	for _, s := range c.scores() {
		suite := junitSuite{junitCounts: junitCounts{Name: string(s.Stage) + "." + s.Feature, Tests: s.Total, Failures: s.Total - s.Passed}}
		for _, r := range c.Results {
			if r.Stage != s.Stage || r.Feature() != s.Feature {
				continue
			}
			test := junitCase{Name: r.Name, Class: suite.Name}
			if r.Failure != "" {
				test.Failure = &junitFailure{r.Failure, c.explain(r)}
			}
			suite.Cases = append(suite.Cases, test)
		}
		run.Suites = append(run.Suites, suite)
	}
	data, err := xml.MarshalIndent(run, "", "  ")
	if err == nil {
		_, err = w.Write(slices.Concat([]byte(xml.Header), data, []byte("\n")))
	}
	return err
}
