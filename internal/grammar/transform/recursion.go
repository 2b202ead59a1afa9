package transform

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grammar/cfg"
)

// RemoveLeftRecursion applies the textbook's algorithm, and returns d itself if there is nothing to
// do. That algorithm can fail on a cycle, or on recursion that hides behind a nullable symbol. Then
// the ε-rules and cycles are removed first, and prepared says so.
func RemoveLeftRecursion(d cfg.Draft) (result cfg.Draft, prepared bool, err error) {
	g, recursive := d.Build(), leftRecursive(d)
	if len(recursive) == 0 {
		return d, false, nil
	}
	productive := g.Productive()
	for a := range g.Nonterminals() {
		if recursive[g.Name(a)] != 0 && !productive[a] {
			return d, false, fmt.Errorf("%s has no alternative that ends its recursion", g.Name(a))
		}
	}
	if result, err = eliminateInOrder(d); err != nil || len(leftRecursive(result)) == 0 {
		return result, false, err
	}
	if d, err = withoutEpsilonRules(d); err != nil {
		return d, true, err
	}
	result, err = eliminateInOrder(withoutCycles(d))
	return result, true, err
}

func leftRecursive(d cfg.Draft) map[string]int {
	g := d.Build()
	return componentsByName(g, g.Sets().LeftRecursion())
}

// eliminateInOrder is the textbook's algorithm. Where a rule of A starts with an earlier nonterminal
// that is mutually left-recursive with A, it substitutes that one's bodies. That leaves A with only
// immediate left recursion.
func eliminateInOrder(d cfg.Draft) (cfg.Draft, error) {
	r, component, size := rulesOf(d), leftRecursive(d), 0
	for i, head := range r.heads {
		if component[head] == 0 {
			continue
		}
		for _, earlier := range r.heads[:i] {
			if component[earlier] != component[head] {
				continue
			}
			var bodies []body
			for _, b := range r.bodies[head] {
				if !startsWith(b, earlier) {
					bodies = append(bodies, b)
					continue
				}
				for _, start := range r.bodies[earlier] {
					if size += len(start) + len(b); size > maxSize {
						return d, errTooLarge
					}
					bodies = append(bodies, slices.Concat(start, b[1:]))
				}
			}
			r.bodies[head] = bodies
		}
		r.removeImmediate(head)
	}
	return r.draft(), nil
}

// removeImmediate turns A → Aα | β into A → βA' and A' → αA' | ε. It drops A → A, which adds nothing.
func (r *rules) removeImmediate(head string) {
	var alphas, betas []body
	for _, b := range r.bodies[head] {
		if !startsWith(b, head) {
			betas = append(betas, b)
		} else if len(b) > 1 {
			alphas = append(alphas, b[1:])
		}
	}
	if r.bodies[head] = betas; len(alphas) == 0 {
		return
	}
	primed := r.newNonterminal(head)
	for _, bodies := range [][]body{alphas, betas} {
		for i, b := range bodies {
			bodies[i] = slices.Concat(b, body{primed})
		}
	}
	r.bodies[primed.Name] = append(alphas, nil)
}

// withoutCycles merges the nonterminals of each cycle, since they derive the same strings.
// The grammar must have no ε-rule that a body uses.
func withoutCycles(d cfg.Draft) cfg.Draft {
	g := d.Build()
	component, first := componentsByName(g, g.Sets().Cycles()), map[int]string{}
	merged := func(name string) string {
		if component[name] == 0 {
			return name
		}
		if first[component[name]] == "" {
			first[component[name]] = name
		}
		return first[component[name]]
	}
	result := cfg.Draft{Start: merged(d.Start), End: d.End}
	for _, p := range d.Productions {
		p.Head, p.Body = merged(p.Head), slices.Clone(p.Body)
		for i, word := range p.Body {
			if !word.Terminal {
				p.Body[i].Name = merged(word.Name)
			}
		}
		if len(p.Body) != 1 || !startsWith(p.Body, p.Head) {
			result.Productions = append(result.Productions, p)
		}
	}
	return result
}
