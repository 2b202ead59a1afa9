package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

var (
	// These are the empty string wherever they stand.
	emptyWords = []string{"ε", "ϵ", "λ", "eps", "epsilon"}
	// These are when they are a whole alternative. The last three are the Symbol font's.
	emptyLookAlikes = []string{"ɛ", "є", "ԑ", "ꞓ", "∈", "∊", "⋲", "varepsilon", "epsilion", "epislon", "épsilon", "\uF065", "\uF06C", "\uF0CE"}
	// These often stand for it, and often for a token, so they stay terminals and get a warning.
	emptyNames = []string{"lambda", "lamda", "empty", "nothing", "vide", "leer"}
	emptySigns = []string{"null", "nil", "none", "e", "^", "#", "@", "~", "_", "?", "$", "€", "£", "∧", "∅", "ø", "φ", "ξ", "<>", "()", "{}", "-", "□", "\uFFFD", "<null>", "<nil>"}
)

// SpellsEmpty reports whether a word on its own is a way to write ε, such as ɛ, EPSILON or $\lambda$.
func SpellsEmpty(word string) bool {
	if word == "Ε" { // a capital epsilon is a mistyped E
		return false
	}
	word = strings.ToLower(norm.NFKC.String(word))
	core := strings.TrimLeft(word, `<⟨$\#%&`)
	if core != word {
		core = strings.TrimRight(core, ">⟩$;")
	}
	return slices.Contains(emptyWords, core) || slices.Contains(emptyLookAlikes, core) ||
		core != word && (core == "lambda" || core == "empty") || word == "(empty)"
}

func (t token) meansEmpty() bool { return t.kind == bare && slices.Contains(emptyWords, t.text) }

// settleEmpty reads the other spellings of ε, and warns where a terminal may have been meant, or ε.
func (f *file) settleEmpty() {
	isFree, uses := f.freeSymbols(), f.uses()
	for i, r := range f.rules {
		if len(r.body) == 2 && isFree(r.body[0]) && slices.Contains([]string{"empty string", "empty word", "null string"}, strings.ToLower(r.body[0].text+" "+r.body[1].text)) {
			f.doubt(r.body[0], "this is taken as two terminals; write ε if it is the empty string")
		}
		if len(r.body) != 1 {
			for _, t := range r.body {
				if isFree(t) && t.meansEmpty() {
					f.doubt(t, "'%s' is taken as the empty string, so it adds nothing here; as a terminal it needs quotes", t.text)
				} else if first, _ := utf8.DecodeRuneInString(t.text); isFree(t) && SpellsEmpty(t.text) && (unicode.IsLetter(first) || t.text != string(first)) {
					f.doubt(t, "'%s' is not a whole alternative, so it is taken as a terminal; remove it if it is the empty string", t.text)
				}
			}
			continue
		}
		switch t := r.body[0]; {
		case !isFree(t) || t.meansEmpty():
		case t.text == "∈" && uses.alone[r.head.text].hasAny("∉ ∋ ⊂ ⊆ ⊃ ⊇ ∪ ∩ = ≠ < ≤"): // relop -> = | ∈
			f.doubt(t, "'∈' is taken as a terminal, like the relations beside it; for the empty string write ε")
		case SpellsEmpty(t.text):
			if f.rules[i].body = nil; uses.inLonger[t.text] || t.text == "∈" && !uses.hasLonger[r.head.text] {
				f.doubt(t, "'%s' is taken as the empty string here; as a terminal it needs quotes", t.text)
			}
		case uses.mayBeEmpty(t.text, r.head.text):
			f.doubt(t, "'%s' is taken as a terminal; write ε if it is the empty string, or put it in quotes if it is not", t.text)
		}
	}
}

type nameSet map[string]bool

func (s nameSet) hasAny(names string) bool {
	return slices.ContainsFunc(strings.Fields(names), func(name string) bool { return s[name] })
}

// uses records where the symbols of a grammar stand.
type uses struct {
	alone     map[string]nameSet // for each head, the symbols that are a whole alternative
	anywhere  nameSet
	inLonger  nameSet // the symbols that stand with others
	hasLonger nameSet // the heads of those alternatives
	hasEmpty  bool
}

func (f *file) uses() uses {
	u := uses{map[string]nameSet{}, nameSet{}, nameSet{}, nameSet{}, false}
	for _, r := range f.rules {
		u.hasEmpty = u.hasEmpty || len(r.body) == 0 || len(r.body) == 1 && r.body[0].meansEmpty()
		if u.alone[r.head.text] == nil {
			u.alone[r.head.text] = nameSet{}
		}
		for _, t := range r.body {
			if u.anywhere[t.text] = true; len(r.body) == 1 {
				u.alone[r.head.text][t.text] = true
			} else {
				u.inLonger[t.text], u.hasLonger[r.head.text] = true, true
			}
		}
	}
	return u
}

// mayBeEmpty reports whether a terminal that is a whole alternative could stand for ε.
func (u uses) mayBeEmpty(word, head string) bool {
	word, written := strings.ToLower(word), word
	switch {
	case slices.Contains(emptyNames, word):
		return true
	case u.hasEmpty || u.inLonger[written] || written == "E":
		return false
	case word == "-":
		return u.hasLonger[head] && len(u.alone[head]) == 1
	case word == "e": // but not in a list of letters
		return !u.anywhere["d"] && !u.alone[head]["E"]
	}
	return slices.Contains(emptySigns, word) && !u.alone[head].hasAny("true TRUE * /")
}
