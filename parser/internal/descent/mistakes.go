package descent

import (
	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery"
)

// These are the twins of the spec's error productions, and run only when p.lenient is set.
// They build no nodes: recovery mends the tokens of the mistake that they name, and the tree
// comes from parsing those.

// mistake records that an error production matched the tokens from index from to here.
func (p *parser) mistake(code errors.Code, from int) {
	p.mistakes = append(p.mistakes, recovery.Mistake{Code: code, From: from, To: p.pos})
}

// function → signature block
func (p *parser) typelessFunction() ast.Decl {
	from := p.pos
	p.signature()
	p.mistake(errors.MissingReturnType, from)
	p.block()
	return nil
}

func (p *parser) atParenlessFunction() bool { return p.afterStars(1) == lexer.LBrace }

// function → specifiers stars IDENT block
func (p *parser) parenlessFunction() ast.Decl {
	from := p.pos
	p.variable()
	p.mistake(errors.MissingParameters, from)
	p.block()
	return nil
}

// parameter → stars IDENT dimensions
func (p *parser) untypedParameter() ast.Parameter {
	from := p.pos
	p.variable()
	p.mistake(errors.UntypedParameter, from)
	return nil
}

// declarators → declarators "," specifiers declarator | declarators trailing_comma
//
// It reports whether the list has ended.
func (p *parser) mistakeAfterComma() bool {
	if from := p.pos; p.tok.Kind.IsSpecifier() {
		p.specifiers()
		p.mistake(errors.RepeatedType, from)
		return false
	}
	return p.trailingComma(lexer.Semicolon)
}

// trailing_comma → ","
func (p *parser) trailingComma(closer lexer.Kind) bool {
	if !p.at(closer) {
		return false
	}
	p.mistake(errors.TrailingComma, p.pos-1)
	return true
}

// item → "else"
func (p *parser) elseWithoutIf() ast.Stmt {
	p.next()
	p.mistake(errors.ElseWithoutIf, p.pos-1)
	return nil
}

// atBareCondition is true of if x, and also of if (a) && (b), where the condition goes on after
// what looked like its closing parenthesis.
func (p *parser) atBareCondition() bool {
	if !p.at(lexer.LParen) || p.atParenthesizedType() {
		return true
	}
	n := 1
	for depth := 1; depth > 0 && p.peek(n) != lexer.EOF; n++ {
		switch p.peek(n) {
		case lexer.LParen:
			depth++
		case lexer.RParen:
			depth--
		}
	}
	switch after := p.peek(n); after {
	case lexer.Plus, lexer.Minus, lexer.Star, lexer.And: // these start the body
		return false
	default:
		goesOn := after.Precedence() > 0 || after == lexer.LBracket || after == lexer.Dot || after == lexer.Arrow
		return goesOn && p.peek(1) != lexer.Error
	}
}

// condition → exprs
func (p *parser) bareCondition() ast.Expr {
	from := p.pos
	p.exprs()
	p.mistake(errors.BareCondition, from)
	return nil
}

// for_clauses → one, two or three clauses, or three and a ";"
func (p *parser) anyForClauses() {
	from, semicolons := p.pos, 0
	if p.typeAhead(0) {
		p.declaration()
		semicolons++
	}
	for ; semicolons < 3; semicolons++ {
		if p.optExprs(); !p.accept(lexer.Semicolon) {
			break
		}
	}
	if semicolons < 2 {
		p.mistake(errors.ForCommas, from)
	} else if semicolons > 2 {
		p.mistake(errors.ForSemicolon, from)
	}
}

// assign_op → "=" "<" | "=" ">"
func (p *parser) reversedOperator() {
	if p.accept(lexer.Less) || p.accept(lexer.Greater) {
		p.mistake(errors.ReversedOperator, p.pos-2)
	}
}

// empty_brackets → "[" "]"
func (p *parser) emptyBrackets() bool {
	if !p.accept(lexer.RBracket) {
		return false
	}
	p.mistake(errors.EmptyBrackets, p.pos-2)
	return true
}

func isNumberType(k lexer.Kind) bool {
	return k == lexer.Char || k == lexer.Int || k == lexer.Long || k == lexer.Float || k == lexer.Double
}

func (p *parser) functionCastAhead(n int) bool {
	return isNumberType(p.peek(n)) && p.peek(n+1) == lexer.LParen
}

// postfix → number_type "(" exprs ")"
func (p *parser) functionCast() ast.Expr {
	from := p.pos
	p.next()
	p.expect(lexer.LParen)
	p.exprs()
	p.expect(lexer.RParen)
	p.mistake(errors.FunctionCast, from)
	return nil
}

// typed_argument → specifiers stars IDENT dimensions
func (p *parser) typedArgument() bool {
	from := p.pos
	if !p.typeAhead(0) {
		return false
	}
	p.specifiers()
	p.variable()
	p.mistake(errors.TypedArgument, from)
	return true
}
