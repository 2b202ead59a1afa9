package lexer

// A Span is the bytes of a source text from Start up to, but not including, End.
type Span struct{ Start, End int32 }

// A Token is a kind and a place. Its text stays in the source, which keeps it at 12 bytes.
type Token struct {
	Kind Kind
	Span
}

// Kind says what a token is. The numbers may change between releases; the names do not.
type Kind uint8

// The kinds of token.
const (
	EOF      Kind = iota
	Illegal       // malformed text; FlawOf says what is wrong with it
	Reserved      // a keyword of C that MiniC leaves out
	Error         // never scanned: panic mode puts it in place of the text it skips

	Ident
	Integer
	Real
	Character
	String

	Void
	Bool
	Char
	Short
	Int
	Long
	Float
	Double
	Signed
	Unsigned
	Const
	Static
	Extern
	Struct

	If
	Else
	While
	Do
	For
	Switch
	Case
	Default
	Break
	Continue
	Return
	Sizeof

	LParen
	RParen
	LBracket
	RBracket
	LBrace
	RBrace
	Semicolon
	Comma
	Colon
	Question
	Dot
	Arrow
	Inc
	Dec
	Not
	Tilde

	OrOr
	AndAnd
	Or
	Xor
	And
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	Shl
	Shr
	Plus
	Minus
	Star
	Slash
	Percent

	Assign
	PlusAssign
	MinusAssign
	StarAssign
	SlashAssign
	PercentAssign
	AndAssign
	OrAssign
	XorAssign
	ShlAssign
	ShrAssign

	kinds
)

var kindNames = [kinds]string{
	EOF: "$", Illegal: "ILLEGAL", Reserved: "RESERVED", Error: "error",

	Ident: "IDENT", Integer: "INTEGER", Real: "REAL", Character: "CHARACTER", String: "STRING",

	Void: "void", Bool: "bool", Char: "char", Short: "short", Int: "int", Long: "long",
	Float: "float", Double: "double", Signed: "signed", Unsigned: "unsigned",
	Const: "const", Static: "static", Extern: "extern", Struct: "struct",

	If: "if", Else: "else", While: "while", Do: "do", For: "for", Switch: "switch", Case: "case",
	Default: "default", Break: "break", Continue: "continue", Return: "return", Sizeof: "sizeof",

	LParen: "(", RParen: ")", LBracket: "[", RBracket: "]", LBrace: "{", RBrace: "}",
	Semicolon: ";", Comma: ",", Colon: ":", Question: "?", Dot: ".", Arrow: "->",
	Inc: "++", Dec: "--", Not: "!", Tilde: "~",

	OrOr: "||", AndAnd: "&&", Or: "|", Xor: "^", And: "&", Equal: "==", NotEqual: "!=",
	Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=", Shl: "<<", Shr: ">>",
	Plus: "+", Minus: "-", Star: "*", Slash: "/", Percent: "%",

	Assign: "=", PlusAssign: "+=", MinusAssign: "-=", StarAssign: "*=", SlashAssign: "/=",
	PercentAssign: "%=", AndAssign: "&=", OrAssign: "|=", XorAssign: "^=",
	ShlAssign: "<<=", ShrAssign: ">>=",
}

// String returns the kind's name in the grammar: the spelling of a keyword or an operator,
// or a class such as IDENT.
func (k Kind) String() string {
	if k >= kinds {
		return kindNames[Illegal]
	}
	return kindNames[k]
}

// IsKeyword reports whether k is one of MiniC's keywords.
func (k Kind) IsKeyword() bool { return Void <= k && k <= Sizeof }

// IsSpecifier reports whether k can start a type, and so a declaration.
func (k Kind) IsSpecifier() bool { return Void <= k && k <= Struct }

// IsAssignment reports whether k is = or a compound assignment such as +=.
func (k Kind) IsAssignment() bool { return Assign <= k && k <= ShrAssign }

// Precedence says how tightly k binds as an infix operator, from 1 for the comma to 13 for * / %.
// It is 0 for any other token.
func (k Kind) Precedence() int { return int(precedence[k]) }

var precedence = [256]uint8{
	Comma: 1,

	Assign: 2, PlusAssign: 2, MinusAssign: 2, StarAssign: 2, SlashAssign: 2, PercentAssign: 2,
	AndAssign: 2, OrAssign: 2, XorAssign: 2, ShlAssign: 2, ShrAssign: 2,

	Question: 3,
	OrOr:     4,
	AndAnd:   5,
	Or:       6,
	Xor:      7,
	And:      8,
	Equal:    9, NotEqual: 9,
	Less: 10, LessEqual: 10, Greater: 10, GreaterEqual: 10,
	Shl: 11, Shr: 11,
	Plus: 12, Minus: 12,
	Star: 13, Slash: 13, Percent: 13,
}
