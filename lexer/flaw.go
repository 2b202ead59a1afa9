package lexer

import (
	"strings"
	"unicode/utf8"
)

// A Flaw is one of the ways in which a token can be malformed.
type Flaw uint8

// The flaws, each with an example.
const (
	NoFlaw            Flaw = iota
	StrayCharacter         // @
	UnclosedComment        // /* …
	UnclosedString         // "abc
	UnclosedCharacter      // 'a
	EmptyCharacter         // ''
	LongCharacter          // 'ab'
	WideCharacter          // 'é'
	BadEscape              // "\q"
	BadOctalDigit          // 089
	NoHexDigits            // 0x
	NoExponentDigits       // 1e+
	ExtraPoint             // 1.2.3
	BadSuffix              // 4a
)

// FlawOf says what is wrong with an [Illegal] token of text, and which part of it is at fault.
// Working this out on demand keeps messages out of the scanner's loop.
func FlawOf(text string, t Token) (Flaw, Span) {
	if t.Kind != Illegal {
		return NoFlaw, t.Span
	}
	switch spelling := text[t.Start:t.End]; {
	case strings.HasPrefix(spelling, "/*"):
		return UnclosedComment, Span{t.Start, t.Start + 2}
	case isDigit(spelling[0]) || spelling[0] == '.':
		_, flaw := classifyNumber(spelling)
		return flaw, t.Span
	case classes[spelling[0]] == quote:
		return flawOfQuoted(text, t)
	}
	return StrayCharacter, t.Span
}

func flawOfQuoted(text string, t Token) (Flaw, Span) {
	switch q := readQuoted(text, int(t.Start)); {
	case !q.closed && text[t.Start] == '"':
		return UnclosedString, t.Span
	case !q.closed:
		return UnclosedCharacter, t.Span
	case q.badEscape != Span{}:
		return BadEscape, q.badEscape
	case q.units == 0:
		return EmptyCharacter, t.Span
	case utf8.RuneCountInString(text[t.Start+1:t.End-1]) == 1:
		return WideCharacter, t.Span
	}
	return LongCharacter, t.Span
}
