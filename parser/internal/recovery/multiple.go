package recovery

import (
	"fmt"
	"slices"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/mistake"
)

// Phrase-level repairs for the mistakes that involve several tokens at once.

// closeAll proposes to close two or more brackets at the error, or one and the statement.
func (r *recoverer) closeAll() (repairs []repair) {
	const most = 4
	stop := r.stop()
	var kinds []lexer.Kind
	propose := func(kinds []lexer.Kind) {
		w := r.rewrite().insert(stop, kinds...)
		repairs = append(repairs, w.repair(errors.ByPhrase, r.closeAllCost(kinds), func() errors.Diagnostic {
			return errors.Diagnostic{
				Code: errors.UnclosedBracket, Message: fmt.Sprintf("expected '%s' after %s", spell(kinds), r.quoted(stop-1)),
				Span: r.spanOf(w.changes[0]), Help: fmt.Sprintf("insert '%s'", spell(kinds)), Notes: r.openedHere(r.openAt(stop)),
			}
		}))
	}
	for open := r.openAt(stop); open >= 0 && r.roleOf(open) != block && len(kinds) < most; open = r.openAt(open) {
		if kinds = append(slices.Clip(kinds), closerOf(r.kind(open))); len(kinds) > 1 {
			propose(kinds)
		}
		if r.roleOf(open) != header && r.inside(open).holdsItems() {
			propose(append(slices.Clip(kinds), lexer.Semicolon))
		}
	}
	return repairs
}

// finishLine proposes that the line before the error stops where an operand should follow.
func (r *recoverer) finishLine() []repair {
	at := r.lineStart(r.stop())
	if !r.startsLine(at) || r.endsOperand(at-1) || r.startsStatement(at) || r.kind(at-1) == lexer.Comma {
		return nil
	}
	kinds := []lexer.Kind{lexer.Ident}
	if hasHeader(r.kind(at - 1)) {
		kinds = []lexer.Kind{lexer.LParen, lexer.Ident, lexer.RParen}
	}
	for open := r.openAt(at); !r.roleOf(open).holdsItems() && len(kinds) < horizon; open = r.openAt(open) {
		kinds = append(kinds, closerOf(r.kind(open)))
	}
	if !r.inHeader(at) && !hasHeader(r.kind(at-1)) {
		kinds = append(kinds, lexer.Semicolon)
	}
	return []repair{r.rewrite().insert(at, kinds...).repair(errors.ByPhrase, unfinishedCost, func() errors.Diagnostic {
		d := errors.Diagnostic{Code: errors.MissingExpression, Span: point(r.token(at - 1).End)}
		if kinds[0] == lexer.Ident && !r.allows(at, lexer.Integer) {
			d.Code = errors.MissingName
		}
		d.Message = fmt.Sprintf("expected %s after %s", r.expected(at), r.quoted(at-1))
		return d
	})}
}

// wrapCondition proposes both parentheses of a condition or of a call that has neither.
func (r *recoverer) wrapCondition() []repair {
	stop := r.stop()
	end := r.lineEnd(stop)
	switch call := r.kind(stop-1) == lexer.Ident && r.startsStatement(stop-1); {
	case hasHeader(r.kind(stop - 1)):
		end = r.headerEnd(stop)
	case call && r.kind(stop) == lexer.String && r.kind(end-1) == lexer.Semicolon:
		end--
	default:
		return nil
	}
	if end <= stop {
		return nil
	}
	w := r.rewrite().insert(stop, lexer.LParen).insert(end, lexer.RParen)
	return []repair{w.repair(errors.ByPhrase, wrapCost, func() errors.Diagnostic {
		return errors.Diagnostic{
			Code: errors.MissingToken, Message: "expected '(' after " + r.quoted(stop-1),
			Span: r.span(stop, end), Help: "put '(' and ')' around this",
		}
	})}
}

