package ast

import "example.com/minic/lexer"

type (
	// An Ident is a name.
	Ident struct {
		Span
		Name string
	}

	// A Literal is a number, a character constant or a string, as written.
	Literal struct {
		Span
		Kind lexer.Kind // Integer, Real, Character or String
		Text string
	}

	// Strings is two or more strings side by side.
	Strings struct {
		Span
		Parts []*Literal
	}

	// Binary is Left Op Right, for every infix operator: assignments and the comma too.
	Binary struct {
		Span
		Op          lexer.Kind
		Left, Right Expr
	}

	// Conditional is Cond ? Then : Else.
	Conditional struct {
		Span
		Cond, Then, Else Expr
	}

	// Prefix is Op X, such as -x or ++x.
	Prefix struct {
		Span
		Op lexer.Kind
		X  Expr
	}

	// Postfix is X++ or X--.
	Postfix struct {
		Span
		Op lexer.Kind
		X  Expr
	}

	// Cast is (Type) X.
	Cast struct {
		Span
		Type *Type
		X    Expr
	}

	// Sizeof is sizeof X or sizeof (Type). The other field is nil.
	Sizeof struct {
		Span
		X    Expr
		Type *Type
	}

	// Call is Name(Args).
	Call struct {
		Span
		Name *Ident
		Args []Expr
	}

	// Index is X[Index].
	Index struct {
		Span
		X, Index Expr
	}

	// Member is X.Name or X->Name.
	Member struct {
		Span
		Op   lexer.Kind
		X    Expr
		Name *Ident
	}

	// An InitList is the initializer {1, 2}.
	InitList struct {
		Span
		Items []Expr
	}
)

func (*Ident) expr()       {}
func (*Literal) expr()     {}
func (*Strings) expr()     {}
func (*Binary) expr()      {}
func (*Conditional) expr() {}
func (*Prefix) expr()      {}
func (*Postfix) expr()     {}
func (*Cast) expr()        {}
func (*Sizeof) expr()      {}
func (*Call) expr()        {}
func (*Index) expr()       {}
func (*Member) expr()      {}
func (*InitList) expr()    {}
