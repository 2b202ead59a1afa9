package recovery

import (
	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// panicMode is the last resort. It replaces the smallest construct that it can, from its start up
// to a synchronizing token, with one error token.
func (r *recoverer) panicMode() repair {
	d := r.describeError()
	if stop := r.stop(); d.Code == errors.UnexpectedToken && r.startsLine(stop) && !r.startsStatement(stop) {
		d.Span = point(r.token(stop - 1).End) // the line that is unfinished is the one to mend
	}
	rep := r.skip()
	rep.strategy = errors.ByPanic
	if r.kind(r.stop()) == lexer.Illegal {
		rep.strategy = errors.ByScanner
	}
	// An error straight after a skip means only that the skip ended too soon.
	if r.kind(r.stop()-1) != lexer.Error || r.startsLine(r.stop()) && r.kind(r.stop()) != lexer.EOF && r.kind(r.stop()) != lexer.Else {
		rep.explain = func() errors.Diagnostic { return d }
	}
	r.rememberSkippedNames(rep)
	return rep
}

func (r *recoverer) skip() repair {
	stop := r.stop()
	if r.kind(stop) == lexer.EOF || r.flaw(stop) == lexer.UnclosedComment {
		return r.skipToEnd()
	}
	statement, item := r.statementStart(stop), r.itemStart(stop)
	end := r.synchronize(statement)
	for _, rep := range append(r.skipHeader(), r.errorToken(statement, end), r.errorToken(item, end)) {
		// It must be followed by a token that fits, or the same mistake would be reported again.
		if r.reach(rep.from, rep.to, rep.with, rep.to+1) > rep.to {
			return rep
		}
	}
	return r.errorToken(item, max(end, stop+1))
}

// errorToken replaces a range of tokens.
func (r *recoverer) errorToken(from, to int) repair {
	span := point(r.token(from - 1).End)
	if from < to {
		span = r.span(from, to)
	}
	return repair{from: from, to: to, with: []lexer.Token{{Kind: lexer.Error, Span: span}}}
}

// synchronize returns the index at which parsing can go on after the statement at start. That is
// after a ';', before the '}' of the block, before a '{' that opens a body, or before a line that
// starts anew. Braces that open on the way are skipped whole.
func (r *recoverer) synchronize(start int) int {
	stop := r.stop()
	atTop := r.inside(start) == topLevel
	braces := r.braceDepth(stop) - r.braceDepth(start)
	declares := r.kind(start).IsSpecifier() || r.kind(start) == lexer.Reserved

	for i := stop; ; i++ {
		k := r.kind(i)
		switch {
		case k == lexer.EOF || r.flaw(i) == lexer.UnclosedComment || i > stop+mostKept:
			return i
		case i > start && r.startsAnew(i, braces, atTop):
			return i
		case k == lexer.LBrace && braces == 0 && i > start && !atTop && r.opensBody(i, declares):
			return i
		case k == lexer.LBrace:
			braces++
		case k == lexer.RBrace && braces > 0:
			braces--
		case k == lexer.RBrace && !atTop:
			return i
		case k == lexer.Semicolon && !atTop && (braces == 0 || r.inside(stop) == initializer) && !r.betweenParentheses(i):
			return i + 1
		}
	}
}

// startsAnew reports whether the token at index i is a safe place to start parsing again.
func (r *recoverer) startsAnew(i, braces int, atTop bool) bool {
	k, before := r.kind(i), r.kind(i-1)
	switch {
	case braces > 0:
		return r.startsLine(i) && r.startsDefinition(i)
	case atTop:
		separate := r.startsLine(i) && before != lexer.Comma && before != lexer.LParen || before == lexer.Semicolon || before == lexer.RBrace
		return separate && (k.IsSpecifier() || k == lexer.Reserved)
	case k.IsKeyword() && k != lexer.Sizeof:
		return r.startsLine(i)
	}
	// A name that starts a line after a finished operand, or after a string that ate its line.
	finished := isOperand(before) || isCloser(before) && before != lexer.RBrace || before == lexer.Inc || before == lexer.Dec || before == lexer.Illegal
	return k == lexer.Ident && r.startsLine(i) && finished
}

// opensBody tells the '{' of a block, which is worth checking, from that of a list or a struct.
func (r *recoverer) opensBody(i int, declares bool) bool {
	before := r.kind(i - 1)
	return before == lexer.RParen || r.startsLine(i+1) && before != lexer.Assign && !declares
}

// betweenParentheses reports whether index i is followed on its line by an unopened ')', as a ';'
// in the header of a for is.
func (r *recoverer) betweenParentheses(i int) bool {
	depth := 0
	for _, t := range r.slice(i, r.lineEnd(i)) {
		switch t.Kind {
		case lexer.LParen:
			depth++
		case lexer.RParen:
			if depth--; depth < 0 {
				return true
			}
		}
	}
	return false
}

// skipHeader proposes to skip only the parenthesized part of an if, a loop, a switch or a function,
// so that its body is still checked and its else still has an if.
func (r *recoverer) skipHeader() []repair {
	stop := r.stop()
	open := r.outermost(stop)
	switch {
	case open < stop && (r.roleOf(open) == header || r.roleOf(open) == arguments && r.inside(open) == topLevel):
	case open == stop && hasHeader(r.kind(stop-1)):
	case open == stop && r.kind(stop-1) == lexer.RParen && r.roleOf(stop-1) == header && !r.startsLine(stop):
		open = int(r.marks[stop-1].open)
	default:
		return nil
	}
	end := r.headerEnd(open)
	from, to := open, end
	lparen := lexer.Token{Kind: lexer.LParen, Span: point(r.token(open - 1).End)}
	rparen := lexer.Token{Kind: lexer.RParen, Span: point(r.token(end - 1).End)}
	if from < to && r.kind(from) == lexer.LParen {
		lparen, from = r.token(from), from+1
	}
	if from < to && r.kind(to-1) == lexer.RParen {
		rparen, to = r.token(to-1), to-1
	}
	return []repair{{from: open, to: end, with: []lexer.Token{lparen, r.errorToken(from, to).with[0], rparen}}}
}

// headerEnd guesses where the body starts: at a '{', a keyword or a new line, or after a ')' that
// the rest of the line does not need.
func (r *recoverer) headerEnd(open int) int {
	stop := r.stop()
	for i := stop; ; i++ {
		k, before := r.kind(i), r.kind(i-1)
		goesOn := k.Precedence() > 0 || before.Precedence() > 0 || before == lexer.Semicolon && r.betweenParentheses(i)
		switch {
		case (k == lexer.LBrace || k == lexer.RBrace) && !r.betweenParentheses(i), k == lexer.EOF, i > stop+mostKept, k >= lexer.If && k <= lexer.Return && i > stop,
			r.startsLine(i) && !goesOn,
			before == lexer.RParen && (k == lexer.Ident || k == lexer.Semicolon) && i > stop && !r.betweenParentheses(i):
			return i
		case k == lexer.Semicolon && r.kind(open-1) != lexer.For && !r.betweenParentheses(i):
			return i
		}
	}
}

// skipToEnd drops the unfinished item at the end of the file, and closes what is open.
func (r *recoverer) skipToEnd() repair {
	stop, end := r.stop(), r.stop()
	if r.kind(end) != lexer.EOF {
		end++
	}
	from := r.itemStart(stop)
	rep := repair{from: from, to: end}
	if from < end || r.inside(from) == structBody {
		rep = r.errorToken(from, end)
	}
	last := point(r.token(end - 1).End)
	for open := r.openAt(from); open >= 0; open = r.openAt(open) {
		if r.awaitsWhile(open) { // a do needs more than a brace, so it goes too
			rep = r.errorToken(r.itemStart(open), end)
			continue
		}
		rep.with = append(rep.with, lexer.Token{Kind: lexer.RBrace, Span: last})
		if r.roleOf(open) == structBody {
			rep.with = append(rep.with, lexer.Token{Kind: lexer.Semicolon, Span: last})
		}
	}
	return rep
}
