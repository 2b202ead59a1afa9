package notation

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	arrowPattern     = regexp.MustCompile(`^(?:-{1,2}>|→|⟶|::=)`)
	directivePattern = regexp.MustCompile(`^%[A-Za-z][\w-]+`)
	anglePattern     = regexp.MustCompile(`^<\pL(?:[\pL\pN_' -]{0,80}[\pL\pN_'])?>'*`)
	// A quote before a space is a terminal itself, unless it quotes just that space.
	quotedPattern = regexp.MustCompile(`^(?:"(?:\\.|[^"\\\s])(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\s])(?:\\.|[^'\\\n])*'|" ?"|' ?')`)
	// These would otherwise be read as a bar, or as a quote that is never closed.
	barOperatorPattern = regexp.MustCompile(`^\|[|=>]=?(?:\s|$)`)
	backslashPattern   = regexp.MustCompile(`^(?:"\\"|'\\')(?:\s|$)`)

	unescaper = strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\'`, `'`)
)

// scanCourse splits a grammar into lines of tokens, leaving out comments and empty lines.
func (f *file) scanCourse(text string) (lines [][]token) {
	var line []token
	for pos := 0; pos < len(text); {
		rest := text[pos:]
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case r == '\n' && line != nil:
			lines, line = append(lines, line), nil
		case isBlank(r):
		case strings.HasPrefix(rest, "//"), r == '#' && (line == nil || startsRemark(rest)):
			size = len(firstLine(rest))
		case strings.HasPrefix(rest, "/*"):
			size = f.commentLength(text, pos, "*/")
		default:
			var t token
			t.kind, t.text, size = courseToken(rest)
			t.span = spanOf(pos, pos+size)
			if t.kind == bare && size > 1 && (r == '"' || r == '\'') {
				f.fail(t.span, "this quote is never closed")
			}
			line = append(line, t)
		}
		pos += size
	}
	if line != nil {
		lines = append(lines, line)
	}
	return lines
}

// courseToken reads the token at the start of text.
func courseToken(text string) (kind tokenKind, spelling string, size int) {
	if backslashPattern.MatchString(text) {
		return quoted, `\`, 3
	}
	if m := quotedPattern.FindString(text); m != "" {
		return quoted, unescaper.Replace(m[1 : len(m)-1]), len(m)
	}
	if m := arrowPattern.FindString(text); m != "" {
		return arrow, m, len(m)
	}
	if m := directivePattern.FindString(text); m != "" {
		return directive, m, len(m)
	}
	if m := anglePattern.FindString(text); m != "" {
		return bare, m, len(m)
	}
	if m := strings.TrimSpace(barOperatorPattern.FindString(text)); m != "" {
		return bare, m, len(m)
	}
	if text[0] == '|' {
		return bar, "|", 1
	}
	size = wordLength(text)
	return bare, text[:size], size
}

// wordLength returns the length of the unquoted symbol at the start of text.
func wordLength(text string) int {
	for i, r := range text {
		if i > 0 && (isBlank(r) || r == '|' || arrowPattern.MatchString(text[i:]) || anglePattern.MatchString(text[i:])) {
			return i
		}
	}
	return len(text)
}

// startsRemark tells "# a comment" from the terminal # that some courses end a rule with.
func startsRemark(text string) bool {
	after := firstLine(text)[1:]
	words := strings.TrimSpace(after)
	return words != "" && words[0] != '|' && words[0] != after[0]
}

// commentLength returns the length of the comment at pos, which has a two-byte opener.
func (f *file) commentLength(text string, pos int, closer string) int {
	n := strings.Index(text[pos+2:], closer)
	if n < 0 {
		f.fail(spanOf(pos, pos+2), "this comment is never closed")
		return len(text) - pos
	}
	return 2 + n + len(closer)
}

// isBlank includes the invisible characters that come along when a rule is pasted from slides.
func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
