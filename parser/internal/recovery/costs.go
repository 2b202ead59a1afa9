package recovery

import (
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/mistake"
)

// A cost says how unlikely a mistake is: each step up is a mistake that students make roughly half
// as often. The figures were tuned on the corpus that docs/recovery.md names.
const (
	never = 100

	miscasedCost      = 1 // If, elseif
	misspeltCost      = 2 // retrun
	idiomCost         = 2 // int[] a, a <> b, include without #
	reversedCost      = 4 // =<, which its error production names better
	forCommasCost     = 6 // and likewise for (a, b, c)
	splitCost         = 2 // + =
	gluedNameCost     = 5 // return0
	badlyMisspeltCost = 5 // rtrn
	labelCost         = 6 // done:
	unfinishedCost    = 6 // x = a + and no more
	wrapCost          = 5 // if a > b
	wrongPairCost     = 4 // printf{…}
	braceSlipCost     = 5 // f({) when a brace is too many
	braceCost         = 3 // where the indentation agrees best; see braces.go
)

// shortWordCost is extra, because most short names are one slip from if, do or int.
func shortWordCost(word string) int { return 2 * max(3-len(word), 0) }

// spellingCost is for a name at index i that may be a keyword. At the end of a line, whlie (x) is
// also a call without its ';', so it takes a near miss or an indented body to outweigh that.
func (r *recoverer) spellingCost(i, cost int, keyword lexer.Kind) int {
	if hasHeader(keyword) && r.kind(i+1) == lexer.LParen && cost <= misspeltCost+shortWordCost("if") &&
		(cost <= misspeltCost || r.indent(r.stop()) > r.indent(i)) {
		return 0
	}
	return cost + r.distanceCost(i)
}

// distanceCost makes an edit dearer when it is before the error, and again in an earlier statement.
func (r *recoverer) distanceCost(i int) int {
	switch stop := r.stop(); {
	case i >= stop-1:
		return 0
	case i >= r.brokenStatement():
		return 1
	}
	return 3
}

// Ident stands for any missing operand or name.
var insertable = []lexer.Kind{
	lexer.Semicolon, lexer.RParen, lexer.Comma, lexer.RBracket, lexer.LParen, lexer.Ident, lexer.RBrace,
	lexer.LBrace, lexer.LBracket, lexer.Colon, lexer.Star, lexer.Assign, lexer.AndAnd,
	lexer.If, lexer.For, lexer.While, lexer.Case, lexer.Int,
}

// insertCost is the cost of supposing that a token of kind k was left out before index i.
func (r *recoverer) insertCost(i int, k lexer.Kind) int {
	before, next, inside := r.kind(i-1), r.kind(i), r.inside(i)
	afterOperand := r.endsOperand(i - 1)
	when := func(likely bool, cost, otherwise int) int {
		if likely {
			return cost
		}
		return otherwise
	}

	switch k {
	case lexer.Semicolon:
		return r.semicolonCost(i, i)
	case lexer.Comma:
		if !afterOperand && before != lexer.RBrace {
			return never
		}
		return when(inside == arguments || inside == initializer || r.inDeclaration(i), 4, 10) + when(r.startsLine(i), 1, 0)
	case lexer.RParen:
		if r.kind(r.openAt(i)) == lexer.LParen {
			return r.closeParenCost(i)
		}
	case lexer.RBracket:
		return when(inside == index, 4, never)
	case lexer.RBrace:
		return when(inside == initializer, 4, never) // braces.go closes blocks
	case lexer.LBrace:
		return when(before == lexer.Assign || inside == initializer || r.kind(i-2) == lexer.Struct, 6, never)
	case lexer.LParen:
		switch {
		case hasHeader(before):
			return when(r.is(r.stop()-1, lexer.RParen, lexer.RParen), 6, 3)
		case before == lexer.Ident:
			return 6
		case !afterOperand:
			return 7
		}
	case lexer.LBracket:
		return when(before == lexer.Ident || before == lexer.RBracket, 7, never)
	case lexer.Ident:
		if i == r.stop() && !r.betweenItems(i) {
			return r.operandCost(i)
		}
	case lexer.Colon:
		if r.inLabel(i) {
			return 2
		}
		return when(afterOperand, 7, never)
	case lexer.Star:
		if afterOperand {
			return r.productCost(i)
		}
	case lexer.Assign:
		if (before == lexer.Ident || before == lexer.RBracket) && next != lexer.Tilde {
			return when(r.inDeclaration(i) || r.statementStart(i) == i-1 && !r.kind(i+1).IsAssignment(), 6, 10)
		}
	case lexer.AndAnd:
		return when(before == lexer.RParen && r.inHeader(i), 6, never)
	case lexer.If:
		if next == lexer.LParen && r.startsStatement(i) {
			return when(before == lexer.Else, 1, 4)
		}
	case lexer.For:
		return when(next == lexer.LParen && r.startsStatement(i), 4, never)
	case lexer.While:
		return when(next == lexer.LParen && r.afterStatement(i) && !r.betweenItems(i), 3, never)
	case lexer.Case:
		return when(isOperand(next) && next != lexer.Ident && r.startsStatement(i), 5, never)
	case lexer.Int:
		return when(next == lexer.Ident && (inside == topLevel && r.betweenItems(i) && r.kind(i+1) == lexer.LParen || inside == arguments), 8, never)
	}
	return never
}

