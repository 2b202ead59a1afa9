package phrase

import "slices"

// Refinements returns the names of the rules.
func Refinements() (names []string) {
	for _, r := range refinements {
		names = append(names, r.name)
	}
	return names
}

// Without switches a rule off, until restore is called.
func Without(name string) (restore func()) {
	all := refinements
	refinements = slices.DeleteFunc(slices.Clone(all), func(r refinement) bool { return r.name == name })
	return func() { refinements = all }
}
