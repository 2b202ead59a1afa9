package dfa_test

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/minic/internal/regular"
	"example.com/minic/internal/regular/dfa"
	"example.com/minic/internal/regular/nfa"
)

func TestKnownSizes(t *testing.T) {
	for text, want := range map[string][2]int{"(a|b)*a(a|b)(a|b)": {9, 8}, "(ab)*(p|q)+": {5, 3}, "a∅|b": {2, 2}, "∅": {1, 1}} {
		d, _ := dfa.Of(parse(text))
		minimal, _, _ := dfa.Minimize(d)
		if got := [2]int{len(d.States), len(minimal.States)}; got != want {
			t.Errorf("%s: got %v subsets and minimal states, want %v", text, got, want)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, text := range []string{"(a|b)*a(a|b){30}", "a{1000}{1000}{1000}"} {
		if _, err := dfa.Of(parse(text)); !errors.Is(err, regular.ErrLimit) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func randomExpr(r *rand.Rand, depth int) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	if depth == 0 {
		return pick("a", "a", "b", "b", "é", "[ab]", "[^a]", ".", "ε", "∅")
	}
	left, right := randomExpr(r, depth-1), randomExpr(r, r.IntN(depth))
	return pick(left+right, left+right, left+"|"+right, "("+left+"|"+right+")", "("+left+")"+pick("*", "+", "?", "{2}", "{0,2}", "{1,}"))
}

func goRegexp(text string) *regexp.Regexp {
	return regexp.MustCompile("^(?:" + strings.NewReplacer("ε", "(?:)", "∅", `[^\x00-\x{10FFFF}]`).Replace(text) + ")$")
}

// shortStrings returns every string of up to four characters, shortest first.
func shortStrings() []string {
	all := []string{""}
	for i := 0; len([]rune(all[i])) < 4; i++ {
		for _, c := range "abé\n" {
			all = append(all, all[i]+string(c))
		}
	}
	return all
}

func simulate(n *nfa.NFA, input string) bool {
	states := n.Closure([]nfa.StateID{0})
	for _, c := range input {
		states = n.Closure(n.Move(states, c))
	}
	return slices.Contains(states, n.Finals[0])
}

func TestAutomataAgreeWithGo(t *testing.T) {
	r, inputs := rand.New(rand.NewPCG(1, 1)), shortStrings()
	for range 300 {
		text := randomExpr(r, 4)
		n, _ := nfa.Thompson(parse(text))
		d, _ := dfa.Subsets(n)
		minimal, _, _ := dfa.Minimize(d)
		oracle := goRegexp(text)
		for _, input := range inputs {
			_, bySubsets := d.Run(input)
			_, byMinimal := minimal.Run(input)
			if want := oracle.MatchString(input); simulate(n, input) != want || bySubsets != want || byMinimal != want {
				t.Fatalf("%s on %q: want %v", text, input, want)
			}
		}
		// The minimal DFA is unique, so another expression for the language must give the same size.
		other, _ := dfa.Of(parse("(" + text + ")ε|" + text))
		if same, _, _ := dfa.Minimize(other); len(same.States) != len(minimal.States) {
			t.Fatalf("%s: %d states one way, and %d another", text, len(minimal.States), len(same.States))
		}
	}
}

func TestDifferenceIsShortest(t *testing.T) {
	r, inputs := rand.New(rand.NewPCG(2, 2)), shortStrings()
	for range 500 {
		shared := randomExpr(r, 2)
		a, b := shared+randomExpr(r, 2), shared+randomExpr(r, 1)
		first, second := goRegexp(a), goRegexp(b)
		d, err := dfa.Differ(parse(a), parse(b))
		if err != nil || d != nil && (first.MatchString(d.Text) != d.InFirst || second.MatchString(d.Text) == d.InFirst) {
			t.Fatalf("%s and %s: got %+v, %v", a, b, d, err)
		}
		i := slices.IndexFunc(inputs, func(s string) bool { return first.MatchString(s) != second.MatchString(s) })
		if i >= 0 && (d == nil || len([]rune(d.Text)) > len([]rune(inputs[i]))) {
			t.Fatalf("%s and %s: got %+v, but %q differs", a, b, d, inputs[i])
		}
	}
}
