package homework

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/text/sheet"
)

// The columns of a sheet of sets.
const (
	nullable = "nullable"
	first    = "FIRST"
	follow   = "FOLLOW"
)

// A fact is that a set has a member. That A is nullable is the fact {nullable, A, epsilon}.
type fact struct {
	set        string
	of, member cfg.Symbol
}

// A setCell is one cell as the student filled it.
type setCell struct {
	set     string
	of      cfg.Symbol
	text    string
	members []cfg.Symbol
	unread  []string
}

func (c setCell) name(g *cfg.Grammar) string { return c.set + "(" + g.Name(c.of) + ")" }

// Sets marks nullable, FIRST and FOLLOW. The column nullable may be left out, since FIRST shows it.
func Sets(g *cfg.Grammar, text string) (m Marks, err error) {
	s := newSpeller(g)
	filled, err := s.readSets(text)
	if err != nil {
		return m, err
	}
	var cells []setCell
	for _, set := range []string{nullable, first, follow} {
		for a := range g.Nonterminals() {
			if set != nullable || filled.Has[nullable] {
				cells = append(cells, s.setCell(set, a, filled.Cells[sheet.Place{Row: g.Name(a), Column: set}]))
			}
		}
	}
	t := newTracer(g, cells)
	for _, c := range cells {
		want, wrong := t.members(c.set, c.of), t.wrongIn(c)
		if c.text == "" && c.set != nullable && want == nil {
			continue
		}
		if wrong == nil && c.unread == nil && c.text != "" {
			m.Right++
			continue
		}
		slip := Slip{Cell: c.name(g), Row: g.Name(c.of), Column: c.set, Given: strings.Join(strings.Fields(c.text), " "), Want: setText(g, c.set, want), Follows: t.follows(c)}
		var reasons []string
		for _, word := range c.unread {
			reasons = append(reasons, fmt.Sprintf("'%s' is not %s", word, map[bool]string{true: "yes or no", false: "a terminal"}[c.set == nullable]))
		}
		if wrong == nil && c.set == nullable {
			wrong = []fact{{nullable, c.of, epsilon}}
		}
		for _, f := range wrong[:min(len(wrong), 3)] {
			reasons = append(reasons, t.why(f))
		}
		slip.Reason = strings.Join(reasons, "; ")
		m.Slips = append(m.Slips, slip)
	}
	return m, nil
}

func setText(g *cfg.Grammar, set string, members []cfg.Symbol) string {
	if set == nullable {
		return map[bool]string{true: "yes", false: "no"}[members != nil]
	}
	text := "{ "
	for _, x := range members {
		text += memberName(g, x) + " "
	}
	return text + "}"
}

func memberName(g *cfg.Grammar, x cfg.Symbol) string {
	if x == epsilon {
		return cfg.Epsilon
	}
	return g.Name(x)
}

// readSets reads a table, or else lines such as FIRST(E) = FIRST(T) = { (, id }.
func (s speller) readSets(text string) (sheet.Sheet, error) {
	heading := regexp.MustCompile(`^(?i)(nullable|first|follow)(?:\??|s|\s*sets?|\s*\(\pL?\))$`)
	column := func(label string) (string, bool) {
		if m := heading.FindStringSubmatch(label); m != nil {
			return map[string]string{"nullable": nullable, "first": first, "follow": follow}[strings.ToLower(m[1])], true
		}
		return "", false
	}
	row := s.heading(s.isNonterminal)
	filled := sheet.Sheet{Cells: map[sheet.Place]string{}, Has: map[string]bool{}}
	equation := regexp.MustCompile(`^(?i)\s*(nullable|first|follow)\s*[([]\s*(.+?)\s*[)\]]\s*[=:]`)
	for line := range strings.Lines(text) {
		var places []sheet.Place
		for m := equation.FindStringSubmatch(line); m != nil; m = equation.FindStringSubmatch(line) {
			set, _ := column(m[1])
			if name, ok := row(m[2]); ok {
				places = append(places, sheet.Place{Row: name, Column: set})
			} else if _, isSymbol := s.symbol(m[2]); !isSymbol {
				return filled, fmt.Errorf("'%s' in '%s' is not a symbol of the grammar", m[2], strings.TrimSpace(m[0]))
			}
			line = line[len(m[0]):]
		}
		for _, place := range places {
			filled.Cells[place], filled.Has[place.Column] = strings.TrimSpace(line), true
		}
	}
	if len(filled.Cells) > 0 {
		return filled, nil
	}
	return sheet.Read(text, sheet.Layout{Corner: nonterminalCorner, Columns: []string{nullable, first, follow}, Column: column, Row: func(label string) (string, bool) {
		return s.heading(func(cfg.Symbol) bool { return true })(label) // a row for a terminal does no harm
	}})
}

func (s speller) setCell(set string, of cfg.Symbol, text string) setCell {
	c := setCell{set: set, of: of, text: text}
	word := strings.ToLower(text)
	switch {
	case set != nullable:
		c.members, c.unread = s.members(text)
	case slices.Contains(strings.Fields("yes y true t 1 ✓ ✔ nullable ja oui sí si wahr vrai"), word):
		c.members = []cfg.Symbol{epsilon}
	case word != "" && !slices.Contains(strings.Fields("no n false f 0 ✗ ✘ - – nein non falsch faux"), word):
		c.unread = []string{text}
	}
	return c
}

// members reads { ( id } or {(, id} or (,id. Where the comma is a terminal, it separates only if it
// touches the member before it.
func (s speller) members(text string) (members []cfg.Symbol, unread []string) {
	for _, brackets := range []string{"{}", "[]"} {
		_, isTerminal := s.symbols[brackets[:1]]
		if len(text) > 1 && text[0] == brackets[0] && text[len(text)-1] == brackets[1] && (brackets == "{}" || !isTerminal) {
			text = text[1 : len(text)-1]
			break
		}
	}
	for afterMember := false; strings.TrimSpace(text) != ""; {
		rest := strings.TrimSpace(text)
		x, n := s.next(rest)
		word := rest[:max(strings.IndexAny(rest+" ", " ,;\n"), 1)]
		switch _, isSentence := s.sentence(word); {
		case rest[0] == ',' && (n == 0 || afterMember && text[0] == ',' && len(rest) > 1), rest[0] == ';' && n == 0:
			text, afterMember = rest[1:], false
			continue
		case n == 0 && slices.Contains([]string{"∅", "Ø", "-", "none"}, rest):
			return members, unread
		case n < len(word) && !isSentence:
			unread, n = append(unread, word), len(word)
		case x != epsilon && !s.g.IsTerminal(x):
			unread = append(unread, rest[:n])
		default:
			members = append(members, x)
		}
		text, afterMember = rest[n:], true
	}
	return members, unread
}
