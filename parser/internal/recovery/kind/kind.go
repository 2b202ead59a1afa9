// Package kind names the sets of tokens that recovery speaks of.
package kind

import (
	"math"
	"slices"

	"example.com/minic/lexer"
)

// A Set is some kinds of token.
type Set []lexer.Kind

// Has reports whether k is in the set.
func (s Set) Has(k lexer.Kind) bool { return slices.Contains(s, k) }

// The sets.
var (
	Openers  = Set{lexer.LParen, lexer.LBracket, lexer.LBrace}
	Closers  = Set{lexer.RParen, lexer.RBracket, lexer.RBrace}
	Operands = Set{lexer.Ident, lexer.Integer, lexer.Real, lexer.Character, lexer.String}

	// Separators end an operand without being an operator.
	Separators  = Set{lexer.RParen, lexer.Semicolon, lexer.Colon, lexer.Comma}
	Comparisons = Set{lexer.Equal, lexer.NotEqual, lexer.Less, lexer.LessEqual, lexer.Greater, lexer.GreaterEqual}
	Prefixes    = Set{lexer.Plus, lexer.Minus, lexer.Not, lexer.Tilde, lexer.Star, lexer.And, lexer.Inc, lexer.Dec}
	Suffixes    = Set{lexer.LBracket, lexer.Dot, lexer.Arrow, lexer.Inc, lexer.Dec}

	// WithHeader are the keywords that parentheses and a body follow.
	WithHeader = Set{lexer.If, lexer.While, lexer.For, lexer.Switch}
	// WithBody start a statement that holds another.
	WithBody = append(Set{lexer.Do, lexer.Case, lexer.Default}, WithHeader...)
	// StatementWords are the keywords of statements, as opposed to those of types and sizeof.
	StatementWords = append(Set{lexer.Else, lexer.Break, lexer.Continue, lexer.Return}, WithBody...)

	Keywords   = where(lexer.Kind.IsKeyword)
	Specifiers = where(lexer.Kind.IsSpecifier)
)

func where(has func(lexer.Kind) bool) (s Set) {
	for k := range lexer.Kind(math.MaxUint8) {
		if has(k) {
			s = append(s, k)
		}
	}
	return s
}

// CloserOf returns the partner of an opening bracket.
func CloserOf(opener lexer.Kind) lexer.Kind { return Closers[slices.Index(Openers, opener)] }

// IsBinary is true of || and of the operators that bind more tightly.
func IsBinary(k lexer.Kind) bool { return k.Precedence() >= lexer.OrOr.Precedence() }

// IsOperator is true of every prefix, infix and suffix operator but the comma and the brackets.
func IsOperator(k lexer.Kind) bool {
	return k.Precedence() > lexer.Comma.Precedence() || Prefixes.Has(k) || k == lexer.Dot || k == lexer.Arrow
}

// HasOneSpelling is true of a keyword, an operator or punctuation.
func HasOneSpelling(k lexer.Kind) bool {
	return !Operands.Has(k) && !Set{lexer.EOF, lexer.Illegal, lexer.Reserved, lexer.Error}.Has(k)
}

// Braces returns what a token adds to the depth of braces: 1, -1 or 0.
func Braces(k lexer.Kind) int {
	switch k {
	case lexer.LBrace:
		return 1
	case lexer.RBrace:
		return -1
	}
	return 0
}

// Parens is [Braces] for parentheses and square brackets.
func Parens(k lexer.Kind) int {
	switch k {
	case lexer.LParen, lexer.LBracket:
		return 1
	case lexer.RParen, lexer.RBracket:
		return -1
	}
	return 0
}

// OpenBraces counts the '{' among some tokens, less the '}'.
func OpenBraces(tokens []lexer.Token) (n int) {
	for _, t := range tokens {
		n += Braces(t.Kind)
	}
	return n
}

// Quote names a kind in a message.
func Quote(k lexer.Kind) string { return "'" + k.String() + "'" }
