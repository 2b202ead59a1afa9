package panicmode

import (
	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery/outline"
	"example.com/minic/parser/internal/recovery/repair"
	"example.com/minic/parser/internal/recovery/site"
)

// skipToEnd drops the unfinished item at the end of the file, and closes the braces that are open,
// so that what came before is still in the tree.
func skipToEnd(s *site.Site) repair.Repair {
	stop, end := s.Stop(), s.Stop()
	if s.Kind(end) != lexer.EOF { // an unclosed comment
		end++
	}
	from := s.ItemStart(stop)
	r := repair.Repair{From: from, To: end, Strategy: errors.ByPanic}
	if from < end || s.Inside(from) == outline.StructBody {
		r = Between(s, from, end)
	}
	last := s.After(end - 1)
	for open := s.OpenAt(from); open >= 0; open = s.OpenAt(open) {
		if s.AwaitsWhile(open) { // a do needs more than a brace, so it goes too
			r = Between(s, s.ItemStart(open), end)
			continue
		}
		r.With = append(r.With, lexer.Token{Kind: lexer.RBrace, Span: last})
		if s.RoleOf(open) == outline.StructBody {
			r.With = append(r.With, lexer.Token{Kind: lexer.Semicolon, Span: last})
		}
	}
	return r
}
