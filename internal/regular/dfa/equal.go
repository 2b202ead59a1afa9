package dfa

import "example.com/minic/internal/regular/regex"

// A Difference is a string that only one of two expressions matches.
type Difference struct {
	Text    string
	InFirst bool
}

// Differ returns a shortest string that tells two expressions apart, or nil if they are equal.
//
// One DFA runs both at once, so they differ just where a state accepts for only one of them. Its
// states are numbered breadth first, so the first such state is the nearest to the start.
func Differ(first, second regex.Expr) (*Difference, error) {
	d, err := Of(first, second)
	if err != nil {
		return nil, err
	}
	shortest := map[StateID]string{0: ""}
	for id, s := range d.States {
		text := shortest[StateID(id)]
		if len(s.Accepts) == 1 {
			return &Difference{Text: text, InFirst: s.Accepts[0] == 0}, nil
		}
		for column, to := range s.Next {
			if _, met := shortest[to]; !met {
				shortest[to] = text + string(d.Alphabet.Columns[column].Example())
			}
		}
	}
	return nil, nil
}
