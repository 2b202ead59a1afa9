package ast

import (
	"slices"

	"example.com/minic/lexer"
)

// The precedence of each form of expression. An operand is put in parentheses if its precedence is
// lower than its position needs.
var (
	commaPrec       = lexer.Comma.Precedence()
	assignPrec      = lexer.Assign.Precedence()
	conditionalPrec = lexer.Question.Precedence()
	castPrec        = lexer.Star.Precedence() + 1
	unaryPrec       = castPrec + 1
	postfixPrec     = castPrec + 2
)

func precedence(x Expr) int {
	switch x := x.(type) {
	case *Binary:
		return x.Op.Precedence()
	case *Conditional:
		return conditionalPrec
	case *Cast:
		return castPrec
	case *Prefix, *Sizeof:
		return unaryPrec
	case *Literal:
		if x.Kind == lexer.Integer || x.Kind == lexer.Real {
			return unaryPrec // 1.x and 0xe++ would be scanned as bad numbers
		}
	}
	return postfixPrec
}

// leftOperand returns the operand that x starts with, if any, and the precedence that it needs.
func leftOperand(x Expr) (Expr, int) {
	switch x := x.(type) {
	case *Binary:
		if x.Op.IsAssignment() {
			return x.Left, assignPrec + 1
		}
		return x.Left, x.Op.Precedence()
	case *Conditional:
		return x.Cond, conditionalPrec + 1
	case *Postfix:
		return x.X, postfixPrec
	case *Index:
		return x.X, postfixPrec
	case *Member:
		return x.X, postfixPrec
	}
	return nil, 0
}

// expr prints x, in parentheses if its precedence is below minPrec, or nothing for nil. It follows
// the left operands in a loop, because no nesting limit bounds a+b+c+….
func (p *printer) expr(x Expr, minPrec int) {
	type link struct {
		x             Expr
		parenthesized bool
	}
	var chain []link
	for x != nil {
		parenthesized := precedence(x) < minPrec
		if parenthesized {
			p.text("(")
		}
		chain = append(chain, link{x, parenthesized})
		x, minPrec = leftOperand(x)
	}
	for _, link := range slices.Backward(chain) {
		p.afterLeftOperand(link.x)
		if link.parenthesized {
			p.text(")")
		}
	}
}

func (p *printer) afterLeftOperand(x Expr) {
	switch x := x.(type) {
	case *Bad:
		p.text(x.Text)
	case *Ident:
		p.text(x.Name)
	case *Literal:
		p.text(x.Text)
	case *Strings:
		join(p, x.Parts, " ")
	case *Binary:
		p.rightOperand(x)
	case *Conditional:
		p.around(" ? ", x.Then, " : ")
		p.expr(x.Else, conditionalPrec)
	case *Prefix:
		p.text(x.Op.String())
		if inner, ok := x.X.(*Prefix); ok && wouldMerge(x.Op, inner.Op) {
			p.text(" ")
		}
		p.expr(x.X, castPrec)
	case *Postfix:
		p.text(x.Op.String())
	case *Cast:
		p.around("(", x.Type, ")")
		p.expr(x.X, castPrec)
	case *Sizeof:
		if x.Type != nil {
			p.around("sizeof(", x.Type, ")")
		} else {
			p.text("sizeof ")
			p.expr(x.X, unaryPrec)
		}
	case *Call:
		p.list(x.Name.Name+"(", x.Args, ")")
	case *Index:
		p.around("[", x.Index, "]")
	case *Member:
		p.text(x.Op.String() + x.Name.Name)
	case *InitList:
		p.list("{", x.Items, "}")
	}
}

func (p *printer) rightOperand(x *Binary) {
	if x.Op != lexer.Comma {
		p.text(" ")
	}
	p.text(x.Op.String() + " ")
	if x.Op.IsAssignment() {
		p.expr(x.Right, assignPrec)
	} else {
		p.expr(x.Right, x.Op.Precedence()+1)
	}
}

func (p *printer) list(open string, items []Expr, closer string) {
	p.text(open)
	for i, item := range items {
		if i > 0 {
			p.text(", ")
		}
		p.expr(item, assignPrec)
	}
	p.text(closer)
}

// wouldMerge reports whether the scanner's longest match would join two operators that have no space
// between them: - -x must not be printed as --x.
func wouldMerge(a, b lexer.Kind) bool {
	return lexer.NewScanner(a.String()+b.String()).Next().Kind != a
}