// wrongPair proposes another kind of bracket for the opener at index i and its closer on the same line.
func (r *recoverer) wrongPair(i int) (repairs []repair) {
	if !isOpener(r.kind(i)) || r.kind(i) == lexer.LParen && i < r.stop() {
		return nil
	}
	closer, depth := i, 0
	for end := r.lineEnd(i); ; closer++ {
		if k := r.kind(closer); closer == end {
			return nil
		} else if k == r.kind(i) {
			depth++
		} else if k == closerOf(r.kind(i)) {
			if depth--; depth == 0 {
				break
			}
		}
	}
	pairs := []lexer.Kind{lexer.LParen, lexer.LBracket, lexer.LBrace}
	if r.is(i-2, lexer.RBracket, lexer.Assign) || r.inside(i) == initializer {
		slices.Reverse(pairs) // the first wins a tie
	}
	for _, meant := range pairs {
		if meant == r.kind(i) || closer < r.stop() || !r.pairIsPlausible(i, meant) {
			continue
		}
		w := r.rewrite().replace(i, i+1, meant).replace(closer, closer+1, closerOf(meant))
		repairs = append(repairs, w.repair(errors.ByPhrase, wrongPairCost, func() errors.Diagnostic {
			return errors.Diagnostic{
				Code: errors.WrongToken, Message: fmt.Sprintf("expected %s, found %s", quote(meant), r.quoted(i)),
				Span: r.span(i, closer+1), Help: fmt.Sprintf("use %s and %s", quote(meant), quote(closerOf(meant))),
			}
		}))
	}
	return repairs
}

// pairIsPlausible rules out the swaps that only happen to parse, such as a = {1, 2} to a = (1, 2).
func (r *recoverer) pairIsPlausible(i int, meant lexer.Kind) bool {
	before := r.kind(i - 1)
	switch r.kind(i) {
	case lexer.LBrace:
		return before == lexer.Ident || before == lexer.RBracket || hasHeader(before)
	case lexer.LParen:
		return r.kind(i+1) != lexer.RParen && (meant == lexer.LBrace || before == lexer.Ident || before == lexer.RBracket)
	}
	return true
}

// idioms proposes repairs for a few habits from other languages, and for half a comment.
func (r *recoverer) idioms() []repair {
	stop := r.stop()
	propose := func(w rewrite, cost int, code errors.Code, message, help string) []repair {
		return []repair{w.repair(errors.ByPhrase, cost, func() errors.Diagnostic {
			return errors.Diagnostic{Code: code, Message: message, Span: r.spanOf(w.changes[0]), Help: help}
		})}
	}
	const strayCloser = "this '*/' closes no comment"
	pair := stop > r.floor && r.touches(stop)
	switch word := r.spelling(stop); {
	case r.is(stop, lexer.LBracket, lexer.RBracket, lexer.Ident) && r.kind(stop-1).IsSpecifier():
		w := r.rewrite().replace(stop, stop+2).insert(stop+3, lexer.LBracket, lexer.RBracket)
		return propose(w, idiomCost, errors.SwappedTokens, "the brackets of an array come after its name", "move them")
	case pair && r.is(stop-1, lexer.Less, lexer.Greater):
		return propose(r.rewrite().replace(stop-1, stop+1, lexer.NotEqual), idiomCost, errors.WrongToken, "expected '!=', found '<>'", "write '!='")
	case pair && (r.is(stop-1, lexer.Assign, lexer.Less) || r.is(stop-1, lexer.Assign, lexer.Greater)):
		meant := orEqual(r.kind(stop))
		return propose(r.rewrite().replace(stop-1, stop+1, meant), reversedCost, errors.SwappedTokens, "'=' and '"+word+"' are in the wrong order", "write "+quote(meant))
	case r.kind(stop) == lexer.RParen && r.inForHeader(stop) && r.openAt(stop) >= r.floor:
		if w, _ := r.mendForCommas(r.rewrite(), mistake.Match{From: r.openAt(stop) + 1, To: stop}); len(w.changes) == 2 {
			return propose(w, forCommasCost, errors.WrongToken, "expected ';', found ','", "replace it, and the next, with ';'")
		}
	case pair && r.is(stop-1, lexer.Star, lexer.Slash):
		return propose(r.rewrite().replace(stop-1, stop+1), idiomCost, errors.ExtraToken, strayCloser, "remove it")
	case r.is(stop, lexer.Star, lexer.Slash) && r.touches(stop+1):
		return propose(r.rewrite().replace(stop, stop+2), idiomCost, errors.ExtraToken, strayCloser, "remove it")
	case (word == "include" || word == "define") && r.startsLine(stop) && r.inside(stop) == topLevel:
		at := r.token(stop).Start
		d := errors.Diagnostic{Code: errors.MissingToken, Message: fmt.Sprintf("expected '#' before '%s'", word), Span: point(at), Help: "insert '#'"}
		return r.rescan(idiomCost, d, insertText(at, "#"))
	}
	return nil
}
