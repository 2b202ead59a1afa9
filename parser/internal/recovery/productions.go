package recovery

import (
	"fmt"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/mistake"
)

// productionRepairs parses on with the error productions, and proposes the mend for each one that
// matches at the error.
func (r *recoverer) productionRepairs() (repairs []repair) {
	stop := r.stop()
	from := max(r.brokenStatement(), stop-horizon)
	tokens, shift := r.window(from, nil, from, stop+horizon)
	found, reach := r.parser.Mistakes(r.text, tokens)

	var matches []mistake.Match
	for _, m := range found {
		// An LR parser reduces only once it has seen the next token, so only then are both sure.
		if m.To < reach {
			matches = append(matches, mistake.Match{Code: m.Code, From: m.From - shift, To: m.To - shift})
		}
	}
	for i, m := range matches {
		if max(r.floor, from) <= m.From && m.From <= stop {
			if rep, ok := r.mend(m, matches[i+1:]); ok {
				repairs = append(repairs, rep)
			}
		}
	}
	return repairs
}

// mend turns a match into a repair. Later matches of the same kind in the same list go with it,
// since f(int a, int b) is one misunderstanding.
func (r *recoverer) mend(m mistake.Match, later []mistake.Match) (repair, bool) {
	w, d := r.mendOne(r.rewrite(), m)
	if len(w.changes) == 0 || w.changes[0].from > r.stop() {
		return repair{}, false
	}
	last := m
	for _, next := range later {
		if next.Code != m.Code || !repeats[m.Code] || !r.inOneStatement(last.To, next.From) {
			break
		}
		more, also := r.mendOne(w, next)
		if len(more.changes) == len(w.changes) {
			break
		}
		w, last = more, next
		d.Notes = append(d.Notes, errors.Note{Span: also.Span, Message: "and here"})
	}
	d.Code = m.Code
	return w.repair(errors.ByProduction, r.productionCost(m, w), func() errors.Diagnostic { return d }), true
}

var repeats = map[errors.Code]bool{
	errors.UntypedParameter: true, errors.TypedArgument: true, errors.RepeatedType: true,
	errors.EmptyBrackets: true, errors.ReversedOperator: true,
}

func (r *recoverer) inOneStatement(from, to int) bool {
	for _, t := range r.slice(from, max(from, to)) {
		if t.Kind == lexer.Semicolon || t.Kind == lexer.LBrace {
			return false
		}
	}
	return from <= to
}

// mendOne adds the changes for one match, and describes it. It adds none if it has no mend.
func (r *recoverer) mendOne(w rewrite, m mistake.Match) (rewrite, errors.Diagnostic) {
	say := func(from, to int, help, format string, args ...any) errors.Diagnostic {
		return errors.Diagnostic{Span: r.span(from, to), Help: help, Message: fmt.Sprintf(format, args...)}
	}
	name := m.From
	for r.kind(name) == lexer.Star {
		name++
	}

	switch m.Code {
	case errors.MissingReturnType:
		return w.insert(m.From, lexer.Int), say(name, name+1, "insert 'int' before it", "the function %s has no return type", r.quoted(name))
	case errors.MissingParameters:
		return w.insert(m.To, lexer.LParen, lexer.RParen), say(name, m.To, "insert '()' after it", "the function %s has no parameter list", r.quoted(name))
	case errors.UntypedParameter:
		typ := r.typeBefore(m.From)
		return w.insert(m.From, typ...), say(name, name+1, fmt.Sprintf("insert '%s' before it", spell(typ)), "the parameter %s has no type", r.quoted(name))
	case errors.RepeatedType:
		d := say(m.From, m.To, "remove it", "a declaration names its type only once")
		if !r.sameTypeAsDeclaration(m) || r.startsLine(m.From) {
			d.Span, d.Help = r.token(m.From-1).Span, "replace it with ';' to start another"
			return w.replace(m.From-1, m.From, lexer.Semicolon), d
		}
		return w.replace(m.From, m.To), d
	case errors.TrailingComma:
		return w.remove(m.From), say(m.From, m.To, "remove it", "nothing follows this ','")
	case errors.ElseWithoutIf:
		return r.mendElse(w, m.From)
	case errors.BareCondition:
		return w.insert(m.From, lexer.LParen).insert(m.To, lexer.RParen),
			say(m.From, m.To, "put '(' and ')' around it", "the whole condition of %s goes in parentheses", r.quoted(m.From-1))
	case errors.ForCommas:
		return r.mendForCommas(w, m)
	case errors.ForSemicolon:
		return w.remove(m.To - 1), say(m.To-1, m.To, "remove it", "the last clause of a 'for' takes no ';'")
	case errors.ReversedOperator:
		op := orEqual(r.kind(m.From + 1))
		return w.replace(m.From, m.To, op), say(m.From, m.To, "write "+quote(op), "'=%s' is written %s", r.kind(m.From+1), quote(op))
	case errors.EmptyBrackets:
		if r.endsArgument(m.To) {
			return w.replace(m.From, m.To), say(m.From, m.To, "remove '[]'", "an array is passed by its name alone")
		}
		return w.insert(m.From+1, lexer.Ident), say(m.From, m.To, "", "expected an index between '[' and ']'")
	case errors.FunctionCast:
		return w.insert(m.From, lexer.LParen).insert(m.From+1, lexer.RParen),
			say(m.From, m.From+1, fmt.Sprintf("write '(%s)'", r.kind(m.From)), "a cast has its type in parentheses")
	case errors.TypedArgument:
		for r.kind(name) != lexer.Ident || r.kind(name-1) == lexer.Struct {
			name++
		}
		if w = w.replace(m.From, name); name+1 < m.To {
			w = w.replace(name+1, m.To)
		}
		return w, say(m.From, name, "remove it", "an argument of a call takes no type")
	}
	return w, errors.Diagnostic{}
}

