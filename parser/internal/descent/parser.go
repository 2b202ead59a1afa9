// Package descent is the recursive-descent parser: one method for each construct, under its rule.
//
// Start reading at program in decl.go, then stmt.go and expr.go. This file has the token helpers,
// and mistakes.go the error productions.
//
// There is no recovery here. The parser stops at the first token that cannot continue a program
// and says which one that was; package recovery mends the tokens and asks again.
package descent

import (
	"example.com/minic/ast"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/arena"
	"example.com/minic/parser/internal/recovery"
)

// Parser is the recursive-descent [recovery.Parser]. Its zero value is ready to use.
type Parser struct {
	p       parser
	scratch arena.Arena // for the trees of trials, which nobody wants
}

// Parse builds the tree of tokens in nodes.
func (d *Parser) Parse(tokens []lexer.Token, nodes *arena.Arena) ([]ast.Decl, int) {
	d.p = parser{tokens: tokens, tok: tokens[0], nodes: nodes}
	return d.p.program(), d.p.pos
}

// Reach says how many of the tokens can begin a program.
func (d *Parser) Reach(source string, tokens []lexer.Token) int {
	d.try(source, tokens, false)
	return d.p.pos
}

// Mistakes is Reach with the error productions switched on.
func (d *Parser) Mistakes(source string, tokens []lexer.Token) ([]recovery.Mistake, int) {
	d.try(source, tokens, true)
	return d.p.mistakes, d.p.pos
}

func (d *Parser) try(source string, tokens []lexer.Token, lenient bool) {
	d.scratch.Reset()
	d.scratch.Source = source
	d.p = parser{tokens: tokens, tok: tokens[0], nodes: &d.scratch, lenient: lenient}
	d.p.program()
}

type parser struct {
	tokens []lexer.Token // the last is EOF
	pos    int
	tok    lexer.Token // tokens[pos]
	end    int32       // where the token before it ends
	nodes  *arena.Arena

	lenient  bool // the error productions are on
	mistakes []recovery.Mistake
}

// at reports whether the current token is of a given kind.
func (p *parser) at(kind lexer.Kind) bool { return p.tok.Kind == kind }

// peek returns the kind of the token n places after the current one.
func (p *parser) peek(n int) lexer.Kind { return p.tokens[min(p.pos+n, len(p.tokens)-1)].Kind }

// next takes the current token, which the caller has looked at.
func (p *parser) next() lexer.Token {
	t := p.tok
	p.pos++
	p.tok, p.end = p.tokens[p.pos], t.End
	return t
}

// accept takes the current token if it is of a given kind.
func (p *parser) accept(kind lexer.Kind) bool {
	if !p.at(kind) {
		return false
	}
	p.next()
	return true
}

// expect takes a token that must be there.
func (p *parser) expect(kind lexer.Kind) lexer.Token {
	t := p.tok
	if !p.accept(kind) {
		p.fail()
	}
	return t
}

// fail stops the parser at the current token by making it Illegal. No rule takes that kind, so
// every method returns without moving on, and none needs to check for an error.
func (p *parser) fail() { p.tok.Kind = lexer.Illegal }

// before reports whether a list that ends at closer goes on.
func (p *parser) before(closer lexer.Kind) bool { return !p.at(closer) && !p.at(lexer.Illegal) }

// since returns the span from a token to the last one taken.
func (p *parser) since(start lexer.Token) ast.Span { return ast.Span{Start: start.Start, End: p.end} }

// skipped takes the error token that panic mode left.
func (p *parser) skipped() *ast.Bad { return p.nodes.Skipped(p.next()) }

func (p *parser) name() *ast.Ident { return p.nodes.Ident(p.expect(lexer.Ident)) }