// semicolonCost is for a ';' at index i, with the token at index then after it. By far the
// commonest mistake is to leave it off the end of a line.
func (r *recoverer) semicolonCost(i, then int) (cost int) {
	next := r.kind(then)
	switch {
	case r.inForHeader(i):
		return 5
	case !r.inside(i).holdsItems() || r.betweenItems(i):
		return never
	case r.startsLine(then):
		cost = 1
	case next == lexer.RBrace:
		cost = 2
	case r.startsStatement(i):
		cost = 9
	case next.IsKeyword():
		cost = 2
	case next == lexer.Ident && hasEffect(r.kind(then+1)) && (r.kind(i-1) != lexer.Ident || !r.inDeclaration(i)):
		cost = 4
	default:
		cost = 10
	}
	if next == lexer.LBrace {
		cost += 5 // a block seldom stands alone
	}
	if r.isIdle(r.statementStart(i), i) {
		cost += 5
	}
	return cost
}

// inLabel reports whether index i is where the ':' of a case or a default may be due.
func (r *recoverer) inLabel(i int) bool {
	return r.kind(i-1) == lexer.Default || r.kind(i-2) == lexer.Case || r.kind(i-3) == lexer.Case && r.kind(i-1) != lexer.Colon
}

// hasEffect reports whether a name followed by a token of kind k may do something.
func hasEffect(k lexer.Kind) bool {
	return k.IsAssignment() || k == lexer.LParen || k == lexer.LBracket || k == lexer.Inc || k == lexer.Dec || k == lexer.Dot || k == lexer.Arrow
}

// isIdle reports whether some tokens would make a statement that does nothing, such as (a > b);.
func (r *recoverer) isIdle(from, to int) bool {
	if from == to || to-from > horizon || r.kind(from).IsKeyword() {
		return false
	}
	for i := from; i < to; i++ {
		k := r.kind(i)
		if k.IsAssignment() || k == lexer.Inc || k == lexer.Dec || k == lexer.LParen && r.roleOf(i) == arguments {
			return false
		}
	}
	return true
}

// closeParenCost prefers the last moment, unless (a < b && (c < d)) shows a style to keep to.
func (r *recoverer) closeParenCost(i int) int {
	next := r.kind(i)
	switch {
	case r.kind(r.stop()) == lexer.Semicolon && r.inHeader(i) && r.lineStart(i) > r.outermost(i) && r.lineStart(i) < i:
		return 7 // this line is the body, not more of the header
	case i == r.stop():
		return 4
	case (next == lexer.AndAnd || next == lexer.OrOr) && r.inside(i) == group && r.kind(i+1) == lexer.LParen && r.kind(i-1) != lexer.RParen:
		return 2
	case next == lexer.Comma && r.inside(i) == group:
		return 2
	}
	return 5
}

// productCost: algebra writes (a)(b) and 2(a + b), and C does not.
func (r *recoverer) productCost(i int) int {
	switch before, next := r.kind(i-1), r.kind(i); {
	case before == lexer.String || next == lexer.String || !r.touches(i):
		return 8
	case next == lexer.LParen || before == lexer.RParen && r.roleOf(i-1) == group:
		return 3
	}
	return 6
}

// operandCost: inventing an operand explains nearly anything, so it has to be dearer than a fix.
func (r *recoverer) operandCost(i int) int {
	switch before, next := r.kind(i-1), r.kind(i); {
	case before.IsAssignment() && next != lexer.Assign,
		isComparison(before) && next.Precedence() < before.Precedence() && next != lexer.Assign,
		before == lexer.LParen && r.inside(i) == header:
		return 5
	case before == lexer.And && r.inside(i) == arguments, before == lexer.Comma && r.formatWantsMore(i):
		return 2
	}
	return 7
}

