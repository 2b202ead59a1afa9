// Package answer sets out what the grammar algorithms find as the worked answer to an exercise.
//
// Start reading at [Answer]. Each other file makes the answer for one command of minic grammar.
package answer

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"example.com/minic/internal/cfg"
	"example.com/minic/internal/jsonout"
	"example.com/minic/internal/lr"
	"example.com/minic/internal/table"
)

// LL1 is the one method that is not among lr's.
const LL1 lr.Method = "ll1"

// An Answer can be written in several formats.
type Answer struct {
	Failed bool // the input is not in the language

	parts []part
	text  func(w *bufio.Writer) // if the text format is not just the parts
	json  func(w io.Writer) error
	dot   func(w *bufio.Writer)
}

// A part is a line of prose or a table.
type part struct {
	prose     string
	table     *table.Table
	secondary bool // CSV has room for only one table, and leaves this one out
}

func (a *Answer) say(format string, args ...any) {
	a.parts = append(a.parts, part{prose: fmt.Sprintf(format, args...)})
}

func (a *Answer) show(t table.Table) { a.parts = append(a.parts, part{table: &t}) }
func (a *Answer) showSecondary(t table.Table) {
	a.parts = append(a.parts, part{table: &t, secondary: true})
}

func jsonOf[T any](document func() T) func(io.Writer) error {
	return func(w io.Writer) error { return jsonout.Write(w, document()) }
}

// Write writes the answer as json, as dot, or in one of package table's formats.
func (a *Answer) Write(w io.Writer, format string) error {
	out := bufio.NewWriterSize(w, 1<<16)
	switch {
	case format == "json":
		return a.json(w)
	case format == "dot":
		a.dot(out)
	case format == "text" && a.text != nil:
		a.text(out)
	default:
		a.writeParts(out, table.Format(format))
	}
	return out.Flush()
}

func (a *Answer) writeParts(w *bufio.Writer, format table.Format) {
	for i, p := range a.parts {
		if format == table.CSV && (p.table == nil || p.secondary) {
			continue
		}
		if i > 0 && format != table.CSV {
			w.WriteByte('\n')
		}
		if p.table != nil {
			p.table.Write(w, format)
		} else {
			w.WriteString(table.Escape(p.prose, format) + "\n")
		}
	}
}

// members returns the names in a set. It is never nil, so JSON shows an empty list.
func members(g *cfg.Grammar, set cfg.TerminalSet) []string {
	names := []string{}
	for t := range set.All() {
		names = append(names, g.Name(t))
	}
	return names
}

func spaced(g *cfg.Grammar, symbols []cfg.Symbol) string { return strings.Join(g.Names(symbols), " ") }

func yesNo(b bool) string {
	if b {
		return "yes"
	}
	return "no"
}

// lrTable adds the method's name to the error for an automaton that is too large.
func lrTable(tables *lr.Tables, method lr.Method) (*lr.Table, error) {
	t, err := tables.Table(method)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", method.Title(), err)
	}
	return t, nil
}
