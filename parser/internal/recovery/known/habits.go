package known

import (
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery/kind"
	"example.com/minic/parser/internal/recovery/outline"
	"example.com/minic/parser/internal/recovery/panicmode"
	"example.com/minic/parser/internal/recovery/repair"
	"example.com/minic/parser/internal/recovery/site"
)

// Habits from other languages. The message names the language, and says how C does it.

var directiveNames = []string{"include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "pragma", "error"}

// Python's comment:
//
//	x = 1; # note
func hashComment(s *site.Site) *repair.Repair {
	stop := s.Stop()
	afterCode := kind.Set{lexer.Semicolon, lexer.LBrace, lexer.RBrace, lexer.RParen, lexer.Comma, lexer.Else}.Has(s.Kind(stop - 1))
	if s.Spelling(stop) != "#" || !afterCode && s.Touches(stop+1) || s.Kind(stop+1) == lexer.RParen || s.Kind(stop+1) == lexer.Semicolon {
		return nil
	}
	hash := s.Token(stop).Span
	end := stop + 1
	for s.Kind(end) != lexer.EOF && s.Token(end).Start < s.Source.Line(hash.Start).End {
		end++
	}
	d := say(errors.OtherLanguage, hash, "write '//'", "a comment in C starts with '//', and not with '#' as in Python")
	d.Fix = []errors.Edit{{Span: hash, Text: "//"}}
	if s.Touches(stop+1) && slices.Contains(directiveNames, s.Spelling(stop+1)) {
		d = say(errors.StrayCharacter, hash, "start a new line here", "'#' can only start a line")
		d.Fix = []errors.Edit{repair.InsertText(hash.Start, s.Newline())}
	} else if !afterCode && s.Reach(stop, end, nil, end+1) <= end && s.Reach(stop, end, []lexer.Token{{Kind: lexer.Semicolon}}, end) < end {
		return nil // it is in the middle of something
	}
	r := repair.Repair{From: stop, To: end, Strategy: errors.ByScanner}.Saying(d)
	if last := s.Kind(end - 1); d.Code == errors.OtherLanguage && (last == lexer.Semicolon || kind.Braces(last) != 0 || s.Token(end-1).End > s.Source.Line(hash.Start).End) {
		r = r.WithoutFix() // what follows may be code
	}
	return &r
}

// foreignWords start a declaration or a statement in another language.
var foreignWords = map[string]struct{ language, help string }{
	"public": {"Java", "C has no classes: write the functions on their own"}, "class": {"Java or C++", "C has structs, which hold no functions"},
	"private": {"Java", "C has no classes: write the functions on their own"}, "package": {"Java", "C has no packages"},
	"import": {"Java or Python", "C has '#include <name.h>'"}, "from": {"Python", "C has '#include <name.h>'"},
	"using": {"C++", "C has no namespaces"}, "namespace": {"C++", "C has no namespaces"}, "template": {"C++", "C has no templates"},
	"def": {"Python", "write the return type, and the body in braces"}, "function": {"JavaScript", "write the return type in its place"},
	"func": {"Go or Swift", "write the return type in its place"}, "fn": {"Rust", "write the return type in its place"},
	"let": {"JavaScript", "write the type in its place"}, "var": {"JavaScript", "write the type in its place"},
	"try": {"Java, C++ or Python", "C has no exceptions"}, "throw": {"Java or C++", "C has no exceptions"},
}

// A word that starts something in another language:
//
//	public class Main { }
func foreignDeclaration(s *site.Site) *repair.Repair {
	start := s.StatementStart(s.Stop())
	habit, ok := foreignWords[s.Spelling(start)]
	next := s.Kind(start + 1)
	followed := next == lexer.Ident || next.IsSpecifier() || next == lexer.LBrace && s.Spelling(start) == "try" || s.Spelling(start) == "template"
	if !ok || s.Stop() > start+1 || !followed || s.StartsLine(start+1) && next != lexer.LBrace || s.IsDeclared(s.Spelling(start)) {
		return nil
	}
	d := say(errors.OtherLanguage, s.Token(start).Span, habit.help, "%s is %s, and not C", s.Quoted(start), habit.language)
	return orSkipping(s, panicmode.Between(s, start, foreignEnd(s, start)).Saying(d))
}

// foreignEnd returns the index after a construct of another language: a line with what is in its
// braces, or with the lines that are indented under its ':'.
func foreignEnd(s *site.Site, start int) int {
	const longest = 1 << 16
	end := s.LineEnd(start)
	if s.Kind(end-1) == lexer.Colon {
		for s.Kind(end) != lexer.EOF && s.Indent(end) > s.Indent(start) && end < start+longest && s.Kind(end) != lexer.RBrace {
			end = s.LineEnd(end)
		}
		return end
	}
	for i := start; i <= end; i++ {
		switch s.Kind(i) {
		case lexer.Semicolon:
			if i < end {
				return i + 1
			}
		case lexer.LParen:
			i = max(i, s.Partner(i, end))
		case lexer.RBrace:
			return i
		case lexer.LBrace:
			after := max(s.Partner(i, i+longest)+1, i+1)
			if word := s.Spelling(after); word == "catch" || word == "finally" {
				return foreignEnd(s, after)
			} else if word == ";" {
				return after + 1
			}
			return after
		}
	}
	return end
}

// A loop over the members of something:
//
//	for (int x : a)
//	for i in range(9):
func foreignLoop(s *site.Site) *repair.Repair {
	stop := s.Stop()
	start := s.BrokenStatement()
	if word := s.Spelling(start); word != "for" && word != "foreach" {
		return nil
	}
	for i := stop; i < min(stop+3, s.LineEnd(start)); i++ {
		language := map[string]string{":": "Java or C++", "in": "Python or JavaScript", "of": "JavaScript"}[s.Spelling(i)]
		if language == "" || s.Kind(i-1) != lexer.Ident || i > start+5 || hasSemicolonInHeader(s, start) {
			continue
		}
		d := say(errors.OtherLanguage, s.Token(i).Span, "count with an index: for (i = 0; i < n; i++)", "a 'for' with %s is %s, and not C", s.Quoted(i), language)
		end := s.LineEnd(start)
		switch closer := s.Partner(start+1, end+site.Horizon); {
		case s.Kind(end-1) == lexer.Colon || s.Kind(start) != lexer.For:
			return orSkipping(s, panicmode.Between(s, start, foreignEnd(s, start)).Saying(d))
		case closer > 0:
			return orSkipping(s, panicmode.Header(s, start+1, closer+1).Saying(d))
		}
		return skipping(s, d)
	}
	return nil
}

func hasSemicolonInHeader(s *site.Site, keyword int) bool {
	end := s.Partner(keyword+1, keyword+site.Horizon)
	return end > 0 && slices.ContainsFunc(s.Slice(keyword, end), func(t lexer.Token) bool { return t.Kind == lexer.Semicolon })
}

// Writing while for until would turn the condition round:
//
//	do { } until (x > 3);
func untilLoop(s *site.Site) *repair.Repair {
	stop := s.Stop()
	start := s.BrokenStatement()
	const help = "write 'while', with the opposite condition"
	switch word := strings.ToLower(s.Spelling(start)); {
	case strings.EqualFold(s.Spelling(stop), "until") && s.Allows(stop, lexer.While):
		d := say(errors.OtherLanguage, s.Token(stop).Span, help, "'until' is Pascal, and not C")
		return orSkipping(s, repair.On(s).Replace(stop, stop+1, lexer.While).Saying(errors.ByPhrase, repair.Obvious, d).WithoutFix())
	case word == "repeat" && stop == start+1 && s.Kind(stop) == lexer.LBrace:
		d := say(errors.OtherLanguage, s.Token(start).Span, "write 'do … while', with the opposite condition", "'repeat' is Pascal, and not C")
		return orSkipping(s, panicmode.Between(s, start, foreignEnd(s, start)).Saying(d))
	case (word == "until" || word == "unless") && s.Is(stop-1, lexer.RParen, lexer.LBrace):
		d := say(errors.OtherLanguage, s.Token(start).Span, "write 'while' or 'if', with the opposite condition", "%s is Ruby or Perl, and not C", s.Quoted(start))
		return orSkipping(s, repair.On(s).Replace(start, start+1, lexer.If).Saying(errors.ByPhrase, repair.Obvious, d).WithoutFix())
	}
	return nil
}

// Punctuation or a word that another language has in the middle of a statement:
//
//	std::cout << n;
func foreignSyntax(s *site.Site) *repair.Repair {
	stop, start := s.Stop(), s.BrokenStatement()
	foreign := func(from, to int, what, language, help string) errors.Diagnostic {
		return say(errors.OtherLanguage, s.Span(from, to), help, "%s is %s, and not C", what, language)
	}
	end := s.LineEnd(stop)
	switch {
	case s.Is(stop-1, lexer.Ident, lexer.Colon, lexer.Colon):
		return skipping(s, foreign(stop, stop+2, "'::'", "C++", "C has no namespaces; it prints with printf"))
	case s.Spelling(stop-1) == "new" && !s.StartsLine(stop) && (s.Kind(stop).IsSpecifier() || s.Kind(stop) == lexer.Ident) && !s.IsDeclared("new"):
		return skipping(s, foreign(stop-1, stop, "'new'", "Java or C++", "C has malloc"))
	case s.Is(stop-2, lexer.Dot, lexer.Ident, lexer.LParen):
		return skipping(s, say(errors.OtherLanguage, s.Span(stop-2, stop), "call a function by its name alone", "MiniC has no methods, as Java, C++ and Python have"))
	case s.Is(stop, lexer.And, lexer.Ident) && s.Kind(stop-1).IsSpecifier() && s.Inside(stop) == outline.Arguments && s.Inside(s.OpenAt(stop)) == outline.TopLevel:
		d := foreign(stop, stop+1, "a reference", "C++", "C passes a pointer")
		return orSkipping(s, repair.On(s).Remove(stop).Saying(errors.ByPhrase, repair.Obvious, d).WithoutFix())
	case s.Kind(end-1) == lexer.Colon && s.Indent(end) > s.Indent(start) && s.Kind(end) != lexer.LBrace && s.LineStart(stop) <= start &&
		(kind.Set{lexer.If, lexer.While, lexer.Else}).Has(s.Kind(s.LineStart(stop))):
		d := foreign(end-1, end, "a ':' before a body", "Python", "C has its condition in parentheses, and its body in braces")
		after := foreignEnd(s, s.LineStart(stop))
		for word := s.Spelling(after); (word == "else" || word == "elif") && s.Kind(s.LineEnd(after)-1) == lexer.Colon; word = s.Spelling(after) {
			after = foreignEnd(s, after)
		}
		return orSkipping(s, panicmode.Between(s, start, after).Saying(d))
	}
	return nil
}

// Java's array type:
//
//	int[] a;
func bracketsBeforeName(s *site.Site) *repair.Repair {
	stop := s.Stop()
	if !s.Is(stop, lexer.LBracket, lexer.RBracket, lexer.Ident) || !s.Kind(stop-1).IsSpecifier() {
		return nil
	}
	b := repair.On(s).Replace(stop, stop+2).Insert(stop+3, lexer.LBracket, lexer.RBracket)
	r := b.Saying(errors.ByPhrase, repair.Obvious, say(errors.SwappedTokens, b.Span(), "move them", "the brackets of an array come after its name"))
	if s.Kind(stop+3) == lexer.LParen || s.Kind(stop+3) == lexer.Comma && s.Inside(stop) != outline.Arguments {
		return skipping(s, r.WithoutFix().Explain()) // they apply to a result, or to several names
	}
	return ifItWorks(s, r)
}
