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

// skipDirective returns the end of a # line. A final backslash carries it on to the next line,
// and so does a comment that is still open.
func (s *Scanner) skipDirective(pos int) int {
	for {
		end := lineEnd(s.text, pos)
		line := strings.TrimSuffix(s.text[pos:end], "\r")
		if n := strings.LastIndex(line, "/*"); n >= 0 {
			if after := s.skipComment(pos + n); after > end {
				pos = after
				continue
			}
		}
		if end == len(s.text) || !strings.HasSuffix(line, `\`) {
			return end
		}
		pos = end + 1
	}
}

// startsLine reports whether only spaces and tabs stand before offset i on its line.
func startsLine(text string, i int) bool {
	before := strings.TrimRight(text[:i], " \t")
	return before == "" || before[len(before)-1] == '\n'
}
