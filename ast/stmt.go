package ast

type (
	// A Block is { … }.
	Block struct {
		Span
		Items []Stmt
	}

	// An ExprStmt is an expression and a semicolon.
	ExprStmt struct {
		Span
		X Expr
	}

	// Empty is a semicolon alone.
	Empty struct{ Span }

	// If is if (Cond) Then else Else.
	If struct {
		Span
		Cond Expr
		Then Stmt
		Else Stmt // or nil
	}

	// While is while (Cond) Body.
	While struct {
		Span
		Cond Expr
		Body Stmt
	}

	// Do is do Body while (Cond);.
	Do struct {
		Span
		Body Stmt
		Cond Expr
	}

	// For is for (Init Cond; Step) Body.
	For struct {
		Span
		Init Stmt // a Declaration, an ExprStmt, Empty, or Bad for all three clauses
		Cond Expr // or nil
		Step Expr // or nil
		Body Stmt
	}

	// Switch is switch (Value) Body.
	Switch struct {
		Span
		Value Expr
		Body  Stmt
	}

	// Case is case Value: Body. As in C, the label holds only the one statement after it.
	Case struct {
		Span
		Value Expr
		Body  Stmt
	}

	// Default is default: Body.
	Default struct {
		Span
		Body Stmt
	}

	// Break is break;.
	Break struct{ Span }

	// Continue is continue;.
	Continue struct{ Span }

	// Return is return Value;.
	Return struct {
		Span
		Value Expr // or nil
	}
)

func (*Block) stmt()    {}
func (*ExprStmt) stmt() {}
func (*Empty) stmt()    {}
func (*If) stmt()       {}
func (*While) stmt()    {}
func (*Do) stmt()       {}
func (*For) stmt()      {}
func (*Switch) stmt()   {}
func (*Case) stmt()     {}
func (*Default) stmt()  {}
func (*Break) stmt()    {}
func (*Continue) stmt() {}
func (*Return) stmt()   {}
