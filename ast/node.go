// Package ast defines MiniC's syntax tree, which both parsers build.
//
// Start reading at [Program]. [Walk] visits a tree and [Write] prints one. Parentheses around an
// expression leave no node: the shape of the tree already shows the grouping.
package ast

import "example.com/minic/lexer"

// A Node is any part of a tree.
type Node interface {
	// Extent returns the source that the node was made from.
	Extent() lexer.Span
}

// A Decl stands at the top level: a [Function], [Declaration], [StructDef] or [Bad].
type Decl interface {
	Node
	decl()
}

// A Stmt stands in a block: a statement, a [Declaration], a [StructDef] or [Bad].
type Stmt interface {
	Node
	stmt()
}

// An Expr is an expression or, as an initializer only, an [InitList].
type Expr interface {
	Node
	expr()
}

// A Declarator is one name of a declaration: a [Variable] or a [Signature].
type Declarator interface {
	Node
	declarator()
}

// A Field is one line of a struct: a [Declaration] of plain variables, or [Bad].
type Field interface {
	Node
	field()
}

// A Parameter is a [Param], or [Bad].
type Parameter interface {
	Node
	parameter()
}

// Span is the part of every node that says where it is.
type Span lexer.Span

// Extent returns the span as the lexer's type.
func (s Span) Extent() lexer.Span { return lexer.Span(s) }

// A Program is a whole file.
type Program struct {
	Span
	Decls []Decl
}

// Bad stands for source that could not be parsed, or for an operand that is missing.
type Bad struct {
	Span
	Text string
}

func (*Bad) decl()      {}
func (*Bad) stmt()      {}
func (*Bad) expr()      {}
func (*Bad) field()     {}
func (*Bad) parameter() {}