// typeBefore returns the type of the last parameter before index i, as int a, b means it; or int.
func (r *recoverer) typeBefore(i int) (kinds []lexer.Kind) {
	for ; i > 0 && r.kind(i) != lexer.LParen && (kinds == nil || r.kind(i).IsSpecifier()); i-- {
		if k := r.kind(i); k.IsSpecifier() && k != lexer.Struct && k != lexer.Void {
			kinds = append([]lexer.Kind{k}, kinds...)
		}
	}
	if kinds == nil {
		return []lexer.Kind{lexer.Int}
	}
	return kinds
}

func (r *recoverer) sameTypeAsDeclaration(m mistake.Match) bool {
	start := r.statementStart(r.stop())
	if r.inForHeader(r.stop()) {
		start = r.openAt(r.stop()) + 1
	}
	for i := m.From; i < m.To; i++ {
		if r.spelling(i) != r.spelling(start+i-m.From) {
			return false
		}
	}
	return !r.kind(start + m.To - m.From).IsSpecifier()
}

// endsArgument reports whether only more empty brackets stand between index i and the end of an argument.
func (r *recoverer) endsArgument(i int) bool {
	for r.kind(i) == lexer.LBracket && r.kind(i+1) == lexer.RBracket {
		i += 2
	}
	bracket := r.stop() - 1
	return r.inside(bracket) == arguments && (r.kind(i) == lexer.Comma || r.kind(i) == lexer.RParen)
}

// mendForCommas turns commas into the semicolons that a for lacks. If it has more commas than that,
// it takes those next to a comparison, which is likely to be the middle clause.
func (r *recoverer) mendForCommas(w rewrite, m mistake.Match) (rewrite, errors.Diagnostic) {
	var separators []int
	compared, semicolon, depth := -1, -1, 0 // each counts the separators before it
	for i := m.From; i < m.To; i++ {
		switch k := r.kind(i); {
		case isOpener(k):
			depth++
		case isCloser(k):
			depth--
		case depth == 0 && (k == lexer.Comma || k == lexer.Semicolon):
			if k == lexer.Semicolon {
				semicolon = len(separators)
			}
			separators = append(separators, i)
		case compared < 0 && isComparison(k):
			compared = len(separators)
		}
	}
	if len(separators) < 2 {
		return w, errors.Diagnostic{}
	}
	first := min(max(compared-1, 0), len(separators)-2)
	if semicolon >= 0 {
		first = min(max(first, semicolon-1), semicolon)
	}
	d := errors.Diagnostic{Message: "the clauses of a 'for' are separated by ';', not ','", Help: "replace it with ';'"}
	for _, i := range separators[first : first+2] {
		if r.kind(i) != lexer.Comma {
			continue
		}
		if w = w.replace(i, i+1, lexer.Semicolon); len(w.changes) == 1 {
			d.Span = r.token(i).Span
		} else {
			d.Notes = []errors.Note{{Span: r.token(i).Span, Message: "and here"}}
		}
	}
	return w, d
}

// orEqual turns < into <=, and > into >=.
func orEqual(k lexer.Kind) lexer.Kind {
	if k == lexer.Greater {
		return lexer.GreaterEqual
	}
	return lexer.LessEqual
}

func isComparison(k lexer.Kind) bool { return lexer.Equal <= k && k <= lexer.GreaterEqual }

// mendElse looks at the items before a lone else for the if that it was meant for.
func (r *recoverer) mendElse(w rewrite, at int) (rewrite, errors.Diagnostic) {
	d := errors.Diagnostic{Span: r.token(at).Span, Message: "this 'else' has no 'if'", Help: "remove it"}
	end, items := r.lastIf(at)
	elseNote := []errors.Note{{Span: d.Span, Message: "so this 'else' has no 'if'"}}
	switch {
	case end < 0:
	case r.kind(end-1) == lexer.Semicolon && r.startsStatement(end-1) && items == 1:
		d = errors.Diagnostic{Span: r.token(end - 1).Span, Message: "this ';' ends the 'if' before its body", Help: "remove it", Notes: elseNote}
		return w.remove(end - 1), d
	case r.kind(at-1) == lexer.Semicolon && end == at-1:
		d = errors.Diagnostic{Span: r.token(end).Span, Message: "this ';' comes between an 'if' and its 'else'", Help: "remove it"}
		return w.remove(end), d
	case r.kind(end-1) == lexer.Semicolon && r.indentedAsBody(end, at):
		body := r.statementStart(end - 1)
		d.Help = "put '{' and '}' around the statements of the 'if'"
		d.Notes = []errors.Note{{Span: r.token(end - 1).Span, Message: "without braces, the 'if' ends here"}}
		d.Fix = []errors.Edit{insertText(r.token(body-1).End, " {"), insertText(r.token(at).Start, "} ")}
		return w.insert(body, lexer.LBrace).insert(at, lexer.RBrace), d
	}
	return w.remove(at), d
}

// lastIf finds the nearest earlier item that could take an else. It returns the index after it, or
// -1, and the number of items between there and index at.
func (r *recoverer) lastIf(at int) (end, items int) {
	const furthest = 8
	for end = at; items <= furthest && end > r.openAt(at)+1; items++ {
		if items > 0 && r.allows(end, lexer.Else) {
			return end, items
		}
		end = r.itemBefore(end)
	}
	return -1, 0
}

// indentedAsBody reports whether the item at index i is laid out as more of the statement before it.
func (r *recoverer) indentedAsBody(i, elseAt int) bool {
	return !r.startsLine(i) || r.indent(i) > r.indent(elseAt) || r.indent(i) == r.indent(i-1) && r.startsLine(r.statementStart(i-1))
}
