package recovery

import (
	"strings"

	"example.com/minic/lexer"
)

// The layout of the text around a token.

func (r *recoverer) spelling(i int) string {
	t := r.token(i)
	if text, ok := r.nodes.Respelt[t]; ok {
		return text
	}
	if t.Kind >= lexer.Void {
		return t.Kind.String()
	}
	return r.src.Slice(t.Span)
}

// gap returns the text between the token at index i and the one before it.
func (r *recoverer) gap(i int) string {
	start := r.token(i).Start
	return r.text[min(r.token(i-1).End, start):start]
}

func (r *recoverer) startsLine(i int) bool {
	return i == 0 || r.kind(i) == lexer.EOF || strings.Contains(r.gap(i), "\n")
}

// touches reports whether the token at index i follows the one before it with no space.
func (r *recoverer) touches(i int) bool { return i > 0 && r.gap(i) == "" }

// lineEnd returns the index after the last token on the line of index i, looking only so far.
func (r *recoverer) lineEnd(i int) int {
	end := i + 1
	for end < i+horizon && !r.startsLine(end) {
		end++
	}
	return end
}

// lineStart returns the index of the first token on the line of index i that may still be edited.
func (r *recoverer) lineStart(i int) int {
	start := i
	for start > max(r.floor, i-horizon) && !r.startsLine(start) {
		start--
	}
	return start
}

// margin returns the white space at the start of the line that holds index i.
func (r *recoverer) margin(i int) string {
	line := r.src.Slice(r.src.Line(r.token(i).Start))
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// indent returns the width of the margin of the line that holds index i.
func (r *recoverer) indent(i int) (width int) {
	const tabStop = 4
	for _, c := range r.margin(i) {
		if width++; c == '\t' {
			width += (tabStop - width%tabStop) % tabStop
		}
	}
	return width
}
