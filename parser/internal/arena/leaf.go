package arena

import (
	"example.com/minic/ast"
	"example.com/minic/lexer"
)

// Missing is how recovery respells a name or an operand that it had to make up.
const Missing = "<missing>"

// Ident makes the leaf for a name.
func (a *Arena) Ident(t lexer.Token) *ast.Ident {
	return a.ident.New(ast.Ident{Span: ast.Span(t.Span), Name: a.text(t)})
}

// Literal makes the leaf for a number, a character constant or a string.
func (a *Arena) Literal(t lexer.Token) *ast.Literal {
	return a.literal.New(ast.Literal{Span: ast.Span(t.Span), Kind: t.Kind, Text: a.text(t)})
}

// Operand makes the leaf for a name that is used as a value. One that is missing is Bad.
func (a *Arena) Operand(t lexer.Token) ast.Expr {
	if a.ident.discards { // the commonest node is worth a test that the compiler can inline
		return nil
	}
	return a.operand(t)
}

func (a *Arena) operand(t lexer.Token) ast.Expr {
	if t.Start == t.End {
		return a.Skipped(t)
	}
	return a.Ident(t)
}

// Skipped makes the Bad node for an error token.
func (a *Arena) Skipped(t lexer.Token) *ast.Bad {
	return a.Bad.New(ast.Bad{Span: ast.Span(t.Span), Text: a.Source[t.Start:t.End]})
}

func (a *Arena) text(t lexer.Token) string {
	if a.Respelt != nil {
		if text, ok := a.Respelt[t]; ok {
			return text
		}
	}
	return a.Source[t.Start:t.End]
}
