package recovery

import (
	"fmt"
	"slices"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// A mistake is often noticed late, so edits are tried this many tokens before the error too.
// A parenthesis can be out of place anywhere in its statement.
const (
	lookBack      = 12
	parenLookBack = 80
)

// phraseRepairs proposes the small edits at and before the error.
func (r *recoverer) phraseRepairs() []repair {
	stop := r.stop()
	r.function = r.enclosingFunction()
	repairs := slices.Concat(r.closeAll(), r.finishLine(), r.wrapCondition(), r.idioms(), r.braceRepairs())
	statement := r.brokenStatement()
	farthest := max(r.floor, min(stop-lookBack, max(stop-parenLookBack, statement)))
	for i := stop; i >= farthest; i-- {
		near := i >= stop-lookBack || i == statement
		add := func(cost int, propose func(cost int) repair) {
			if cost < never {
				repairs = append(repairs, propose(cost+r.distanceCost(i)))
			}
		}
		for _, k := range insertable {
			if near || k == lexer.LParen || k == lexer.RParen {
				add(r.insertCost(i, k), func(cost int) repair { return r.insertion(i, k, cost) })
			}
		}
		found := r.kind(i)
		if found == lexer.EOF || found == lexer.Illegal || !near && found != lexer.LParen && found != lexer.RParen {
			continue
		}
		add(r.deleteCost(i), func(cost int) repair { return r.deletion(i, cost) })
		for _, c := range confusions[found] {
			add(r.replaceCost(i, c), func(cost int) repair { return r.replacement(i, c.meant, cost) })
		}
		add(r.swapCost(i), func(cost int) repair { return r.swap(i, cost) })
		add(r.typeCost(i), func(cost int) repair { return r.nameAsType(i, cost) })
		repairs = append(append(repairs, r.wrongPair(i)...), r.spellingRepairs(i)...)
	}
	return repairs
}

func (r *recoverer) insertion(i int, k lexer.Kind, cost int) repair {
	w := r.rewrite().insert(i, k)
	nested := k == lexer.Semicolon && r.kind(i) == lexer.LBrace && r.inside(i) == block && r.startsDefinition(r.statementStart(i))
	w.guess = nested || k == lexer.Star && !r.touches(i) // any operator would do
	return w.repair(errors.ByPhrase, cost, func() errors.Diagnostic {
		d := errors.Diagnostic{Code: errors.MissingToken, Span: r.spanOf(w.changes[0]), Help: "insert " + quote(k)}
		switch {
		case nested:
			d.Code, d.Span = errors.UnexpectedToken, r.span(r.statementStart(i), i)
			d.Message, d.Help = "a function cannot be defined inside another", "move it out"
		case k == lexer.Ident && r.allows(i, lexer.Integer):
			d.Code, d.Help, d.Message = errors.MissingExpression, "", "expected an expression after "+r.quoted(i-1)
		case k == lexer.Ident:
			d.Code, d.Help, d.Message = errors.MissingName, "", "expected a name after "+r.quoted(i-1)
		case isCloser(k):
			d.Code, d.Notes = errors.UnclosedBracket, r.openedHere(r.openAt(i))
			d.Message = fmt.Sprintf("expected %s to close the %s", quote(k), r.quoted(r.openAt(i)))
		case k == lexer.Semicolon && r.allows(i, lexer.Break):
			d.Message, d.Help = "expected a statement after "+r.quoted(i-1), "write one, or ';' for none"
		case k == lexer.Semicolon:
			d.Message = "expected ';' after " + r.construct(i)
		case isBinary(k):
			d.Message = fmt.Sprintf("expected an operator between %s and %s", r.quoted(i-1), r.quoted(i))
			if w.guess {
				d.Help = ""
			}
		case k.IsKeyword() || i == 0:
			d.Message = fmt.Sprintf("expected %s before %s", quote(k), r.quoted(i))
		default:
			d.Message = fmt.Sprintf("expected %s after %s", quote(k), r.quoted(i-1))
		}
		return d
	})
}

// construct names what a ';' at index i would end.
func (r *recoverer) construct(i int) string {
	switch start := r.kind(r.statementStart(i)); {
	case r.inside(i) == header:
		return "this clause of the 'for'"
	case r.kind(i-1) == lexer.RBrace && r.roleOf(i-1) == structBody:
		return "the struct's definition"
	case r.inside(i) == structBody:
		return "the field"
	case start.IsSpecifier():
		return "the declaration"
	case r.kind(i-1) == lexer.RParen && r.roleOf(i-1) == header, r.kind(i - 1).IsKeyword():
		return r.quoted(i - 1)
	}
	return "the statement"
}

func (r *recoverer) deletion(i, cost int) repair {
	w := r.rewrite().remove(i)
	// Without its type or its else, the body of an if would parse, and mean something else.
	w.guess = i == r.stop() && (r.kind(i).IsSpecifier() || r.kind(i) == lexer.Else) && r.startsStatement(i) && !r.betweenItems(i)
	return w.repair(errors.ByPhrase, cost, func() errors.Diagnostic {
		d := errors.Diagnostic{Code: errors.ExtraToken, Span: r.token(i).Span, Help: "remove it"}
		switch k := r.kind(i); {
		case w.guess && k == lexer.Else:
			d.Message, d.Help = r.expectedFound(i), "the 'if' needs a body first"
		case w.guess:
			d.Message, d.Help = r.expectedFound(i), "a declaration needs a block of its own here"
		case isCloser(k):
			d.Code, d.Message = errors.UnmatchedBracket, fmt.Sprintf("this %s is one too many", quote(k))
		case isOpener(k) && i < r.stop():
			d.Code, d.Message = errors.UnclosedBracket, fmt.Sprintf("this %s is never closed", quote(k))
		case i == r.stop() && r.betweenItems(i):
			d.Message = fmt.Sprintf("%s cannot start %s", r.quoted(i), r.expected(i))
		case i == r.stop():
			d.Message = r.expectedFound(i)
		case i == r.stop()-1 && isBinary(k):
			d.Message, d.Help = "expected an expression after "+quote(k), "add one, or remove the "+quote(k)
		default:
			d.Message = fmt.Sprintf("%s does not belong here", r.quoted(i))
		}
		return d
	})
}

func (r *recoverer) replacement(i int, k lexer.Kind, cost int) repair {
	return r.rewrite().replace(i, i+1, k).repair(errors.ByPhrase, cost, func() errors.Diagnostic {
		d := errors.Diagnostic{
			Code: errors.WrongToken, Message: fmt.Sprintf("expected %s, found %s", quote(k), r.quoted(i)),
			Span: r.token(i).Span, Help: "replace it with " + quote(k),
		}
		switch {
		case k == lexer.Ident && r.allows(i, lexer.Integer):
			d.Code, d.Help, d.Message = errors.MissingExpression, "", "expected an expression, found "+r.quoted(i)
		case k == lexer.Ident && r.kind(i).IsKeyword():
			d.Code, d.Help, d.Message = errors.MissingName, "", r.quoted(i)+" is a keyword, and cannot be a name"
		case k == lexer.Ident:
			d.Code, d.Help, d.Message = errors.MissingName, "", "expected a name, found "+r.quoted(i)
		case isCloser(k):
			d.Notes = r.openedHere(r.openAt(i))
		}
		return d
	})
}

// swap exchanges the token at index i with the next.
func (r *recoverer) swap(i, cost int) repair {
	a, b := r.token(i), r.token(i+1)
	first, second := lexer.Token{Kind: b.Kind, Span: a.Span}, lexer.Token{Kind: a.Kind, Span: b.Span}
	return repair{
		from: i, to: i + 2, with: []lexer.Token{first, second}, cost: cost, strategy: errors.ByPhrase,
		respelt: map[lexer.Token]string{first: r.spelling(i + 1), second: r.spelling(i)},
		explain: func() errors.Diagnostic {
			left, right := r.spelling(i+1), r.spelling(i)
			if r.touches(i+1) && merges(left, right) {
				left += " "
			}
			return errors.Diagnostic{
				Code: errors.SwappedTokens, Message: fmt.Sprintf("%s and %s are in the wrong order", r.quoted(i), r.quoted(i+1)),
				Span: r.span(i, i+2), Help: "swap them",
				Fix: []errors.Edit{{Span: a.Span, Text: r.padded(i, left, "")}, {Span: b.Span, Text: r.padded(i+1, "", right)}},
			}
		},
	}
}

// padded keeps new text for the token at index i apart from its left or its right neighbour.
func (r *recoverer) padded(i int, afterLeft, beforeRight string) string {
	if r.touches(i) && merges(r.spelling(i-1), afterLeft) {
		return " " + afterLeft
	}
	if r.touches(i+1) && merges(beforeRight, r.spelling(i+1)) {
		return beforeRight + " "
	}
	return afterLeft + beforeRight
}
