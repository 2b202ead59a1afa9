package known

import (
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery/outline"
	"example.com/minic/parser/internal/recovery/panicmode"
	"example.com/minic/parser/internal/recovery/repair"
	"example.com/minic/parser/internal/recovery/site"
)

// Valid C that MiniC leaves out is named as such, and never "fixed".

func notMiniC(s *site.Site, from, to int, what string) errors.Diagnostic {
	return say(errors.NotMiniC, s.Span(from, to), "", "%s is C, but not MiniC", what)
}

// Construct names the C at the stop, where no reserved word gives it away.
func Construct(s *site.Site) (errors.Diagnostic, bool) {
	i, is := s.Stop(), s.Is
	afterType := s.Kind(i-1).IsSpecifier() || s.Kind(i-1) == lexer.Star || s.Kind(i-2) == lexer.Struct
	switch {
	case is(i-1, lexer.Comma, lexer.Dot, lexer.Dot, lexer.Dot):
		return notMiniC(s, i, i+3, "'...'"), true
	case afterType && is(i, lexer.LParen, lexer.Star, lexer.Ident, lexer.RParen, lexer.LBracket):
		return notMiniC(s, i, i+4, "a pointer to an array"), true
	case afterType && (is(i, lexer.LParen, lexer.Star, lexer.Ident, lexer.RParen, lexer.LParen) || is(i, lexer.LParen, lexer.Star, lexer.RParen)):
		return notMiniC(s, i, i+3, "a function pointer"), true
	case is(i-4, lexer.LParen, lexer.Star, lexer.Ident, lexer.RParen, lexer.LParen) && s.RoleOf(i-4) == outline.Group && s.Touches(i):
		return notMiniC(s, i-4, i, "a call through a function pointer"), true
	case is(i-1, lexer.Struct, lexer.LBrace):
		return notMiniC(s, i-1, i+1, "a struct without a name"), true
	case is(i-1, lexer.RBrace) && s.RoleOf(i-1) == outline.StructBody && !s.StartsLine(i) && (is(i, lexer.Ident) || is(i, lexer.Star)):
		return notMiniC(s, i, i+1, "declaring a variable in a struct's definition"), true
	case is(i-2, lexer.Struct, lexer.Ident, lexer.Semicolon) && s.BetweenItems(i-2) && !is(i+1, lexer.LBrace):
		return notMiniC(s, i-2, i+1, "declaring a struct without its fields"), true
	case is(i-1, lexer.Star, lexer.Const):
		return notMiniC(s, i, i+1, "'const' after '*'"), true
	case is(i, lexer.Colon, lexer.Integer) && s.Inside(i) == outline.StructBody:
		return notMiniC(s, i, i+2, "a bit-field"), true
	case s.Inside(i) == outline.Initializer && (is(i, lexer.Dot, lexer.Ident, lexer.Assign) || is(i, lexer.LBracket, lexer.Integer, lexer.RBracket, lexer.Assign)):
		return notMiniC(s, i, i+2, "a designated initializer"), true
	case is(i-1, lexer.LBrace, lexer.RBrace) && s.Inside(i) == outline.Initializer:
		return notMiniC(s, i-1, i+1, "an empty list"), true
	case is(i-1, lexer.RParen, lexer.LBrace) && s.RoleOf(i-1) == outline.Cast:
		return notMiniC(s, i, i+1, "a compound literal"), true
	case (is(i, lexer.String) || is(i, lexer.Character)) && s.Touches(i) && slices.Contains([]string{"L", "u", "U", "u8"}, s.Spelling(i-1)):
		return notMiniC(s, i-1, i+1, "a wide literal"), true
	}
	return errors.Diagnostic{}, false
}

func otherConstruct(s *site.Site) *repair.Repair {
	if d, ok := Construct(s); ok {
		return skipping(s, d)
	}
	return nil
}

