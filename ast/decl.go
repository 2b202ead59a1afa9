package ast

import "example.com/minic/lexer"

type (
	// A Function is a definition: int f(int n) { … }.
	Function struct {
		Span
		Type      *Type
		Signature *Signature
		Body      *Block
	}

	// A Declaration introduces variables and prototypes: int a, *b = 0, f(void);.
	Declaration struct {
		Span
		Type        *Type
		Declarators []Declarator
	}

	// A StructDef is struct point { int x, y; };.
	StructDef struct {
		Span
		Name   *Ident
		Fields []Field
	}

	// A Type is a run of specifiers. Only in a cast or a sizeof does it have stars of its own;
	// elsewhere they belong to each declarator.
	Type struct {
		Span
		Specifiers []*Specifier
		Stars      *Stars // or nil
	}

	// A Specifier is one word of a type, such as const or int, or struct with its tag.
	Specifier struct {
		Span
		Keyword lexer.Kind
		Tag     *Ident // nil unless Keyword is lexer.Struct
	}

	// Stars is a run of one or more * that make a pointer.
	Stars struct {
		Span
		Count int
	}

	// A Variable is *a[3] = {0}.
	Variable struct {
		Span
		Stars *Stars // or nil
		Name  *Ident
		Dims  []*Dimension
		Init  Expr // or nil
	}

	// A Dimension is [n], or [].
	Dimension struct {
		Span
		Size Expr // or nil
	}

	// A Signature is *f(int n).
	Signature struct {
		Span
		Stars  *Stars // or nil
		Name   *Ident
		Params []Parameter
	}

	// A Param is char *argv[]. The void of f(void) is a Param without a name.
	Param struct {
		Span
		Type  *Type
		Stars *Stars // or nil
		Name  *Ident // or nil
		Dims  []*Dimension
	}
)

func (*Function) decl()    {}
func (*Declaration) decl() {}
func (*StructDef) decl()   {}

func (*Declaration) stmt() {}
func (*StructDef) stmt()   {}

func (*Variable) declarator()  {}
func (*Signature) declarator() {}

func (*Declaration) field() {}
func (*Param) parameter()   {}
