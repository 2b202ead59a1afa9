package lexer

import (
	"errors"
	"fmt"
	"slices"
	"sync"
	"unicode/utf8"
)

// MaxSize is the size in bytes of the largest source that is read.
const MaxSize = 128 << 20

// ErrTooLarge is the error for a source of more than [MaxSize] bytes.
var ErrTooLarge = errors.New("the file is larger than the limit of 128 MiB")

// A Source is the text of one file. It is safe for concurrent use.
type Source struct {
	name string
	text string
	form form

	indexOnce sync.Once
	lines     []int32 // the offset at which each line starts
	runes     []int32 // the characters before each multiple of runeStride bytes
}

// Counting characters from the nearest multiple of runeStride keeps columns cheap on any line.
const runeStride = 128

// NewSource makes a source from the contents of a file; name is used only in messages.
// It reads UTF-8, UTF-16 and Windows-1252, with LF, CRLF or CR line ends.
func NewSource(name, contents string) (*Source, error) {
	if len(contents) > MaxSize {
		return nil, ErrTooLarge
	}
	text, form := decode(contents)
	return &Source{name: name, text: text, form: form}, nil
}

// Name returns the name that the source was given.
func (s *Source) Name() string { return s.name }

// Text returns the source as UTF-8. Every [Span] counts bytes of this text.
func (s *Source) Text() string { return s.text }

// Slice returns the text of a span.
func (s *Source) Slice(span Span) string { return s.text[span.Start:span.End] }

// A Position is a place as an editor shows it. Both numbers count from 1, and a column is one
// character, even a tab.
type Position struct{ Line, Column int }

func (p Position) String() string { return fmt.Sprintf("%d:%d", p.Line, p.Column) }

// Position returns the line and column of a byte offset.
func (s *Source) Position(offset int32) Position {
	s.indexOnce.Do(s.index)
	line, _ := slices.BinarySearch(s.lines, offset+1)
	return Position{line, s.runesBefore(offset) - s.runesBefore(s.lines[line-1]) + 1}
}

// Line returns the span of the line that holds a byte offset, without its line end.
func (s *Source) Line(offset int32) Span {
	s.indexOnce.Do(s.index)
	next, _ := slices.BinarySearch(s.lines, offset+1)
	line := Span{s.lines[next-1], int32(len(s.text))}
	if next < len(s.lines) {
		line.End = s.lines[next] - 1
	}
	if line.End > line.Start && s.text[line.End-1] == '\r' {
		line.End--
	}
	return line
}

func (s *Source) index() {
	s.lines = []int32{0}
	for end := lineEnd(s.text, 0); end < len(s.text); end = lineEnd(s.text, end+1) {
		s.lines = append(s.lines, int32(end+1))
	}
	s.runes = make([]int32, len(s.text)/runeStride+1)
	for i := 1; i < len(s.runes); i++ {
		s.runes[i] = s.runes[i-1] + int32(runeStarts(s.text[(i-1)*runeStride:i*runeStride]))
	}
}

func (s *Source) runesBefore(offset int32) int {
	block := offset / runeStride
	return int(s.runes[block]) + runeStarts(s.text[block*runeStride:offset])
}

// runeStarts counts the characters that start in text, which may be cut inside one.
func runeStarts(text string) (n int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			n++
		}
	}
	return n
}
