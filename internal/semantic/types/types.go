// Package types has C's types, as far as MiniC can write them, and the relations between them.
//
// Start reading at [Type], then relations.go. Sizes are those of 64-bit Linux.
package types

import (
	"strconv"
	"strings"
)

// A Kind is a basic type, or a way to build one type from others.
type Kind uint8

// The kinds. The arithmetic ones are in the order of their rank.
const (
	Unknown Kind = iota // of a bad expression or a macro. It fits everywhere, so no error follows from it.
	Void
	Bool
	Char
	SignedChar
	UnsignedChar
	Short
	UnsignedShort
	Int
	UnsignedInt
	Long
	UnsignedLong
	LongLong
	UnsignedLongLong
	Float
	Double
	LongDouble
	Pointer
	Array
	Function
	Struct
)

// The lengths of an array that are not numbers.
const (
	NoLength       = -1 // int a[]
	VariableLength = -2 // int a[n]
	SomeLength     = -3 // a constant that we cannot work out, such as a macro
)

// A Type is never changed once it is made.
type Type struct {
	Kind   Kind
	Const  bool
	Elem   *Type // what a pointer points to, an array holds or a function returns
	Length int64

	Params    []*Type
	Prototype bool // the parameters are known; not so in int f();
	Variadic  bool

	Record *Record
}

// A Record is what all uses of one struct share. It is filled in when the definition is read.
type Record struct {
	Tag      string
	Fields   []Field
	Complete bool
	InDoubt  bool // it may have other fields than those that were read

	index       map[string]int
	size, align int64
	hasConst    bool
}

// A Field is a member of a struct.
type Field struct {
	Name string
	Type *Type
}

// The commonest types are made only once.
var basics, basicPointers [Pointer]Type

func init() {
	for k := range basics {
		basics[k], basicPointers[k] = Type{Kind: Kind(k)}, Type{Kind: Pointer, Elem: &basics[k]}
	}
}

// Basic returns the type of a kind before Pointer.
func Basic(k Kind) *Type { return &basics[k] }

// PointerTo returns the type of a pointer.
func PointerTo(t *Type) *Type {
	if t.Kind < Pointer && !t.Const {
		return &basicPointers[t.Kind]
	}
	return &Type{Kind: Pointer, Elem: t}
}

// WithConst returns t with or without const.
func (t *Type) WithConst(isConst bool) *Type {
	if t.Const == isConst || t.Kind == Unknown {
		return t
	}
	other := *t
	other.Const = isConst
	return &other
}

// IsInteger is true of the types from bool to unsigned long long.
func (t *Type) IsInteger() bool { return Bool <= t.Kind && t.Kind <= UnsignedLongLong }

// IsArithmetic is true of the integer and the floating types.
func (t *Type) IsArithmetic() bool { return Bool <= t.Kind && t.Kind <= LongDouble }

// IsScalar is true of what can be compared with 0.
func (t *Type) IsScalar() bool { return t.IsArithmetic() || t.Kind == Pointer }

// IsCharacter is true of the three kinds of char.
func (t *Type) IsCharacter() bool { return Char <= t.Kind && t.Kind <= UnsignedChar }

// IsUnsigned is true of the integer types that have no negative values.
func (t *Type) IsUnsigned() bool {
	return t.Kind == Bool || strings.HasPrefix(names[min(t.Kind, Pointer)], "unsigned")
}

// IsIncomplete reports whether the size of t is not known at this point of the program.
func (t *Type) IsIncomplete() bool {
	return t.Kind == Void || t.Kind == Array && t.Length == NoLength || t.Kind == Struct && !t.Record.Complete && !t.Record.InDoubt
}

// HasVariableLength reports whether t is an array whose size is known only at run time.
func (t *Type) HasVariableLength() bool {
	for ; t.Kind == Array; t = t.Elem {
		if t.Length == VariableLength {
			return true
		}
	}
	return false
}

// IsReadOnly reports whether t, or any part of it, is const.
func (t *Type) IsReadOnly() bool {
	for t.Kind == Array {
		t = t.Elem
	}
	return t.Const || t.Kind == Struct && t.Record.hasConst
}

// Field returns the place of a field in Fields.
func (r *Record) Field(name string) (int, bool) {
	i, ok := r.index[name]
	return i, ok
}

// Add appends a field, and lays it out.
func (r *Record) Add(f Field) {
	if r.index == nil {
		r.index, r.align = map[string]int{}, 1
	}
	r.index[f.Name], r.Fields, r.hasConst = len(r.Fields), append(r.Fields, f), r.hasConst || f.Type.IsReadOnly()
	if size, align := f.Type.layout(); size == 0 || r.size < 0 {
		r.size = -1
	} else {
		r.size, r.align = roundUp(r.size, align)+size, max(r.align, align)
	}
}

// Size returns sizeof t, or 0 if we cannot work it out.
func (t *Type) Size() int64 {
	size, _ := t.layout()
	return size
}

func (t *Type) layout() (size, align int64) {
	const largest = 1 << 40
	switch {
	case t.Kind <= Pointer:
		size = [...]int64{0, 1, 1, 1, 1, 1, 2, 2, 4, 4, 8, 8, 8, 8, 4, 8, 16, 8}[t.Kind]
		return size, size
	case t.Kind == Array && t.Length > 0:
		if size, align = t.Elem.layout(); size < largest/t.Length {
			return size * t.Length, align
		}
	case t.Kind == Struct && !t.Record.InDoubt && 0 < t.Record.size && t.Record.size < largest:
		return roundUp(t.Record.size, t.Record.align), t.Record.align
	}
	return 0, 0
}

func roundUp(n, unit int64) int64 { return (n + unit - 1) / unit * unit }

var names = [...]string{
	"unknown", "void", "bool", "char", "signed char", "unsigned char", "short", "unsigned short", "int", "unsigned int",
	"long", "unsigned long", "long long", "unsigned long long", "float", "double", "long double", "",
}

// String writes the type as C does: a declaration without its name, such as int (*)[3].
func (t *Type) String() string {
	declarator := ""
	for ; t.Elem != nil; t = t.Elem {
		if t.Kind != Pointer && strings.HasPrefix(declarator, "*") {
			declarator = "(" + declarator + ")"
		}
		switch {
		case t.Kind == Pointer:
			declarator = "*" + declarator
		case t.Kind == Function:
			declarator += "(" + t.parameterList() + ")"
		case t.Length >= 0:
			declarator += "[" + strconv.FormatInt(t.Length, 10) + "]"
		default:
			declarator += map[int64]string{NoLength: "[]", VariableLength: "[*]", SomeLength: "[?]"}[t.Length]
		}
	}
	base := names[min(t.Kind, Pointer)]
	if t.Kind == Struct {
		base = "struct " + t.Record.Tag
	}
	if t.Const {
		base = "const " + base
	}
	if declarator != "" && declarator[0] != '[' {
		base += " "
	}
	return base + declarator
}

func (t *Type) parameterList() string {
	const most = 20
	var params []string
	for _, p := range t.Params[:min(len(t.Params), most)] {
		params = append(params, p.String())
	}
	if t.Variadic || len(t.Params) > most {
		params = append(params, "...")
	}
	if t.Prototype && params == nil {
		return "void"
	}
	return strings.Join(params, ", ")
}
