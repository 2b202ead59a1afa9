package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/minic/internal/text/pasted"
)

var (
	compactPattern   = lazyPattern(`^(?:eps(?:ilon)?(?:[| \t\r\n]|$)|\p{Lu}'*|(?s:.))`)
	arrowPattern     = lazyPattern(`^(?:-{1,2}>|→|⟶|::=)`)
	directivePattern = lazyPattern(`^%[A-Za-z][\w-]+`)
	anglePattern     = lazyPattern(`^<\pL(?:[\pL\pN_' -]{0,80}[\pL\pN_'])?>'*`)
	// A quote before a space is a terminal itself, unless it quotes just that space.
	quotedPattern = lazyPattern(`^(?:"(?:\\.|[^"\\\s])(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\s])(?:\\.|[^'\\\n])*'|" ?"|' ?')`)
	// These would otherwise be read as a bar, or as a quote that is never closed.
	barOperatorPattern = lazyPattern(`^\|[|=>]=?(?:\s|$)`)
	backslashPattern   = lazyPattern(`^'\\'(?:\s|$)`)

	unescaper = strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\'`, `'`, `\ `, ` `, "\\\t", "\t", "\\\r", "\r", "\\\f", "\f", "\\\v", "\v")
)

// scanCourse splits a grammar into lines of tokens, leaving out comments and empty lines.
func (f *file) scanCourse(text string) (lines [][]token) {
	var line []token
	afterSpace := true // white space comes just before pos
	for pos := 0; pos < len(text); {
		rest := text[pos:]
		r, size := utf8.DecodeRuneInString(rest)
		wasAfterSpace := afterSpace
		switch afterSpace = true; {
		case r == '\n' && line != nil:
			lines, line = append(lines, line), nil
		case r < utf8.RuneSelf && unicode.IsSpace(r):
		case wasAfterSpace && (strings.HasPrefix(rest, "//") || r == '#' && line == nil):
			size = len(firstLine(rest))
		case wasAfterSpace && r == '#' && startsComment(rest):
			if size = len(firstLine(rest)); line[len(line)-1].span.End == int32(pos-1) {
				f.hashComments = append(f.hashComments, token{text: rest[1:size], span: spanOf(pos, pos+1)})
			}
		case wasAfterSpace && strings.HasPrefix(rest, "/*"):
			size = f.commentLength(text, pos, "*/")
		default:
			var t token
			t.kind, t.text, size = f.courseToken(rest, wasAfterSpace)
			t.span = spanOf(pos, pos+size)
			if line, afterSpace = append(line, t), false; t.kind == bare && !f.checkWord(t) {
				line, size = nil, len(firstLine(rest)) // one message is enough for a line
			}
		}
		pos += size
	}
	if line != nil {
		lines = append(lines, line)
	}
	return lines
}

// checkWord reports what cannot be meant as part of an unquoted symbol.
func (f *file) checkWord(t token) bool {
	if len(t.text) > 1 && (t.text[0] == '"' || t.text[0] == '\'') {
		f.fail(t.span, "this quote is never closed")
		return false
	}
	for i, c := range t.text {
		if isPasted(c) {
			f.reportPasted(c, int(t.span.Start)+i)
			return false
		}
	}
	return true
}

// isPasted reports whether c is a typographic quote, dash or space, or is invisible. Symbols such
// as × and ≤ do not count, since they make good terminals.
func isPasted(c rune) bool {
	plain, ok := pasted.Plain(c)
	return ok && slices.Contains([]string{`"`, "'", "-", " ", ""}, plain)
}

// courseToken reads the token at the start of text.
func (f *file) courseToken(text string, afterSpace bool) (kind tokenKind, spelling string, size int) {
	if backslashPattern().MatchString(text) {
		return quoted, `\`, 3
	}
	if m := quotedPattern().FindString(text); m != "" {
		return quoted, unescaper.Replace(m[1 : len(m)-1]), len(m)
	}
	if m := arrowPattern().FindString(text); m != "" {
		return arrow, m, len(m)
	}
	if m := directivePattern().FindString(text); m != "" && (afterSpace || m == "%empty") {
		return directive, m, len(m)
	}
	var word string
	if m := strings.TrimSpace(barOperatorPattern().FindString(text)); m != "" && afterSpace && !f.compact {
		word = m
	} else if text[0] == '|' {
		return bar, "|", 1
	} else if f.compact {
		word = strings.TrimRight(compactPattern().FindString(text), "| \t\r\n")
	} else if word = anglePattern().FindString(text); word == "" {
		word = text[:wordLength(text)]
	}
	return bare, word, len(word)
}

// wordLength returns the length of the unquoted symbol at the start of text.
func wordLength(text string) int {
	for i, r := range text {
		endsWord := r < utf8.RuneSelf && unicode.IsSpace(r) || r == '|' ||
			strings.ContainsRune("-:→⟶", r) && arrowPattern().MatchString(text[i:]) || r == '<' && anglePattern().MatchString(text[i:])
		if i > 0 && endsWord {
			return i
		}
	}
	return len(text)
}

// startsComment tells "# a comment" from the terminal # that some courses end a rule with.
func startsComment(text string) bool {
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

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
