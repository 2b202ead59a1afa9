package sheet

import (
	"encoding/csv"
	"slices"
	"strings"
	"unicode"
)

// The format of a sheet is the one in which its header reads best.
var formats = []func(text string) []line{delimited(','), delimited(';'), markdown, delimited('\t'), columns}

func delimited(separator rune) func(string) []line {
	return func(text string) (lines []line) {
		r := csv.NewReader(strings.NewReader(text))
		r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = separator, -1, true, separator != '\t'
		for {
			cells, err := r.Read()
			if err != nil {
				return lines
			}
			number, _ := r.FieldPos(0)
			for i, cell := range cells {
				// Take off the ' that keeps a spreadsheet from reading a formula.
				if cells[i] = tidy(cell); len(cell) > 1 && cell[0] == '\'' && strings.ContainsAny(cell[1:2], "=+-@") && !strings.HasSuffix(cell[:min(len(cell), 4)], "'") {
					cells[i] = cells[i][1:]
				}
			}
			lines = append(lines, line{number: number, text: "cells", cells: cells})
		}
	}
}

func markdown(text string) []line {
	lines := columns(text)
	for i, l := range lines {
		var cell strings.Builder
		escaped := false
		for _, c := range strings.TrimPrefix(strings.TrimSpace(l.text), "|") + "|" {
			switch {
			case escaped && !unicode.IsPunct(c) && !unicode.IsSymbol(c):
				cell.WriteString(`\` + string(c))
			case escaped:
				cell.WriteRune(c)
			case c == '|' || c == '│':
				l.cells = append(l.cells, withoutEmphasis(tidy(cell.String())))
				cell.Reset()
			case c != '\\':
				cell.WriteRune(c)
			}
			escaped = !escaped && c == '\\'
		}
		lines[i].cells = slices.Concat(l.cells, []string{""})
	}
	return lines
}

var breaks = strings.NewReplacer("<br>", "\n", "<br/>", "\n", "<br />", "\n")

func withoutEmphasis(cell string) string {
	for _, mark := range []string{"**", "`"} {
		if len(cell) > 2*len(mark) && strings.HasPrefix(cell, mark) && strings.HasSuffix(cell, mark) {
			cell = strings.ReplaceAll(cell, mark, "")
		}
	}
	return breaks.Replace(cell)
}

func columns(text string) (lines []line) {
	for l := range strings.Lines(text) {
		lines = append(lines, line{number: len(lines) + 1, text: strings.TrimRight(l, "\r\n")})
	}
	return lines
}

// tidy trims a cell, and makes its spaces plain.
func tidy(cell string) string {
	return strings.TrimSpace(strings.Map(func(c rune) rune {
		switch {
		case unicode.Is(unicode.Cf, c) || c == '\r':
			return -1
		case unicode.IsSpace(c) && c != '\n':
			return ' '
		}
		return c
	}, cell))
}
