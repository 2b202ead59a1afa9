// Package table writes a grid of text as aligned columns, Markdown, LaTeX or CSV.
//
// Start reading at [Table.Write]. escape.go keeps each cell plain text in each format.
package table

import (
	"bufio"
	"encoding/csv"
	"iter"
	"slices"
	"strings"

	"example.com/minic/internal/text/display"
)

// A Format is a way to write a table.
type Format string

// The formats.
const (
	Text     Format = "text"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
	CSV      Format = "csv"
)

// A Table is a header and rows of the same length. The rows are a sequence because a parsing
// table is mostly empty cells, and may be too large to hold.
type Table struct {
	Header []string
	Rows   iter.Seq[[]string]
	Right  int // if not 0, the column that is set flush right
	Room   int // in text, the least width of the columns after the first
}

// Of makes a table of rows that are at hand.
func Of(header []string, rows [][]string) Table {
	return Table{Header: header, Rows: slices.Values(rows)}
}

// Write writes the table. The writer keeps any error for its Flush.
func (t Table) Write(w *bufio.Writer, format Format) {
	switch format {
	case Markdown:
		t.writeRows(w, format, "| ", " | ", " |\n", strings.Repeat("|---", len(t.Header))+"|\n")
	case LaTeX:
		w.WriteString(`\begin{tabular}{|` + strings.Repeat("l|", len(t.Header)) + "}\n\\hline\n")
		t.writeRows(w, format, "", " & ", " \\\\\n", "\\hline\n")
		w.WriteString("\\hline\n\\end{tabular}\n")
	case CSV:
		out := csv.NewWriter(w)
		_ = out.Write(escapeAll(t.Header, format))
		for row := range t.Rows {
			_ = out.Write(escapeAll(row, format))
		}
		out.Flush()
	default:
		t.writeText(w)
	}
}

func (t Table) writeRows(w *bufio.Writer, format Format, before, between, after, underline string) {
	w.WriteString(before + strings.Join(escapeAll(t.Header, format), between) + after + underline)
	for row := range t.Rows {
		w.WriteString(before + strings.Join(escapeAll(row, format), between) + after)
	}
}

func (t Table) writeText(w *bufio.Writer) {
	const gutter = 2
	widths := make([]int, len(t.Header))
	measure := func(row []string) {
		for i, cell := range row {
			if cell != "" {
				widths[i] = max(widths[i], display.Width(display.Safe(cell)))
			}
		}
	}
	for i := 1; i < len(widths); i++ {
		widths[i] = t.Room
	}
	measure(t.Header)
	for row := range t.Rows {
		measure(row)
	}

	underline, total := make([]string, len(widths)), 0
	for i, width := range widths {
		underline[i], total = strings.Repeat("-", width), total+width+gutter
	}
	spaces := strings.Repeat(" ", total)
	write := func(row []string) {
		pendingSpaces := 0 // spaces are written only before text, so no line ends in them
		for i, cell := range row {
			spare := widths[i]
			if cell != "" {
				cell = display.Safe(cell)
				if spare -= display.Width(cell); i > 0 && i == t.Right {
					pendingSpaces, spare = pendingSpaces+spare, 0
				}
				w.WriteString(spaces[:pendingSpaces])
				w.WriteString(cell)
				pendingSpaces = 0
			}
			pendingSpaces += spare + gutter
		}
		w.WriteByte('\n')
	}
	write(t.Header)
	write(underline)
	for row := range t.Rows {
		write(row)
	}
}
