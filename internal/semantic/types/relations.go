package types

import "slices"

// Decay returns the type of an expression's value: an array becomes a pointer to its first element, a
// function a pointer to itself, and const is dropped.
func (t *Type) Decay() *Type {
	switch t.Kind {
	case Array:
		return PointerTo(t.Elem)
	case Function:
		return PointerTo(t)
	}
	return t.WithConst(false)
}

// Promote applies the integer promotions: what is narrower than int becomes int.
func Promote(t *Type) *Type {
	if t.IsInteger() && t.Kind < Int {
		return Basic(Int)
	}
	return t
}

// Common applies the usual arithmetic conversions: the higher rank wins, and is unsigned if it
// cannot hold all values of the other.
func Common(a, b *Type) *Type {
	low, high := min(a.Kind, b.Kind), max(a.Kind, b.Kind, Int)
	if high == LongLong && low == UnsignedLong {
		high = UnsignedLongLong
	}
	return Basic(high)
}

// Compatible reports whether two declarations of one name may have these types.
func Compatible(a, b *Type) bool {
	for ; a != nil; a, b = a.Elem, b.Elem {
		switch {
		case a.Kind == Unknown || b.Kind == Unknown:
			return true
		case a.Kind != b.Kind || a.Const != b.Const,
			a.Record != b.Record && (a.Record.Tag != b.Record.Tag || !a.Record.InDoubt && !b.Record.InDoubt),
			a.Length >= 0 && b.Length >= 0 && a.Length != b.Length,
			a.Kind == Function && !parametersAgree(a, b):
			return false
		}
	}
	return true
}

func parametersAgree(a, b *Type) bool {
	if a.Prototype && b.Prototype {
		return a.Variadic == b.Variadic && slices.EqualFunc(a.Params, b.Params, Compatible)
	}
	// A call without a prototype widens its arguments, so no parameter may be narrow.
	return !slices.ContainsFunc(slices.Concat(a.Params, b.Params), func(p *Type) bool { return p.Kind == Float || Promote(p) != p })
}

// Composite returns whichever of two compatible types says more.
func Composite(earlier, later *Type) *Type {
	if later.Kind == Array && later.Length == NoLength || later.Kind == Function && !later.Prototype {
		return earlier
	}
	return later
}

// PointToSame reports whether two pointers differ at most in a const on what they point to.
func PointToSame(a, b *Type) bool {
	return Compatible(a.Elem.WithConst(false), b.Elem.WithConst(false))
}

// A Fit says how well a value goes into a place.
type Fit uint8

// The degrees of fit.
const (
	Fits     Fit = iota
	Doubtful     // C forbids it, but compilers only warn
	Misfit
)

// Assignable is the rule for =, and so for arguments, returns and initializers. from has decayed.
func Assignable(to, from *Type, isNullPointer bool) Fit {
	switch {
	case to.Kind == Unknown || from.Kind == Unknown, to.IsArithmetic() && from.IsArithmetic(),
		to.Kind == Bool && from.Kind == Pointer, to.Kind == Pointer && isNullPointer,
		to.Kind == Struct && Compatible(to.WithConst(false), from):
		return Fits
	case to.Kind == Pointer && from.Kind == Pointer:
		matches := PointToSame(to, from) || to.Elem.Kind == Void || from.Elem.Kind == Void
		if matches && (to.Elem.Const || !from.Elem.Const) {
			return Fits
		}
		return Doubtful
	case to.Kind == Pointer && from.IsInteger(), to.IsInteger() && from.Kind == Pointer:
		return Doubtful
	}
	return Misfit
}
