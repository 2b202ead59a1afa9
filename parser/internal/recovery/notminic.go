package recovery

import (
	"fmt"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// Correct C that MiniC leaves out is no slip. It is named as such, and never "fixed".

func (r *recoverer) notMiniC(from, to int, what string) errors.Diagnostic {
	return errors.Diagnostic{Code: errors.NotMiniC, Message: what + " is C, but not MiniC", Span: r.span(from, to)}
}

// describeNotMiniC recognizes the constructs that have no reserved word to give them away.
func (r *recoverer) describeNotMiniC() (errors.Diagnostic, bool) {
	i := r.stop()
	is := r.is
	afterType := r.kind(i-1).IsSpecifier() || r.kind(i-1) == lexer.Star || r.kind(i-2) == lexer.Struct
	switch {
	case is(i, lexer.Dot, lexer.Dot, lexer.Dot) && r.kind(i-1) == lexer.Comma:
		return r.notMiniC(i, i+3, "'...'"), true
	case afterType && is(i, lexer.LParen, lexer.Star, lexer.Ident, lexer.RParen, lexer.LBracket):
		return r.notMiniC(i, i+4, "a pointer to an array"), true
	case afterType && (is(i, lexer.LParen, lexer.Star, lexer.Ident, lexer.RParen, lexer.LParen) || is(i, lexer.LParen, lexer.Star, lexer.RParen)):
		return r.notMiniC(i, i+3, "a function pointer"), true
	case is(i-1, lexer.Struct, lexer.LBrace):
		return r.notMiniC(i-1, i+1, "a struct without a name"), true
	case is(i-1, lexer.RBrace) && r.roleOf(i-1) == structBody && !r.startsLine(i) && (is(i, lexer.Ident) || is(i, lexer.Star)):
		return r.notMiniC(i, i+1, "declaring a variable in a struct's definition"), true
	case is(i-2, lexer.Struct, lexer.Ident, lexer.Semicolon) && r.betweenItems(i-2) && !is(i+1, lexer.LBrace):
		return r.notMiniC(i-2, i+1, "declaring a struct without its fields"), true
	case is(i-1, lexer.Star, lexer.Const):
		return r.notMiniC(i, i+1, "'const' after '*'"), true
	case is(i, lexer.Colon, lexer.Integer) && r.inside(i) == structBody:
		return r.notMiniC(i, i+2, "a bit-field"), true
	case r.inside(i) == initializer && (is(i, lexer.Dot, lexer.Ident, lexer.Assign) || is(i, lexer.LBracket, lexer.Integer, lexer.RBracket, lexer.Assign)):
		return r.notMiniC(i, i+2, "a designated initializer"), true
	case is(i-1, lexer.RParen, lexer.LBrace) && r.roleOf(i-1) == cast:
		return r.notMiniC(i, i+1, "a compound literal"), true
	}
	return errors.Diagnostic{}, false
}

// isNotMiniC reports whether the error is at C that only skipping gets past.
func (r *recoverer) isNotMiniC() bool {
	_, ok := r.describeNotMiniC()
	return ok || r.kind(r.stop()) == lexer.Reserved && !isQualifier(r.spelling(r.stop()))
}

func isQualifier(word string) bool {
	return word != "typedef" && word != "enum" && word != "union" && word != "goto"
}

// notMiniCRepairs gets past a qualifier or a label by leaving it out, and past the names that a
// typedef or a goto brought in without another word.
func (r *recoverer) notMiniCRepairs() (repairs []repair) {
	stop := r.stop()
	leaveOut := func(from, to, cost int, what string) repair {
		explain := func() errors.Diagnostic { return r.notMiniC(from, to, what) }
		return repair{from: from, to: to, cost: cost, strategy: errors.ByPanic, explain: explain}
	}
	if r.kind(stop) == lexer.Reserved {
		repairs = append(repairs, leaveOut(stop, stop+1, 0, r.quoted(stop)))
	}
	if r.kind(stop) == lexer.Colon && r.kind(stop-1) == lexer.Ident && r.startsStatement(stop-1) && stop > r.floor {
		label := leaveOut(stop-1, stop+1, labelCost, "a label")
		if r.skippedNames[r.spelling(stop-1)] {
			label.cost, label.explain = 0, nil
		}
		repairs = append(repairs, label)
	}
	for i := max(r.floor, stop-4); i <= stop; i++ {
		if r.kind(i) == lexer.Ident && r.skippedNames[r.spelling(i)] {
			use := r.nameAsType(i, 0)
			use.explain = nil
			repairs = append(repairs, use)
		}
	}
	return repairs
}

// rememberSkippedNames notes the name that ends a skipped typedef or goto.
func (r *recoverer) rememberSkippedNames(skip repair) {
	if word := r.spelling(r.stop()); word != "typedef" && word != "goto" {
		return
	}
	if r.skippedNames == nil {
		r.skippedNames = map[string]bool{}
	}
	depth := 0
	for i := skip.from; i < skip.to; i++ {
		depth += braceBalance(r.kind(i))
		if next := r.kind(i + 1); r.kind(i) == lexer.Ident && depth == 0 && next != lexer.LBrace && next != lexer.Ident && next != lexer.Star {
			r.skippedNames[r.spelling(i)] = true
		}
	}
}

// nameAsType reads the name at index i as the tag of a struct, which keeps it in the tree.
func (r *recoverer) nameAsType(i, cost int) repair {
	w := r.rewrite().insert(i, lexer.Struct)
	w.guess = !r.isStructTag(r.spelling(i))
	return w.repair(errors.ByPhrase, cost, func() errors.Diagnostic {
		d := errors.Diagnostic{Code: errors.UnknownType, Message: r.quoted(i) + " is not a type", Span: r.token(i).Span}
		if !w.guess {
			d.Help = fmt.Sprintf("write 'struct %s'", excerpt(r.spelling(i)))
		}
		return d
	})
}

// isStructTag reports whether a name follows the word struct anywhere in the file.
func (r *recoverer) isStructTag(name string) bool {
	if r.tags == nil {
		r.tags = map[string]bool{}
		scanner := lexer.NewScanner(r.text)
		for before, t := lexer.EOF, scanner.Next(); t.Kind != lexer.EOF; before, t = t.Kind, scanner.Next() {
			if before == lexer.Struct && t.Kind == lexer.Ident {
				r.tags[r.src.Slice(t.Span)] = true
			}
		}
	}
	return r.tags[name]
}
