// Package sheet reads a table that a person has filled in: as CSV from a spreadsheet, as Markdown, or
// as columns of text.
//
// Start reading at [Read]. formats.go splits lines into cells, and columns.go does so by position.
package sheet

import (
	"fmt"
	"slices"
	"strings"

	"example.com/minic/internal/text/display"
)

const maxBytes = 2 << 20

// A Layout says which table to look for. Row and Column give the name for a label as it was typed.
type Layout struct {
	Corner      []string // the headings that the column of labels may have; the first is the usual one
	Columns     []string
	Row, Column func(label string) (name string, ok bool)
	OneWord     bool // most entries are one word, so one space may separate two
}

// A Sheet is what was found. Its rows and columns may be in any order, and some may be absent.
type Sheet struct {
	Rows  []string
	Cells map[Place]string
	Has   map[string]bool // the columns
}

// A Place is a row and a column, by name.
type Place struct{ Row, Column string }

// A line has cells, unless its format needs the header to find them.
type line struct {
	number int
	text   string
	cells  []string
	starts []int // for a header in columns of text
}

// A header has a name for each column that is known, and "" for the others.
type header struct {
	line
	names          []string
	labels         int // the column of the rows' labels, or -1 if it has no heading
	known, unknown int
}

// Read finds the table in a text. It skips titles, notes and empty rows, and joins a table that
// comes in parts, such as ACTION and GOTO.
func Read(text string, layout Layout) (Sheet, error) {
	if strings.Contains(text, "\x00") || len(text) > maxBytes {
		return Sheet{}, fmt.Errorf("this is not a text of at most %d MiB; save a spreadsheet as CSV", maxBytes>>20)
	}
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	var lines []line
	var best header
	for _, split := range formats {
		candidate := split(text)
		for i := range candidate {
			if h := layout.header(candidate[i]); h.known > h.unknown && h.known-h.unknown > best.known-best.unknown {
				lines, best = candidate, h
			}
		}
	}
	if lines == nil {
		return Sheet{}, fmt.Errorf("found no row of headings such as '%s'; --blank prints the table to fill in",
			display.Shorten(layout.Corner[0]+", "+strings.Join(layout.Columns, ", "), 60))
	}
	r := reader{Layout: layout, Sheet: Sheet{Cells: map[Place]string{}, Has: map[string]bool{}}}
	for _, l := range lines {
		if h := layout.header(l); l.number == best.number || h.unknown == 0 && (h.known > 1 || h.known == 1 && h.labels >= 0) {
			r.start(h)
		} else if err := r.row(l); err != nil {
			return Sheet{}, fmt.Errorf("line %d: %w", l.number, err)
		}
	}
	if r.stray != nil && slices.ContainsFunc(layout.Columns, func(c string) bool { return !r.Has[c] }) {
		return Sheet{}, r.stray
	}
	return r.Sheet, nil
}

var joined = strings.NewReplacer("-", "", " ", "")

func (layout Layout) header(l line) header {
	if l.cells == nil {
		byChunks, byWords := layout.header(l.split(false)), layout.header(l.split(true))
		if byWords.known-byWords.unknown > byChunks.known-byChunks.unknown {
			return byWords
		}
		return byChunks
	}
	h := header{line: l, names: make([]string, len(l.cells)), labels: -1}
	seen := map[string]bool{}
	for i, cell := range l.cells {
		name, ok := layout.Column(cell)
		switch isCorner := slices.Contains(layout.Corner, joined.Replace(strings.ToLower(cell))); {
		case cell == "":
		case isCorner && h.labels < 0 && (!ok || h.known == 0):
			h.labels = i
		case ok && !seen[name]:
			h.names[i], seen[name], h.known = name, true, h.known+1
		default:
			h.unknown++
		}
	}
	return h
}

type reader struct {
	Layout
	Sheet
	header   *header
	seen     map[string]bool // the rows under that header
	last     string          // the row that a line without a label continues
	afterGap bool
	stray    error // for a column that is not known, which matters only if one that is is absent
}

func (r *reader) start(h header) {
	r.header, r.seen, r.last, r.afterGap = &h, map[string]bool{}, "", false
	for _, name := range h.names {
		r.Has[name] = name != ""
	}
}

func (r *reader) row(l line) (err error) {
	if r.header == nil || isRuling(l.text) {
		return nil
	}
	if l.cells == nil {
		if l.cells, err = r.byPosition(l); err != nil {
			return err
		}
	}
	filled := len(slices.DeleteFunc(slices.Clone(l.cells), func(cell string) bool { return cell == "" }))
	at := r.labelColumn(l.cells)
	label := ""
	if at >= 0 && at < len(l.cells) {
		label = l.cells[at]
	}
	name, known := r.Row(label)
	switch {
	case filled == 0:
		r.afterGap = true
		return nil
	case known && r.seen[name]:
		return fmt.Errorf("this is a second row for %s", display.Quote(label))
	case known:
		if r.seen[name], r.last, r.afterGap = true, name, false; !slices.Contains(r.Rows, name) {
			r.Rows = append(r.Rows, name)
		}
	case strings.EqualFold(label, "rule"): // another table
		r.header = nil
		return nil
	case filled == 1 && (label != "" || r.afterGap), strings.EqualFold(label, "total"):
		return nil // a note
	case label == "" && (r.last == "" || r.afterGap):
		return fmt.Errorf("this row does not say which %s it is for", r.Corner[0])
	case label != "":
		return fmt.Errorf("%s is not a %s of this table", display.Quote(display.Shorten(label, 40)), r.Corner[0])
	}
	return r.store(l, at)
}

// labelColumn is the one with the corner's heading, or else the last before the known ones that is filled.
func (r *reader) labelColumn(cells []string) int {
	if r.header.labels >= 0 {
		return r.header.labels
	}
	at := min(slices.IndexFunc(r.header.names, func(name string) bool { return name != "" }), len(cells)) - 1
	for at > 0 && cells[at] == "" {
		at--
	}
	return at
}

func (r *reader) store(l line, labelAt int) error {
	for i, cell := range l.cells {
		switch {
		case cell == "" || i == labelAt:
		case slices.Contains([]string{"#NAME?", "#VALUE!", "#ERROR!", "#REF!"}, cell) || strings.HasPrefix(cell, "Err:5"):
			return fmt.Errorf("the spreadsheet took a cell for a formula, and saved %s; type ' before it", cell)
		case i >= len(r.header.names):
			return fmt.Errorf("%s has no heading above it; a cell with the separator in it needs quotes", display.Quote(display.Shorten(cell, 40)))
		case r.header.names[i] == "":
			if r.stray == nil {
				r.stray = fmt.Errorf("line %d: the heading %s is not one of this table's, or is there twice", r.header.number, display.Quote(r.header.cells[i]))
			}
		default:
			place := Place{r.last, r.header.names[i]}
			r.Cells[place] = strings.TrimPrefix(r.Cells[place]+"\n"+cell, "\n")
		}
	}
	return nil
}

func isRuling(text string) bool {
	return strings.Trim(text, "-=:+|─┼├┤┌┐└┘┬┴ \t") == "" && (strings.Contains(text, "--") || strings.Contains(text, "==") || strings.ContainsAny(text, ":─"))
}