// formatWantsMore reports whether a call's format string has a % for the argument at index i.
func (r *recoverer) formatWantsMore(i int) bool {
	open := r.openAt(i)
	if r.inside(i) != arguments || r.kind(open+1) != lexer.String {
		return false
	}
	wanted := conversions(r.spelling(open + 1))
	for j, end := open, r.lineEnd(i); j < end && j < open+horizon; j++ {
		if r.kind(j) == lexer.Comma {
			wanted--
		}
	}
	return wanted >= 0
}

// conversions counts the arguments that a format string asks for.
func conversions(format string) int { return strings.Count(strings.ReplaceAll(format, "%%", ""), "%") }

// deleteCost is the cost of supposing that the token at index i is one too many.
func (r *recoverer) deleteCost(i int) int {
	k := r.kind(i)
	switch {
	case k == lexer.Error || k == lexer.Reserved || k == lexer.Do:
		return never
	case k == lexer.RBrace && i == r.stop():
		return 10
	case (k == lexer.LBrace || k == lexer.RBrace) && r.inside(i) != initializer:
		return never // braces.go knows better
	case k == lexer.LBrace || k == lexer.RBrace:
		return 6 + r.imbalanceCost(-braceBalance(k))
	case hasHeader(k) && r.kind(i+1) == lexer.LBrace && r.kind(i-1) != lexer.Else:
		return never // it lacks its condition
	case k == lexer.Return && r.kind(i-1) == k && !r.startsLine(i):
		return 1
	case r.spelling(i) == r.spelling(i-1) && !r.startsLine(i) && k != lexer.LParen && k != lexer.RParen:
		return 4 // a key that was struck twice
	case k == lexer.Semicolon && r.startsLine(i+1) && r.kind(i+1) != lexer.LBrace && !r.startsStatement(i):
		return 8
	case k == lexer.RParen, k == lexer.Comma, k == lexer.Semicolon, k == lexer.RBracket:
		return 5
	case (k == lexer.Ident || k.IsKeyword()) && r.standsAlone(i):
		return 5
	case (k == lexer.Ident || k.IsKeyword()) && r.startsLine(i) && !r.startsStatement(i):
		return 12 // the line before it is unfinished
	case k == lexer.String || k == lexer.Character || k == lexer.Integer || k == lexer.Real:
		return 9
	case k == lexer.Break || k == lexer.Continue || k == lexer.Return && r.startsStatement(i) && r.inside(i) != topLevel:
		return 10
	case k == lexer.Ident || k.IsKeyword():
		return 7
	}
	return 6
}

// standsAlone reports whether the token at index i is all there is of a statement on its line.
func (r *recoverer) standsAlone(i int) bool {
	return r.startsStatement(i) && (r.startsLine(i+1) || r.kind(i+1) == lexer.RBrace)
}

// A confusion is a token that another may have been typed for.
type confusion struct {
	meant lexer.Kind
	cost  int
}

