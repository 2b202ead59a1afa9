// Package report lays out what the algorithms find as tables, pictures and JSON. It reads and
// writes no files.
//
// Start reading at [Document]. Each other file makes the document for one command.
package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/text/jsonout"
	"example.com/minic/internal/text/table"
)

// LL1 names predictive parsing, so that one type can name every method.
const LL1 lr.Method = "ll1"

// A Document is a worked solution, which can be written in several formats.
type Document struct {
	Failed  bool // the input is not in the language
	Misread bool // a wrong cell of a sheet is not ASCII, so the encoding could be to blame

	parts []part
	text  func(w *bufio.Writer) // if the text format is not just the parts
	json  func(w io.Writer) error
	dot   func(w *bufio.Writer)
	csv   *table.Table // if CSV needs several tables joined into one
}

// A part is a line of prose or a table.
type part struct {
	prose     string
	table     *table.Table
	secondary bool // CSV has room for only one table, and leaves this one out
}

func (d *Document) say(format string, args ...any) {
	d.parts = append(d.parts, part{prose: fmt.Sprintf(format, args...)})
}

func (d *Document) show(t table.Table) { d.parts = append(d.parts, part{table: &t}) }
func (d *Document) showSecondary(t table.Table) {
	d.parts = append(d.parts, part{table: &t, secondary: true})
}

func jsonOf[T any](document func() T) func(io.Writer) error {
	return func(w io.Writer) error { return jsonout.Write(w, document()) }
}

// Write writes the document as json, as dot, or in one of package table's formats.
func (d *Document) Write(w io.Writer, format string) error {
	out := bufio.NewWriterSize(w, 1<<16)
	switch {
	case format == "json":
		return d.json(w)
	case format == "dot":
		d.dot(out)
	case format == "csv" && d.csv != nil:
		d.csv.Write(out, table.CSV)
	case format == "text" && d.text != nil:
		d.text(out)
	default:
		d.writeParts(out, table.Format(format))
	}
	return out.Flush()
}

func (d *Document) writeParts(w *bufio.Writer, format table.Format) {
	for i, p := range d.parts {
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
