package transform

import (
	"slices"
	"strconv"

	"example.com/minic/internal/grammar/cfg"
)

// RemoveEpsilonRules leaves no ε-rule but S' → ε, for a start symbol that no body uses. It returns d
// itself if that is so already.
func RemoveEpsilonRules(d cfg.Draft) (cfg.Draft, error) {
	if !hasEpsilonRules(d) {
		return d, nil
	}
	d, err := withoutEpsilonRules(d)
	return d.Without(func(p cfg.Production) bool { return isUnit(p.Body) && p.Body[0].Name == p.Head }), err
}

func hasEpsilonRules(d cfg.Draft) bool {
	startIsUsed := slices.ContainsFunc(d.Productions, func(p cfg.Production) bool { return slices.Contains(p.Body, cfg.Word{Name: d.Start}) })
	return slices.ContainsFunc(d.Productions, func(p cfg.Production) bool { return len(p.Body) == 0 && (p.Head != d.Start || startIsUsed) })
}

// withoutEpsilonRules writes each rule with and without each nullable symbol. If the language has ε,
// a new start symbol keeps it.
func withoutEpsilonRules(d cfg.Draft) (cfg.Draft, error) {
	g, r, size := d.Build(), rulesOf(d), 0
	nullable := g.Sets().Nullable
	clear(r.bodies)
	for i, p := range d.Productions {
		variants := []body{nil}
		for j, word := range p.Body {
			var longer []body
			for _, v := range variants {
				if size += len(v) + 1; size > maxSize {
					return d, errTooLarge
				}
				longer = append(longer, slices.Concat(v, body{word}))
			}
			if nullable[g.Rules[i+1].Body[j]] {
				longer = append(longer, variants...)
			}
			variants = longer
		}
		r.bodies[p.Head] = append(r.bodies[p.Head], slices.DeleteFunc(variants, func(b body) bool { return len(b) == 0 })...)
	}
	if nullable[g.Start] {
		r.start = r.newNonterminal(d.Start).Name
		delete(r.madeFrom, d.Start)
		r.heads, r.bodies[r.start] = append([]string{r.start}, r.heads...), []body{{{Name: d.Start}}, nil}
	}
	return r.draft().WithoutUnproductive(), nil // a symbol that derived only ε now derives nothing
}

func isUnit(b body) bool { return len(b) == 1 && !b[0].Terminal }

// RemoveUnitRules puts B's other bodies in place of each A → B. It returns d itself if there is none.
func RemoveUnitRules(d cfg.Draft) (cfg.Draft, error) {
	if !slices.ContainsFunc(d.Productions, func(p cfg.Production) bool { return isUnit(p.Body) }) {
		return d, nil
	}
	old, r, size := rulesOf(d), rulesOf(d), 0
	for _, head := range r.heads {
		seen := map[string]bool{}
		var bodiesOf func(a string) []body
		bodiesOf = func(a string) (bodies []body) {
			seen[a] = true
			for _, b := range old.bodies[a] {
				if !isUnit(b) {
					bodies, size = append(bodies, b), size+len(b)+1
				} else if !seen[b[0].Name] {
					bodies = append(bodies, bodiesOf(b[0].Name)...)
				}
			}
			return bodies
		}
		if r.bodies[head] = bodiesOf(head); size > maxSize {
			return d, errTooLarge
		}
	}
	return r.draft().WithoutUnproductive(), nil // a cycle of unit rules may have had no other body
}

// IsChomsky reports whether each rule is A → B C or A → a, but for S → ε where no body uses S.
func IsChomsky(d cfg.Draft) bool {
	return !hasEpsilonRules(d) && !slices.ContainsFunc(d.Productions, func(p cfg.Production) bool {
		return len(p.Body) > 2 || isUnit(p.Body) || len(p.Body) == 2 && (p.Body[0].Terminal || p.Body[1].Terminal)
	})
}

// Chomsky removes the ε-rules, the unit rules and the useless symbols, and then cuts each body into pairs.
func Chomsky(d cfg.Draft) (cfg.Draft, error) {
	if IsChomsky(d) {
		return d, nil
	}
	result, err := RemoveEpsilonRules(d)
	if err != nil { // a body of n nullable symbols has 2ⁿ variants, and a pair only 4
		result, err = RemoveEpsilonRules(inPairs(d))
	}
	if err == nil {
		result, err = RemoveUnitRules(result)
	}
	return inPairs(result.WithoutUseless()), err
}

// inPairs gives each terminal of a long body a rule T → a, and turns A → X Y Z into A → N Z and N → X Y.
func inPairs(d cfg.Draft) cfg.Draft {
	r, made, count := rulesOf(d), map[[2]cfg.Word]cfg.Word{}, map[string]int{}
	define := func(letter string, b ...cfg.Word) cfg.Word {
		var key [2]cfg.Word
		if copy(key[:], b); made[key].Name == "" {
			name := ""
			for name == "" || r.taken[name] {
				count[letter]++
				name = letter + strconv.Itoa(count[letter])
			}
			made[key], r.heads, r.bodies[name] = cfg.Word{Name: name}, append(r.heads, name), []body{b}
		}
		return made[key]
	}
	for _, head := range r.heads {
		for i, b := range r.bodies[head] {
			b = slices.Clone(b)
			for j, word := range b {
				if word.Terminal && len(b) > 1 {
					b[j] = define("T", word)
				}
			}
			for ; len(b) > 2; b = b[1:] {
				b[1] = define("N", b[0], b[1])
			}
			r.bodies[head][i] = b
		}
	}
	return r.draft()
}
