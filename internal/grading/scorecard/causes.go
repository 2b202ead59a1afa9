package scorecard

import (
	"regexp"
	"slices"
	"strings"

	"example.com/minic/internal/grading/golden"
)

// causes groups the failures that seem to have one cause. Each group has its shortest program
// first, and the groups are in the order of the tests.
func (c Card) causes() (groups [][]golden.Result) {
	particulars := regexp.MustCompile(`\d+|'[^']*'|"[^"]*"`)
	index, oneFault := map[string]int{}, c.hadLuck()
	for _, r := range c.Results {
		if r.Failure == "" {
			continue
		}
		// A crash or a time-out speaks for itself. A wrong rejection is known by its message, and any
		// other wrong answer by its feature.
		key := r.Failure
		if message, _, _ := strings.Cut(strings.TrimSpace(r.Stderr), "\n"); r.Diff != "" && r.Valid() && !r.Accepted && message != "" {
			key += particulars.ReplaceAllString(strings.ReplaceAll(message, r.Name, ""), "")
		} else if r.Diff != "" && !oneFault {
			key += r.Feature()
		}
		i, known := index[key]
		if !known {
			i, index[key], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], r)
	}
	for _, group := range groups {
		shortest := 0
		for i, r := range group {
			if strings.TrimSpace(group[shortest].Program) == "" || strings.TrimSpace(r.Program) != "" && len(r.Program) < len(group[shortest].Program) {
				shortest = i
			}
		}
		group[0], group[shortest] = group[shortest], group[0]
	}
	return groups
}

// hadLuck reports whether the front end answers without reading, which is then its one fault.
func (c Card) hadLuck() bool {
	return slices.ContainsFunc(c.Results, func(r golden.Result) bool { return r.Lucky })
}
