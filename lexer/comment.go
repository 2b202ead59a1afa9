package lexer

import "strings"

// skipCommentOrDirective returns the end of the comment or # line at start, or start if there is none.
func (s *Scanner) skipCommentOrDirective(start int) int {
	switch rest := s.text[start:]; {
	case strings.HasPrefix(rest, "//"):
		return lineEnd(s.text, start)
	case strings.HasPrefix(rest, "/*"):
		return s.skipComment(start)
	case rest[0] == '#' && startsLine(s.text, start):
		return s.skipDirective(start)
	}
	return start
}

// skipComment returns the end of the /* comment at start, or start if it is never closed.
func (s *Scanner) skipComment(start int) int {
	if !s.noCommentEnd {
		if n := strings.Index(s.text[start+2:], "*/"); n >= 0 {
			return start + 2 + n + 2
		}
		s.noCommentEnd = true
	}
	return start
}
