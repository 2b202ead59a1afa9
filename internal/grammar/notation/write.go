package notation

import (
	"fmt"
	"strings"
	"unicode"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/text/display"
)

// Write returns a grammar in the notation of a course. [Read] gives the same grammar back.
func Write(d cfg.Draft) string {
	w := writer{heads: nameSet{}, needsQuotes: nameSet{}}
	for _, head := range d.Heads() {
		w.heads[head] = true
	}
	// The reader knows which terminals are in doubt without quotes, such as the braces of T { + T }.
	for {
		text, quoted := w.grammar(d), len(w.needsQuotes)
		f := &file{source: text}
		f.readCourse(text)
		for _, t := range f.doubted {
			if w.needsQuotes[f.written(t)] = true; t.isMark("([{") {
				w.needsQuotes[closers[t.text]] = true
			}
		}
		if len(w.needsQuotes) == quoted {
			return text
		}
	}
}

type writer struct{ heads, needsQuotes nameSet }

func (w writer) grammar(d cfg.Draft) string {
	width := 0
	for head := range w.heads {
		width = max(width, display.Width(head))
	}
	var b strings.Builder
	if d.Start != d.Productions[0].Head {
		fmt.Fprintf(&b, "%%start %s\n", d.Start)
	}
	if d.End != "" {
		fmt.Fprintf(&b, "%%end %s\n", w.terminal(d.End))
	}
	if d.NoDefaultPrec {
		b.WriteString("%no-default-prec\n")
	}
	for _, level := range d.Levels {
		b.WriteString(string(level.Assoc))
		for _, name := range level.Terminals {
			b.WriteString(" " + w.terminal(name))
		}
		b.WriteString("\n")
	}

	const lineLength = 100
	line := ""
	for i, p := range d.Productions {
		switch body := w.body(p); {
		case i == 0 || d.Productions[i-1].Head != p.Head:
			b.WriteString(line)
			line = fmt.Sprintf("%s%*s -> %s\n", p.Head, width-display.Width(p.Head), "", body)
		case len(line)+len(body) < lineLength:
			line = strings.TrimSuffix(line, "\n") + " | " + body + "\n"
		default:
			b.WriteString(line)
			line = fmt.Sprintf("%*s  | %s\n", width, "", body)
		}
	}
	return b.String() + line
}

func (w writer) body(p cfg.Production) string {
	var words []string
	for _, word := range p.Body {
		if word.Terminal {
			words = append(words, w.terminal(word.Name))
		} else {
			words = append(words, word.Name)
		}
	}
	switch {
	case words != nil:
	case w.heads[cfg.Epsilon]:
		words = []string{"%empty"}
	default:
		words = []string{cfg.Epsilon}
	}
	if p.Prec != "" {
		words = append(words, "%prec", w.terminal(p.Prec))
	}
	return strings.Join(words, " ")
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// terminal quotes a name only if it would otherwise be read as something else.
func (w writer) terminal(name string) string {
	f := &file{}
	lines := f.scanCourse("x -> x " + name + " y>") // as in a rule, before a symbol that could close a name
	if len(lines) == 1 && len(lines[0]) == 5 && len(f.diagnostics) == 0 {
		t := lines[0][3]
		isAlone := t.kind == bare && t.text == name && !strings.ContainsAny(name[:1], `"'`) && (name[0] != '<' || !namePattern().MatchString(name) || strings.HasSuffix(name, ">"))
		if isAlone && !w.heads[name] && !SpellsEmpty(name) && !w.needsQuotes[name] && !looksUnspaced(name, w.heads) {
			return name
		}
	}
	if unicode.IsSpace(rune(name[0])) && name != " " {
		return `"\` + escaper.Replace(name) + `"`
	}
	return `"` + escaper.Replace(name) + `"`
}

// canBeHead reports whether a name would be read back at the start of a line, and in a body.
func canBeHead(name string) bool {
	lines := (&file{}).scanCourse(name + " -> " + name + " x>")
	return quoteOf(name) == "" && !isYacc(name) && len(lines) == 1 && len(lines[0]) == 4 && lines[0][0].text == name && lines[0][2].text == name && lines[0][2].kind == bare
}
