package sheet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/minic/internal/text/display"
)

// split cuts a line of text at each gap of two spaces or a tab, or with atEverySpace at one space too.
func (l line) split(atEverySpace bool) line {
	const tabWidth = 8
	var cells [][]rune
	l.cells, l.starts = []string{}, nil
	column, gap := 0, 2
	for _, c := range l.text {
		switch {
		case c == '\t':
			column, gap = column/tabWidth*tabWidth+tabWidth, 2
			continue
		case unicode.IsSpace(c):
			column, gap = column+1, gap+1
			continue
		case gap > 1 || gap == 1 && atEverySpace:
			cells, l.starts = append(cells, nil), append(l.starts, column)
		case gap == 1:
			cells[len(cells)-1] = append(cells[len(cells)-1], ' ')
		}
		cells[len(cells)-1], column, gap = append(cells[len(cells)-1], c), column+display.Width(string(c)), 0
	}
	for _, cell := range cells {
		l.cells = append(l.cells, tidy(string(cell)))
	}
	if len(l.starts) > 0 && l.starts[0] > 2 { // the labels have no heading
		l.cells, l.starts = slices.Insert(l.cells, 0, ""), slices.Insert(l.starts, 0, 0)
	}
	return l
}

// byPosition puts each piece of a line under its heading. Where that is in doubt it fails, since a
// guess could mark a right answer wrong.
func (r *reader) byPosition(l line) ([]string, error) {
	h, words := r.header, strings.Fields(l.text)
	if l = l.split(false); len(l.cells) > 0 && l.cells[0] == "" && h.cells[0] != "" {
		l.cells, l.starts = l.cells[1:], l.starts[1:]
	}
	if isSentence := len(l.cells) == 1 && len(words) > 3 && strings.HasSuffix(l.cells[0], "."); isSentence {
		return nil, nil
	}
	if len(words) == 0 || len(l.cells) == len(h.cells) {
		return l.cells, nil
	}
	if _, isRow := r.Row(words[0]); isRow && r.OneWord {
		l = r.splitUnderHeadings(l)
	} else if isRow && len(words) > 1 && l.cells[0] != words[0] && !r.afterGap {
		return nil, fmt.Errorf("put two spaces or more between the cells of a row")
	} else if !isRow && len(l.cells) == 1 && l.starts[0] <= h.starts[0]+1 {
		return nil, nil // a note
	}
	cells := make([]string, len(h.cells))
	for i, piece := range l.cells {
		column := h.above(l.starts[i], l.starts[i]+display.Width(piece))
		if piece != "" && (column < 0 || i > 0 && strings.Contains(l.text, "\t") && !strings.Contains(h.text, "\t")) {
			return nil, fmt.Errorf("%s does not stand clearly under one heading; line it up with spaces, or use CSV", display.Quote(display.Shorten(piece, 40)))
		} else if piece != "" {
			cells[column] = strings.TrimSpace(cells[column] + " " + piece)
		}
	}
	return cells, nil
}

// splitUnderHeadings also cuts at one space, before a word that starts just under a heading.
func (r *reader) splitUnderHeadings(l line) line {
	words, out := l.split(true), l
	out.cells, out.starts = nil, nil
	for i, word := range words.cells {
		if start := words.starts[i]; i < 2 || slices.Contains(l.starts, start) || slices.Contains(r.header.starts, start) {
			out.cells, out.starts = append(out.cells, word), append(out.starts, start)
		} else {
			out.cells[len(out.cells)-1] += " " + word
		}
	}
	return out
}

// above returns the column of a piece of text: the one that it starts with, or else the only one
// whose heading it is under, or else the one that it lies within. It is -1 if there is none.
func (h *header) above(start, end int) int {
	for _, slip := range []int{0, 1, -1} {
		if i := slices.Index(h.starts, start-slip); i >= 0 {
			return i
		}
	}
	var under []int
	within := -1
	for i, from := range h.starts {
		if start < from+display.Width(h.cells[i]) && from < end {
			under = append(under, i)
		}
		if from <= start && (i+1 == len(h.starts) || end < h.starts[i+1]) {
			within = i
		}
	}
	if len(under) == 1 && !slices.Contains(h.starts, end) {
		return under[0]
	}
	return within
}
