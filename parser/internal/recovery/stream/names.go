package stream

import (
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery/kind"
)

// A nameUse says what stands beside a name, anywhere in the file.
type nameUse struct{ afterStruct, afterType, called, indexed bool }

// IsTag reports whether the file has a struct of this name.
func (s *Stream) IsTag(name string) bool { return s.useOf(name).afterStruct }

// IsDeclared reports whether the name follows a type somewhere, as in int count.
func (s *Stream) IsDeclared(name string) bool { return s.useOf(name).afterType }

// Precedes reports whether the name stands before a '(' somewhere, or before a '['.
func (s *Stream) Precedes(name string, opener lexer.Kind) bool {
	if opener == lexer.LParen {
		return s.useOf(name).called
	}
	return s.useOf(name).indexed
}

func (s *Stream) useOf(name string) nameUse {
	if s.names != nil {
		return s.names[name]
	}
	s.names = map[string]nameUse{}
	scanner := lexer.NewScanner(s.Text)
	before, t := lexer.EOF, scanner.Next()
	for t.Kind != lexer.EOF {
		next := scanner.Next()
		if t.Kind == lexer.Ident && (before.IsSpecifier() || kind.Openers.Has(next.Kind)) {
			use := s.names[s.Source.Slice(t.Span)]
			s.names[s.Source.Slice(t.Span)] = nameUse{
				afterStruct: use.afterStruct || before == lexer.Struct,
				afterType:   use.afterType || before.IsSpecifier() && before != lexer.Struct,
				called:      use.called || next.Kind == lexer.LParen,
				indexed:     use.indexed || next.Kind == lexer.LBracket,
			}
		}
		before, t = t.Kind, next
	}
	return s.names[name]
}
