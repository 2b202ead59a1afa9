// Package homework marks a student's FIRST and FOLLOW sets, or parsing table.
//
// Start reading at [Marks], then at [Sets], [Predictive] or [LR]. Each reads the cells of a sheet, compares
// them with the answer, and looks for the wrong cells that have one cause.
package homework

import (
	"slices"
	"strings"
)

// Marks is a marked sheet. A cell that is rightly empty earns nothing.
type Marks struct {
	Right int
	Slips []Slip
}

// A Slip is a wrong cell.
type Slip struct {
	Cell, Row, Column   string
	Given, Want, Reason string
	Follows             string // the wrong cell that this one repeats or follows from, if any
}

// Counted returns how many of the slips cost a mark: those that follow from no other.
func (m Marks) Counted() (n int) {
	for _, s := range m.Slips {
		if s.Follows == "" {
			n++
		}
	}
	return n
}

// Score is out of 100, rounded down. A slip that follows from another is left out of it.
func (m Marks) Score() int {
	if len(m.Slips) == 0 {
		return 100
	}
	return 100 * m.Right / (m.Right + m.Counted())
}

// An answer is one cell of a parsing table, as the student filled it and as it should be.
type answer struct {
	cell, row, column string
	given, want       []string
	// source names the member of a set that puts an entry in this cell, such as "$ in FOLLOW(T)".
	source func(entry string) string
	why    func(entry string, wanted bool) string
}

func without(entries, others []string) []string {
	return slices.DeleteFunc(slices.Clone(entries), func(e string) bool { return slices.Contains(others, e) })
}

// markTable counts these as one slip each: an entry in the wrong column, the same entry written for
// another again and again, and all the entries that one member of a set gives or would give.
func markTable(answers []answer, separator string) (m Marks) {
	moves, filled, present := map[[2]string]int{}, map[string]bool{}, map[string]bool{}
	for _, a := range answers {
		filled[a.row] = filled[a.row] || len(a.given) > 0
		for _, e := range without(a.want, a.given) {
			moves[[2]string{a.row, e}] |= 1
		}
		for _, e := range a.given {
			if slices.Contains(a.want, e) {
				present[a.source(e)] = true
			} else {
				moves[[2]string{a.row, e}] |= 2
			}
		}
	}

	firstWith := map[string]string{} // the first cell with each cause
	for _, a := range answers {
		missing, extra := without(a.want, a.given), without(a.given, a.want)
		if len(missing)+len(extra) == 0 {
			m.Right += min(len(a.want), 1)
			continue
		}
		var causes, reasons []string
		if len(missing) > 0 && len(extra) > 0 {
			causes = append(causes, extra[0]+" for "+missing[0])
		}
		for _, e := range slices.Concat(missing, extra) {
			reasons = append(reasons, a.why(e, slices.Contains(missing, e)))
			if moves[[2]string{a.row, e}] == 3 {
				causes = append(causes, e+" moved in "+a.row)
			}
			if source := a.source(e); source != "" && !present[source] && filled[a.row] && len(missing)+len(extra) == 1 {
				causes = append(causes, source)
			}
		}
		slip := Slip{Cell: a.cell, Row: a.row, Column: a.column, Given: strings.Join(a.given, separator), Want: strings.Join(a.want, separator), Reason: strings.Join(slices.Compact(reasons), "; ")}
		for _, cause := range causes {
			if slip.Follows == "" && firstWith[cause] != a.cell {
				slip.Follows = firstWith[cause]
			}
			if firstWith[cause] == "" {
				firstWith[cause] = a.cell
			}
		}
		m.Slips = append(m.Slips, slip)
	}
	return m
}
