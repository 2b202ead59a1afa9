package equiv

import "slices"

// A set of strings of one length is a node of a decision diagram: the strings that start with its
// letter go on as in then, and the others are in otherwise. Equal sets are one node, so even a set of
// billions of strings is small, and two are compared in one step.
type set int32

const (
	none      set = iota
	justEmpty     // the set of ε alone
)

type node struct {
	letter          int32 // less than those in otherwise
	then, otherwise set
}

// The work stops after this many steps, which take about two seconds.
const maxSteps = 6_000_000

type sets struct {
	names           []string
	nodes           []node
	known           map[node]set
	unions, concats map[[2]set]set
	steps           int
}

func newSets() *sets {
	return &sets{nodes: make([]node, 2), known: map[node]set{}, unions: map[[2]set]set{}, concats: map[[2]set]set{}}
}

func (s *sets) full() bool { return s.steps > maxSteps }

func (s *sets) intern(n node) set {
	if s.known[n] == none {
		s.known[n], s.nodes = set(len(s.nodes)), append(s.nodes, n)
	}
	return s.known[n]
}

func (s *sets) letter(name string) set {
	i := slices.Index(s.names, name)
	if i < 0 {
		i, s.names = len(s.names), append(s.names, name)
	}
	return s.intern(node{int32(i), justEmpty, none})
}

func (s *sets) union(a, b set) set {
	if a == none || b == none || a == b || s.full() {
		return max(a, b)
	}
	key := [2]set{min(a, b), max(a, b)}
	if s.steps++; s.unions[key] == none {
		x, y := s.nodes[a], s.nodes[b]
		switch {
		case x.letter < y.letter:
			x.otherwise = s.union(x.otherwise, b)
		case x.letter > y.letter:
			x = node{y.letter, y.then, s.union(a, y.otherwise)}
		default:
			x = node{x.letter, s.union(x.then, y.then), s.union(x.otherwise, y.otherwise)}
		}
		s.unions[key] = s.intern(x)
	}
	return s.unions[key]
}

func (s *sets) concat(a, b set) set {
	switch {
	case a == none || b == none || s.full():
		return none
	case a == justEmpty:
		return b
	case b == justEmpty:
		return a
	}
	key := [2]set{a, b}
	if s.steps++; s.concats[key] == none {
		x := s.nodes[a]
		s.concats[key] = s.intern(node{x.letter, s.concat(x.then, b), s.concat(x.otherwise, b)})
	}
	return s.concats[key]
}

// witness returns the first string that is in only one of two different sets, and whether that is a.
func (s *sets) witness(a, b set) (sentence []string, inA bool) {
	for a > justEmpty || b > justEmpty {
		x, y := s.nodes[a], s.nodes[b]
		switch {
		case b == none || a != none && x.letter < y.letter:
			sentence, a, b = append(sentence, s.names[x.letter]), x.then, none
		case a == none || y.letter < x.letter:
			sentence, a, b = append(sentence, s.names[y.letter]), none, y.then
		case x.then != y.then:
			sentence, a, b = append(sentence, s.names[x.letter]), x.then, y.then
		default:
			a, b = x.otherwise, y.otherwise
		}
	}
	return sentence, a == justEmpty
}
