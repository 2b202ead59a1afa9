package headers

import (
	"strings"
	"unicode"
)

// split takes a # line apart: "#  define N 3 // rows" gives "define" and "N 3".
func split(line string) (word, rest string) {
	// As in C, lines are spliced first, so a splice may fall inside a word.
	line = strings.ReplaceAll(line, "\\\r\n", "")
	line = strings.ReplaceAll(line, "\\\n", "")
	_, line, _ = strings.Cut(line, "#")
	word, rest = cutName(strings.TrimSpace(withoutComments(line)))
	return word, strings.TrimSpace(rest)
}

// withoutComments puts a space for each comment that is outside quotes.
func withoutComments(line string) string {
	var out strings.Builder
	for line != "" {
		n := 1
		switch {
		case strings.HasPrefix(line, "//"):
			return out.String()
		case strings.HasPrefix(line, "/*"):
			_, line, _ = strings.Cut(line[2:], "*/")
			out.WriteByte(' ')
			continue
		case line[0] == '"' || line[0] == '\'':
			n = literalLength(line)
		}
		out.WriteString(line[:n])
		line = line[n:]
	}
	return out.String()
}

// literalLength measures the quoted text at the start of s. An unclosed quote takes all of s.
func literalLength(s string) int {
	for i := 1; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case s[0]:
			return i + 1
		}
	}
	return len(s)
}

// cutName cuts s after the name that it starts with, which may be empty.
func cutName(s string) (name, rest string) {
	rest = strings.TrimLeftFunc(s, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	return s[:len(s)-len(rest)], rest
}

// headerName returns the name in <name> or "name" at the start of s, or "" if there is none.
func headerName(s string) string {
	for _, marks := range []string{"<>", `""`} {
		if rest, opened := strings.CutPrefix(s, marks[:1]); opened {
			if name, _, closed := strings.Cut(rest, marks[1:]); closed {
				return name
			}
		}
	}
	return ""
}
