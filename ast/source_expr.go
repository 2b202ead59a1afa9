package ast

import (
	"slices"

	"example.com/minic/lexer"
)

// How tightly each form of expression binds. An operand that binds less tightly than its place
// demands is put in parentheses.
var (
	commaLevel       = lexer.Comma.Precedence()
	assignLevel      = lexer.Assign.Precedence()
	conditionalLevel = lexer.Question.Precedence()
	castLevel        = lexer.Star.Precedence() + 1
	unaryLevel       = castLevel + 1
	postfixLevel     = castLevel + 2
)

func level(x Expr) int {
	switch x := x.(type) {
	case *Binary:
		return x.Op.Precedence()
	case *Conditional:
		return conditionalLevel
	case *Cast:
		return castLevel
	case *Prefix, *Sizeof:
		return unaryLevel
	case *Literal:
		if x.Kind == lexer.Integer || x.Kind == lexer.Real {
			return unaryLevel // 1.x and 0xe++ would be scanned as bad numbers
		}
	}
	return postfixLevel
}

// leftOperand returns the operand that x starts with, if any, and the level demanded of it.
func leftOperand(x Expr) (Expr, int) {
	switch x := x.(type) {
	case *Binary:
		if x.Op.IsAssignment() {
			return x.Left, assignLevel + 1
		}
		return x.Left, x.Op.Precedence()
	case *Conditional:
		return x.Cond, conditionalLevel + 1
	case *Postfix:
		return x.X, postfixLevel
	case *Index:
		return x.X, postfixLevel
	case *Member:
		return x.X, postfixLevel
	}
	return nil, 0
}

// expr prints x, or nothing for nil. It goes down the left operands in a loop, because no
// nesting limit bounds a+b+c+….
func (p *printer) expr(x Expr, demanded int) {
	type link struct {
		x             Expr
		parenthesized bool
	}
	var chain []link
	for x != nil {
		parenthesized := level(x) < demanded
		if parenthesized {
			p.text("(")
		}
		chain = append(chain, link{x, parenthesized})
		x, demanded = leftOperand(x)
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
		p.expr(x.Else, conditionalLevel)
	case *Prefix:
		p.text(x.Op.String())
		if inner, ok := x.X.(*Prefix); ok && sticks(x.Op, inner.Op) {
			p.text(" ")
		}
		p.expr(x.X, castLevel)
	case *Postfix:
		p.text(x.Op.String())
	case *Cast:
		p.around("(", x.Type, ")")
		p.expr(x.X, castLevel)
	case *Sizeof:
		if x.Type != nil {
			p.around("sizeof(", x.Type, ")")
		} else {
			p.text("sizeof ")
			p.expr(x.X, unaryLevel)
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
		p.expr(x.Right, assignLevel)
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
		p.expr(item, assignLevel)
	}
	p.text(closer)
}

// sticks reports whether two operators written together would be scanned differently, as - -x.
func sticks(a, b lexer.Kind) bool {
	return lexer.NewScanner(a.String()+b.String()).Next().Kind != a
}
