package lexer_test

import (
	"regexp"
	"strings"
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

// The tokens as grammar.md gives them. The longest match wins, and then the earliest pattern.
var oracle = func() (rules []oracleRule) {
	const (
		escape   = `\\(['"?\\abfnrtv]|[0-7]{1,3}|x[0-9a-fA-F]+)`
		exponent = `([eE][+-]?[0-9]+)`
	)
	for _, r := range [][2]string{
		{"skip", `[ \t\r\n\f\v]|//[^\n]*|/\*([^*]|\*+[^*/])*\*+/`},
		{"word", `[A-Za-z_][A-Za-z_0-9]*`},
		{"INTEGER", `([1-9][0-9]*|0[0-7]*|0[xX][0-9a-fA-F]+)([uU](l|L|ll|LL)?|(l|L|ll|LL)[uU]?)?`},
		{"REAL", `(([0-9]*\.[0-9]+|[0-9]+\.)` + exponent + `?|[0-9]+` + exponent + `)[fFlL]?`},
		{"CHARACTER", `'([\x00-\x09\x0b-&(-\[\]-\x7f]|` + escape + `)'`},
		{"STRING", `"([^"\\\n]|` + escape + `)*"`},
		{"symbol", `(<<|>>|[-+*/%&|^<>=!])=?|\+\+|--|->|&&|\|\||[~?:;,.(){}\[\]]`},
		{"ILLEGAL", `\.?[0-9]([A-Za-z_0-9.]|[eE][+-])*|/\*|(?s:.)`},
	} {
		pattern := regexp.MustCompile(`^(?:` + r[1] + `)`)
		pattern.Longest()
		rules = append(rules, oracleRule{r[0], pattern})
	}
	return rules
}()

type oracleRule struct {
	class   string
	pattern *regexp.Regexp
}

func classOf(k lexer.Kind) string {
	switch {
	case k == lexer.Ident || k == lexer.Reserved || k.IsKeyword():
		return "word"
	case k >= lexer.LParen:
		return "symbol"
	}
	return k.String()
}

// FuzzScanner holds the scanner to the oracle up to the first bad token, and wants the tokens of
// any text to be in order and explained.
func FuzzScanner(f *testing.F) {
	for _, seed := range []string{
		"a+++b<<=c->d", "0x1fUL 017 1.5e-3f .5 08 0xe+1", `'a' '\x4f' "s\n\"" '' "\q`, "/*/ */ // x\n/*", "  # a \\\n b\nc",
		"\xff\xfea\x00", "\xef\xbb\xbfé\r",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, contents string) {
		src, err := lexer.NewSource("", contents)
		if err != nil {
			t.Fatal(err)
		}
		text := src.Text()
		if saved, err := src.Encode(text); err == nil && saved != contents {
			t.Fatalf("encoding again gives %q", saved)
		}
		tokens, end := scan(text), int32(0)
		for _, token := range tokens {
			flaw, _ := lexer.FlawOf(text, token)
			if token.Start < end || token.End <= token.Start || (flaw != lexer.NoFlaw) != (token.Kind == lexer.Illegal) {
				t.Fatalf("bad token %v after offset %d", token, end)
			}
			end = token.End
		}
		if !strings.Contains(text, "#") {
			compareWithOracle(t, text, tokens)
		}
	})
}

func compareWithOracle(t *testing.T, text string, tokens []lexer.Token) {
	t.Helper()
	for pos := 0; pos < len(text); {
		class, size := "", 0
		for _, rule := range oracle {
			if n := len(rule.pattern.FindString(text[pos:])); n > size {
				class, size = rule.class, n
			}
		}
		if class != "skip" {
			if len(tokens) == 0 || int(tokens[0].Start) != pos || classOf(tokens[0].Kind) != class ||
				class != "ILLEGAL" && int(tokens[0].End) != pos+size {
				t.Fatalf("want %s %q at %d, got %v", class, text[pos:pos+size], pos, tokens)
			}
			if tokens = tokens[1:]; class == "ILLEGAL" {
				return
			}
		}
		pos += size
	}
	if len(tokens) > 0 {
		t.Fatalf("surplus tokens %v", tokens)
	}
}
