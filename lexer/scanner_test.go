package lexer_test

import (
	"testing"

	"example.com/minic/lexer"
)

func scan(text string) (tokens []lexer.Token) {
	s := lexer.NewScanner(text)
	for t := s.Next(); t.Kind != lexer.EOF; t = s.Next() {
		tokens = append(tokens, t)
	}
	return tokens
}

func TestEveryKeywordAndOperatorScansAsItself(t *testing.T) {
	for k := lexer.Void; k <= lexer.ShrAssign; k++ {
		if got := scan(k.String()); len(got) != 1 || got[0].Kind != k || int(got[0].End) != len(k.String()) {
			t.Errorf("%s scans as %v", k, got)
		}
	}
}

func TestFlaws(t *testing.T) {
	for _, c := range []struct {
		text    string
		flaw    lexer.Flaw
		culprit string
	}{
		{"@", lexer.StrayCharacter, "@"},
		{"é", lexer.StrayCharacter, "é"},
		{"/* a\nb", lexer.UnclosedComment, "/*"},
		{"\"a b \r\n", lexer.UnclosedString, `"a b`},
		{`"a\"`, lexer.UnclosedString, `"a\"`},
		{"\"a\\\n", lexer.UnclosedString, `"a\`},
		{"'a", lexer.UnclosedCharacter, "'a"},
		{"''", lexer.EmptyCharacter, "''"},
		{"'ab'", lexer.LongCharacter, "'ab'"},
		{`'\1234'`, lexer.LongCharacter, `'\1234'`},
		{"'é'", lexer.WideCharacter, "'é'"},
		{`"a\qb\w"`, lexer.BadEscape, `\q`},
		{`'\x'`, lexer.BadEscape, `\x`},
		{"089", lexer.BadOctalDigit, "089"},
		{"0x", lexer.NoHexDigits, "0x"},
		{"1e+", lexer.NoExponentDigits, "1e+"},
		{"1.2.3", lexer.ExtraPoint, "1.2.3"},
		{"4a", lexer.BadSuffix, "4a"},
		{"2each", lexer.BadSuffix, "2each"},
		{"0x1fUL", lexer.NoFlaw, "0x1fUL"},
	} {
		tokens := scan(c.text)
		flaw, span := lexer.FlawOf(c.text, tokens[0])
		if culprit := c.text[span.Start:span.End]; len(tokens) != 1 || flaw != c.flaw || culprit != c.culprit {
			t.Errorf("%q: %d tokens, flaw %d at %q; want flaw %d at %q", c.text, len(tokens), flaw, culprit, c.flaw, c.culprit)
		}
	}
}
