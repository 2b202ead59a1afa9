// Package lexer turns the text of a MiniC program into tokens.
//
// Start reading at [Scanner.Next]. The scanner always takes the longest match and never stops:
// malformed text comes back as one [Illegal] token, and [FlawOf] says what is wrong with it.
// Tokens hold byte offsets; a [Source] turns those into lines and columns when they are shown.
package lexer

import (
	"strings"
	"unicode/utf8"
)

// A Scanner reads tokens from a text, one at a time.
type Scanner struct {
	text string
	pos  int
	// Remembering that no "*/" is left keeps a file full of unclosed comments linear.
	noCommentEnd bool
	directives   *[]Span // only for Directives
}

// NewScanner returns a scanner at the start of text, which must be at most [MaxSize] bytes long.
func NewScanner(text string) *Scanner { return &Scanner{text: text} }

// Next returns the next token. At the end of the text it returns [EOF], again and again.
func (s *Scanner) Next() Token {
	text := s.text
	for start := s.pos; start < len(text); {
		var kind Kind
		end := start + 1
		switch c := text[start]; classes[c] {
		case space:
			start++
			continue
		case letter:
			kind, end = scanWord(text, start)
		case punctuation:
			kind = oneByte[c]
		case operator:
			kind, end = scanOperator(text, start)
		case digit:
			kind, end = scanNumber(text, start)
		case quote:
			kind, end = scanQuoted(text, start)
		default:
			if end = s.skipCommentOrDirective(start); end > start {
				start = end
				continue
			}
			kind, end = scanOther(text, start)
		}
		s.pos = end
		return Token{kind, Span{int32(start), int32(end)}}
	}
	s.pos = len(text)
	return Token{EOF, Span{int32(len(text)), int32(len(text))}}
}

// scanWord reads an identifier or a keyword.
func scanWord(text string, start int) (Kind, int) {
	end := start + 1
	for end < len(text) && inWord(text[end]) {
		end++
	}
	return wordKind(text[start:end]), end
}

// scanOperator reads the longest operator: it adds a byte for as long as that spells another.
func scanOperator(text string, start int) (Kind, int) {
	kind, end := oneByte[text[start]], start+1
	for end < len(text) && classes[text[end]] == operator {
		longer := extended[kind][oneByte[text[end]]]
		if longer == EOF {
			break
		}
		kind, end = longer, end+1
	}
	return kind, end
}

// scanOther reads a token whose first byte does not settle what it is.
func scanOther(text string, start int) (Kind, int) {
	switch c, next := text[start], byteAt(text, start+1); {
	case c == '/' && next == '*': // skipCommentOrDirective found no end to it
		return Illegal, len(text)
	case c == '/':
		return scanOperator(text, start)
	case c == '.' && isDigit(next):
		return scanNumber(text, start)
	case c == '.':
		return Dot, start + 1
	}
	_, size := utf8.DecodeRuneInString(text[start:])
	return Illegal, start + size
}

// byteAt returns text[i], or 0 past the end.
func byteAt(text string, i int) byte {
	if i < len(text) {
		return text[i]
	}
	return 0
}

// lineEnd returns the offset of the first line feed at or after i, or the end of the text.
func lineEnd(text string, i int) int {
	if n := strings.IndexByte(text[i:], '\n'); n >= 0 {
		return i + n
	}
	return len(text)
}