// A qualifier is left out, and the rest of its declaration is still checked:
//
//	volatile int n;
//
// Any other construct is skipped, and the names that it brings in are remembered.
func (k *Recognizer) reservedWord(s *site.Site) *repair.Repair {
	stop := s.Stop()
	if s.Kind(stop) != lexer.Reserved || foreignLoop(s) != nil { // for (auto x : a) is C++
		return nil
	}
	d, word := notMiniC(s, stop, stop+1, s.Quoted(stop)), s.Spelling(stop)
	if !slices.Contains([]string{"typedef", "enum", "union", "goto"}, word) {
		leaveOut := repair.Repair{From: stop, To: stop + 1, Strategy: errors.ByPanic}.Saying(d)
		if s.Reach(stop, stop+1, nil, stop+2) > stop+1 {
			return &leaveOut
		}
	}
	skip := skipping(s, d)
	if word == "typedef" || word == "goto" {
		k.rememberNames(s, skip.From, skip.To)
	}
	return skip
}

// rememberNames notes the names that a typedef declares, or that a goto goes to.
func (k *Recognizer) rememberNames(s *site.Site, from, to int) {
	if k.skipped == nil {
		k.skipped = map[string]bool{}
	}
	for i := from; i < to; i++ {
		if s.Kind(i) == lexer.LBrace {
			i = max(s.Partner(i, to), i)
		} else if next := s.Kind(i + 1); s.Kind(i) == lexer.Ident && next != lexer.LBrace && next != lexer.Ident && next != lexer.Star {
			k.skipped[s.Spelling(i)] = true
		}
	}
}

// A label is left out. If its goto has been reported, it needs no message of its own:
//
//	done: return 0;
func (k *Recognizer) label(s *site.Site) *repair.Repair {
	name := s.Stop() - 1
	if !s.Is(name, lexer.Ident, lexer.Colon) || s.Kind(name+2) == lexer.Colon || name < s.Floor || !s.StartsStatement(name) || s.Inside(name) != outline.Block {
		return nil
	}
	leaveOut := repair.Repair{From: name, To: name + 2, Strategy: errors.ByPanic}
	switch word := s.Spelling(name); {
	case k.skipped[word]:
		return &leaveOut
	case strings.Contains(s.Text[s.Token(name).End:min(len(s.Text), int(s.Token(name).End)+1<<16)], "goto "+word), !mayBeKeyword(word) && s.Kind(name+2) != lexer.Assign:
		return new(leaveOut.Saying(notMiniC(s, name, name+2, "a label")))
	}
	return nil
}

// A # line may follow a comment in C, but in MiniC it must start its line:
//
//	/* input */ #include <stdio.h>
func lateDirective(s *site.Site) *repair.Repair {
	stop := s.Stop()
	if s.Spelling(stop) != "#" || !s.StartsLine(stop) {
		return nil
	}
	d := notMiniC(s, stop, stop+1, "a '#' line after a comment")
	d.Help, d.Fix = "start a new line here", []errors.Edit{repair.InsertText(d.Span.Start, s.Newline())}
	if !strings.HasSuffix(strings.TrimRight(s.Gap(stop), " \t"), "*/") {
		d.Message = "only spaces and tabs may stand before '#' on its line"
	}
	return new(repair.Repair{From: stop, To: s.LineEnd(stop), Strategy: errors.ByScanner}.Saying(d))
}

// Before C89 the parameters' types came after the parentheses:
//
//	int add(a, b) int a, b; { return a + b; }
func oldStyleFunction(s *site.Site) *repair.Repair {
	open := s.Stop() - 1
	if s.Kind(open) != lexer.LParen || s.RoleOf(open) != outline.Arguments || s.Inside(open) != outline.TopLevel {
		return nil
	}
	closer := s.Partner(open, open+site.Horizon)
	if closer < 0 || !s.Kind(closer+1).IsSpecifier() {
		return nil
	}
	for body := closer + 1; body < closer+site.Horizon && s.Kind(body) != lexer.LParen && s.Kind(body) != lexer.EOF; body++ {
		if s.Is(body-1, lexer.Semicolon, lexer.LBrace) {
			return ifItWorks(s, panicmode.Header(s, open, body).Saying(notMiniC(s, open, closer+1, "giving the parameters' types after the ')'")))
		}
	}
	return nil
}