var confusions = func() map[lexer.Kind][]confusion {
	table := map[lexer.Kind][]confusion{
		lexer.Comma:     {{lexer.Semicolon, 3}, {lexer.Dot, 9}, {lexer.Colon, 8}},
		lexer.Semicolon: {{lexer.Comma, 5}, {lexer.Colon, 4}, {lexer.RParen, 8}},
		lexer.Colon:     {{lexer.Semicolon, 3}},
		lexer.Dot:       {{lexer.Comma, 5}, {lexer.Semicolon, 5}},
		lexer.Equal:     {{lexer.Assign, 4}},
		lexer.Greater:   {{lexer.Assign, 8}},
		lexer.Less:      {{lexer.Assign, 8}, {lexer.Comma, 9}},
		lexer.LessEqual: {{lexer.Assign, 8}},
		lexer.Minus:     {{lexer.Assign, 8}},
		lexer.Plus:      {{lexer.Inc, 7}},
		lexer.Inc:       {{lexer.Plus, 5}},
		lexer.Dec:       {{lexer.Minus, 5}},
		lexer.Not:       {{lexer.NotEqual, 6}},
		lexer.Percent:   {{lexer.And, 4}},
		lexer.LParen:    {{lexer.RParen, 7}, {lexer.LBracket, 7}, {lexer.LBrace, 7}},
		lexer.RParen:    {{lexer.LParen, 7}, {lexer.RBracket, 5}, {lexer.RBrace, 6}, {lexer.Semicolon, 7}},
		lexer.LBracket:  {{lexer.LParen, 6}, {lexer.LBrace, 5}, {lexer.RBracket, 6}},
		lexer.RBracket:  {{lexer.RParen, 5}, {lexer.RBrace, 5}, {lexer.LBracket, 7}},
		lexer.LBrace:    {{lexer.LParen, 6}, {lexer.LBracket, 6}, {lexer.RBrace, 7}},
		lexer.RBrace:    {{lexer.RParen, 6}, {lexer.RBracket, 6}, {lexer.LBrace, 7}},
		lexer.For:       {{lexer.While, 4}},
		lexer.While:     {{lexer.For, 6}},
		lexer.If:        {{lexer.For, 6}},
		lexer.Integer:   {{lexer.Ident, 11}},
		lexer.Character: {{lexer.Ident, 6}},
		lexer.String:    {{lexer.Ident, 11}},
	}
	for k := lexer.Void; k.IsKeyword(); k++ {
		table[k] = append(table[k], confusion{lexer.Ident, 8})
	}
	return table
}()

// replaceCost is the cost of supposing that the token at index i was typed for another.
func (r *recoverer) replaceCost(i int, c confusion) int {
	switch {
	case r.is(i-1, lexer.Ident, lexer.Dot) && i < r.stop() && r.touches(i+1),
		r.kind(i) == lexer.Semicolon && c.meant == lexer.Comma && r.inside(i).holdsItems() && !r.inDeclaration(i),
		c.meant == lexer.Ident && i < r.stop() && !r.kind(i-1).IsSpecifier() && !r.startsStatement(i):
		return never // it was fine where it stood
	case c.meant == lexer.Semicolon && !r.inForHeader(i):
		return c.cost - 1 + r.semicolonCost(i, i+1)
	case c.meant == lexer.While && r.kind(i+3) == lexer.Assign:
		return never // for (i = 0 is a for
	case c.meant == lexer.Colon && r.inLabel(i):
		return 1
	case c.meant == lexer.Ident && r.kind(i).IsKeyword() && r.kind(i-1).IsSpecifier() && r.kind(i+1) != lexer.Ident:
		return 5
	}
	return c.cost + r.imbalanceCost(braceBalance(c.meant)-braceBalance(r.kind(i)))
}

// swapCost is the cost of supposing that the token at index i was typed before its turn.
func (r *recoverer) swapCost(i int) int {
	a, b := r.kind(i), r.kind(i+1)
	switch {
	case a == b || b < lexer.Ident || a < lexer.Ident || i+1 < r.stop()-1 || r.startsLine(i+1), a == lexer.LParen && r.inDeclaration(i):
		return never
	case isCloser(a) && (isCloser(b) || b == lexer.Semicolon), a == lexer.Semicolon && isCloser(b):
		return 5
	}
	return 9
}

// typeCost is the cost of supposing that the name at index i is meant as a type.
func (r *recoverer) typeCost(i int) int {
	next := r.kind(i + 1)
	switch {
	case r.kind(i) != lexer.Ident || next != lexer.Ident && next != lexer.Star || r.startsLine(i+1) || i < r.stop()-3:
		return never
	case r.isStructTag(r.spelling(i)) || looksLikeType(r.spelling(i)):
		return 2
	case len(r.spelling(i)) == 1:
		return 9
	}
	return 6
}

func looksLikeType(name string) bool {
	return strings.HasSuffix(name, "_t") || name == "FILE" || strings.EqualFold(name, "string")
}

func (r *recoverer) closeAllCost(kinds []lexer.Kind) int {
	if kinds[len(kinds)-1] == lexer.Semicolon && !r.startsLine(r.stop()) {
		return 6 + 2*len(kinds)
	}
	return 3 + 2*len(kinds)
}

// productionCost is low, since the grammar has recognized the mistake as a whole.
func (r *recoverer) productionCost(m mistake.Match, w rewrite) int {
	switch first := w.changes[0]; {
	case m.Code == errors.ElseWithoutIf && first.from == m.From:
		return 5 // no cause was found, and a brace may be it
	case m.Code == errors.BareCondition && r.startsLine(m.From):
		return 9 // more likely the condition was never written
	}
	return 3
}
