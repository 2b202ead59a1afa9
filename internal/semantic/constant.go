package semantic

import (
	"strconv"
	"strings"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/internal/semantic/types"
	"example.com/minic/lexer"
)

// A constant is what is known of a value before the program runs. Only integers are worked out.
type constant struct {
	number       int64
	isConstant   bool
	isKnown      bool // and it is number
	usesVariable bool // a const one, which C does not count as a constant, though compilers do where they must
}

func (v operand) isNullPointer() bool {
	return v.isKnown && v.number == 0 && (v.IsInteger() || v.Kind == types.Pointer && v.Elem.Kind == types.Void)
}

// convertedTo cuts a known value to the width of a type.
func (v operand) convertedTo(t *types.Type) operand {
	switch spare := 64 - 8*t.Size(); {
	case !t.IsInteger():
		v.isKnown = v.isKnown && t.Kind == types.Pointer
	case t.Kind == types.Bool:
		v.number = truth(v.number != 0)
	case t.IsUnsigned():
		v.number = int64(uint64(v.number) << spare >> spare)
	default:
		v.number = v.number << spare >> spare
	}
	if v.Type != nil && v.Kind == types.Pointer && !v.isKnown && types.Bool < t.Kind && t.Kind < types.Long {
		v.isConstant = false // no linker can cut an address short
	}
	v.Type = t
	return v
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

func foldPrefix(op lexer.Kind, v operand, t *types.Type) constant {
	switch op {
	case lexer.Minus:
		v.number = -v.number
	case lexer.Tilde:
		v.number = ^v.number
	case lexer.Not:
		v.number = truth(v.number == 0)
	}
	return v.convertedTo(t).constant
}

// fold works out a op b, whose type is t.
func fold(op lexer.Kind, a, b operand, t *types.Type) constant {
	if a.isKnown && (op == lexer.AndAnd && a.number == 0 || op == lexer.OrOr && a.number != 0) {
		return a.convertedTo(types.Basic(types.Bool)).constant
	}
	result := constant{isConstant: a.isConstant && b.isConstant, usesVariable: a.usesVariable || b.usesVariable}
	if (op == lexer.Slash || op == lexer.Percent) && t.IsInteger() && b.isKnown && b.number == 0 {
		return constant{}
	}
	if !a.isKnown || !b.isKnown || !a.IsInteger() || !b.IsInteger() {
		return result
	}
	common := types.Common(a.Type, b.Type)
	if op == lexer.Shl || op == lexer.Shr {
		common = t
	}
	x, y := a.convertedTo(common).number, b.convertedTo(common).number
	result.number, result.isKnown = calculate(op, x, y), !common.IsUnsigned() || x >= 0 && y >= 0
	return operand{constant: result}.convertedTo(t).constant
}

func calculate(op lexer.Kind, x, y int64) int64 {
	switch op {
	case lexer.Plus:
		return x + y
	case lexer.Minus:
		return x - y
	case lexer.Star:
		return x * y
	case lexer.Slash:
		return x / y
	case lexer.Percent:
		return x % y
	case lexer.And:
		return x & y
	case lexer.Or:
		return x | y
	case lexer.Xor:
		return x ^ y
	case lexer.Shl:
		return x << uint64(y)
	case lexer.Shr:
		return x >> uint64(y)
	case lexer.AndAnd, lexer.OrOr: // x did not decide it
		return truth(y != 0)
	case lexer.Equal, lexer.NotEqual:
		return truth((x == y) == (op == lexer.Equal))
	case lexer.Less, lexer.GreaterEqual:
		return truth((x < y) == (op == lexer.Less))
	}
	return truth((x > y) == (op == lexer.Greater))
}

func (c *checker) literal(n *ast.Literal) operand {
	switch n.Kind {
	case lexer.String:
		return c.stringOf(n)
	case lexer.Character:
		if text := unquote(n.Text); len(text) == 1 {
			return operand{Type: intType, constant: constant{number: int64(int8(text[0])), isConstant: true, isKnown: true}}
		}
		return operand{Type: intType, constant: bad.constant}
	case lexer.Real:
		kind := types.Double
		if strings.ContainsAny(n.Text, "fF") {
			kind = types.Float
		} else if strings.ContainsAny(n.Text, "lL") {
			kind = types.LongDouble
		}
		return operand{Type: types.Basic(kind), constant: bad.constant}
	}
	return c.integer(n)
}

// integer gives a number the first type that its suffix allows and that holds it. A decimal one stays signed.
func (c *checker) integer(n *ast.Literal) operand {
	digits := strings.TrimRight(n.Text, "uUlL")
	number, err := strconv.ParseUint(digits, 0, 64)
	if err != nil {
		c.fail(errors.BadOperand, n, "this number is too large for any integer type")
		return bad
	}
	suffix := strings.ToLower(n.Text[len(digits):])
	isUnsigned := strings.Contains(suffix, "u")
	kind := [...]types.Kind{types.Int, types.Long, types.LongLong}[min(strings.Count(suffix, "l"), 2)]
	for ; kind < types.UnsignedLongLong; kind++ {
		t := types.Basic(kind)
		bits := 8*t.Size() - truth(!t.IsUnsigned())
		if number>>bits == 0 && (t.IsUnsigned() == isUnsigned || !isUnsigned && digits[0] == '0') {
			break
		}
	}
	return operand{Type: types.Basic(kind), constant: constant{number: int64(number), isConstant: true, isKnown: true}}
}

// A string is an array of char, with room for the final zero.
func (c *checker) stringOf(parts ...*ast.Literal) operand {
	length := int64(1)
	for _, part := range parts {
		length += int64(len(unquote(part.Text)))
	}
	if c.strings[length] == nil {
		c.strings[length] = &types.Type{Kind: types.Array, Elem: types.Basic(types.Char), Length: length}
	}
	return operand{Type: c.strings[length], isLValue: true, isStatic: true}
}

// unquote returns the bytes of a string or a character constant.
func unquote(literal string) string {
	text := literal[min(1, len(literal)):max(len(literal)-1, min(1, len(literal)))]
	if !strings.Contains(text, `\`) {
		return text
	}
	out := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '\\' && i+1 < len(text) {
			i++
			switch b = text[i]; {
			case b == 'x':
				digits := len(text) - i - 1 - len(strings.TrimLeft(text[i+1:], "0123456789abcdefABCDEF"))
				n, _ := strconv.ParseUint(text[i+1:i+1+digits], 16, 8)
				b, i = byte(n), i+digits
			case '0' <= b && b <= '7':
				digits := min(len(text)-i-len(strings.TrimLeft(text[i:], "01234567")), 3)
				n, _ := strconv.ParseUint(text[i:i+digits], 8, 8)
				b, i = byte(n), i+digits-1
			case strings.IndexByte("abfnrtv", b) >= 0:
				b = "\a\b\f\n\r\t\v"[strings.IndexByte("abfnrtv", b)]
			}
		}
		out = append(out, b)
	}
	return string(out)
}
