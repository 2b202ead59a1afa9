package precedence

// Functions returns the least f and g with f(a) < g(b), f(a) = g(b) or f(a) > g(b) wherever a and b
// have that relation. It starts them at 0, and raises a value until every relation holds. None need
// reach the number of values, so one that does shows a cycle, and that there are no functions.
func (t *Table) Functions() (f, g []int, exist bool) {
	n := len(t.Relations)
	f, g = make([]int, n), make([]int, n)
	changed, highest := true, 0
	raise := func(value *int, least int) {
		if *value < least {
			*value, changed, highest = least, true, max(highest, least)
		}
	}
	for changed && highest < 2*n && t.Conflicts == 0 {
		changed = false
		for a, row := range t.Relations {
			for b, relation := range row {
				switch relation {
				case Yields:
					raise(&g[b], f[a]+1)
				case Takes:
					raise(&f[a], g[b]+1)
				case Equal:
					raise(&f[a], g[b])
					raise(&g[b], f[a])
				}
			}
		}
	}
	if changed {
		return nil, nil, false
	}
	return f, g, true
}
