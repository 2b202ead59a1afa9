package recovery

import (
	"slices"

	"example.com/minic/lexer"
)

const (
	batchSize = 2048    // tokens: few enough for the processor's cache
	mostKept  = 1 << 16 // tokens that are held on to, or looked ahead over, without need
)

// A stream is the tokens from the start of the current batch on. It scans them as they are needed.
type stream struct {
	scanner *lexer.Scanner
	tokens  []lexer.Token
}

// token returns the token at an index. Before the first and after the last there is EOF.
func (s *stream) token(i int) lexer.Token {
	if i < 0 {
		return lexer.Token{}
	}
	if i >= len(s.tokens) {
		s.scanTo(i + 1)
	}
	return s.tokens[min(i, len(s.tokens)-1)]
}

func (s *stream) kind(i int) lexer.Kind { return s.token(i).Kind }

// is reports whether tokens of these kinds start at an index.
func (s *stream) is(from int, kinds ...lexer.Kind) bool {
	for n, k := range kinds {
		if s.kind(from+n) != k {
			return false
		}
	}
	return true
}

// scanTo scans until there are n tokens, or the last is EOF.
func (s *stream) scanTo(n int) {
	if last := len(s.tokens) - 1; last >= 0 && s.tokens[last].Kind == lexer.EOF {
		return
	}
	for len(s.tokens) < n {
		t := s.scanner.Next()
		if s.tokens = append(s.tokens, t); t.Kind == lexer.EOF {
			return
		}
	}
}

// slice returns the tokens in a range, which ends early at EOF.
func (s *stream) slice(from, to int) []lexer.Token {
	s.scanTo(to)
	return s.tokens[min(from, len(s.tokens)):min(to, len(s.tokens))]
}

// nextBatch guesses how many tokens make whole declarations: it cuts before a function. A wrong
// guess costs only time. Without a cut the batch could be nested too deeply to hand to a parser.
func (s *stream) nextBatch() (size int, whole bool) {
	s.scanTo(batchSize)
	for size = min(batchSize, len(s.tokens)-1); size < maxDepth; size++ {
		if k := s.kind(size); k == lexer.EOF || k.IsSpecifier() && s.kind(size-1) == lexer.RBrace && s.startsFunction(size) {
			return size, true
		}
	}
	return size, false
}

// startsFunction reports whether a type, a name and a parenthesis start at an index.
func (s *stream) startsFunction(i int) bool {
	const longestType = 16
	if !s.kind(i).IsSpecifier() {
		return false
	}
	for end := i + longestType; i < end && (s.kind(i).IsSpecifier() || s.kind(i) == lexer.Star); i++ {
		if s.kind(i) == lexer.Struct {
			i++
		}
	}
	return s.kind(i) == lexer.Ident && s.kind(i+1) == lexer.LParen
}

func (s *stream) replace(from, to int, with []lexer.Token) {
	s.scanTo(to + 1)
	s.tokens = slices.Replace(s.tokens, from, to, with...)
}
