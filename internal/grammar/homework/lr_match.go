package homework

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/minic/internal/grammar/lr"
)

// A matching pairs the student's states with the answer key's. A state with no partner has -1.
type matching struct {
	key     []int // by the student's state
	student []int // by the key's
}

func (m matching) pair(state, k int) {
	if state >= 0 {
		m.key[state] = k
	}
	if k >= 0 {
		m.student[k] = state
	}
}

type matcher struct {
	sheet    *lrSheet
	table    *lr.Table
	likeness [][]int // of two rows, whatever states they point to
}

// matchStates finds the pairing under which the fewest cells are wrong. For a right table, following
// the same symbols from the two start states finds it. For one with slips this is a search, which
// tries the key's own numbers and a few starts, and then swaps pairs while that helps.
func matchStates(sheet *lrSheet, table *lr.Table) matching {
	const trusting, wary, starts = 1000, 3, 3
	m := matcher{sheet: sheet, table: table}
	for state := range sheet.rows {
		row := make([]int, len(table.States))
		for k := range row {
			same, different := m.compare(state, k, nil)
			row[k] = 6 * (same - different) / max(same+different, 1)
		}
		m.likeness = append(m.likeness, row)
	}
	best := m.byNumber()
	for _, start := range m.likelyStarts(starts) {
		for _, weight := range []int{trusting, wary} {
			if least := m.cost(best); least > 0 {
				if next := m.improve(m.grow(start, weight)); m.cost(next) < least {
					best = next
				}
			}
		}
	}
	return best
}

func (m matcher) empty() matching {
	return matching{slices.Repeat([]int{-1}, len(m.sheet.rows)), slices.Repeat([]int{-1}, len(m.table.States))}
}

func (m matcher) byNumber() matching {
	pairs := m.empty()
	for state, label := range m.sheet.labels {
		if k, err := strconv.Atoi(label); err == nil && k < len(pairs.student) {
			pairs.pair(state, k)
		}
	}
	return pairs
}

// likelyStarts prefers a row that looks like the start state's, and that no entry points to.
func (m matcher) likelyStarts(most int) []int {
	states, pointedTo := make([]int, m.sheet.filled), make([]int, len(m.sheet.rows))
	for state := range states {
		states[state] = state
		for _, e := range slices.Concat(m.sheet.rows[state]...) {
			if e.hasTarget() {
				pointedTo[e.State] = 4
			}
		}
	}
	slices.SortStableFunc(states, func(a, b int) int { return cmp.Compare(m.likeness[b][0]-pointedTo[b], m.likeness[a][0]-pointedTo[a]) })
	return states[:min(len(states), most)]
}

func (e entry) hasTarget() bool { return e.unread == "" && (e.Move == lr.Shift || e.Move == lr.Goto) }

// grow pairs next the two states with the most evidence: their likeness, and a weight for each pair
// that leads to them on one symbol.
func (m matcher) grow(start, weight int) matching {
	pairs, evidence := m.empty(), make([][]int, len(m.likeness))
	for state, row := range m.likeness {
		evidence[state] = slices.Clone(row)
	}
	for state, k := start, 0; state >= 0; {
		pairs.pair(state, k)
		for _, a := range m.table.Rows[k] {
			for _, e := range m.sheet.rows[state][a.On] {
				if e.hasTarget() && e.Move == a.Move {
					evidence[e.State][a.State] += weight
				}
			}
		}
		most := math.MinInt
		state = -1
		for s, row := range evidence {
			for other := 0; other < len(row) && pairs.key[s] < 0; other++ {
				if pairs.student[other] < 0 && row[other] > most {
					state, k, most = s, other, row[other]
				}
			}
		}
	}
	return pairs
}

// improve swaps the partners of two states that have wrong cells or are pointed to by them.
func (m matcher) improve(pairs matching) matching {
	const mostSuspects = 30
	var suspects []int
	for state, k := range pairs.key {
		if _, different := m.compare(state, k, &pairs); different > 0 || k < 0 {
			suspects = append(suspects, state)
			for _, e := range slices.Concat(m.sheet.rows[state]...) {
				if e.hasTarget() && k >= 0 && !m.agrees(e, m.table.Cell(lr.StateID(k), e.On), &pairs) {
					suspects = append(suspects, int(e.State))
				}
			}
		}
	}
	slices.Sort(suspects)
	suspects = slices.Compact(suspects)
	swap := func(a, b int) {
		ka, kb := pairs.key[a], pairs.key[b]
		pairs.pair(a, kb)
		pairs.pair(b, ka)
	}
	for least, better := m.cost(pairs), len(suspects) <= mostSuspects; better; {
		better = false
		for i, a := range suspects {
			for _, b := range suspects[:i] {
				if swap(a, b); m.cost(pairs) < least {
					least, better = m.cost(pairs), true
				} else {
					swap(a, b)
				}
			}
		}
	}
	return pairs
}

// cost counts the entries that are missing or wrong.
func (m matcher) cost(pairs matching) (wrong int) {
	for state, k := range pairs.key {
		_, different := m.compare(state, k, &pairs)
		wrong += different
	}
	for k, state := range pairs.student {
		if state < 0 {
			wrong += len(m.table.Rows[k])
		}
	}
	return wrong
}

// compare counts the entries that two rows share, and the others. Without pairs it ignores targets.
func (m matcher) compare(state, k int, pairs *matching) (same, different int) {
	for _, cell := range m.sheet.rows[state] {
		for _, e := range cell {
			if k >= 0 && m.agrees(e, m.table.Cell(lr.StateID(k), e.On), pairs) {
				same++
			} else {
				different++
			}
		}
	}
	if k >= 0 {
		different += max(len(m.table.Rows[k])-same, 0)
	}
	return same, different
}

func (m matcher) agrees(e entry, cell []lr.Action, pairs *matching) bool {
	return e.unread == "" && slices.ContainsFunc(cell, func(a lr.Action) bool {
		return a.Move == e.Move && a.Rule == e.Rule && (pairs == nil || !e.hasTarget() || pairs.key[e.State] == int(a.State))
	})
}
