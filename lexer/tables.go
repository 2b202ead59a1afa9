package lexer

// The scanner's look-up tables, all derived from the spellings in kindNames.

// A class is what the first byte of a token says about it.
type class uint8

const (
	other class = iota
	space
	punctuation // always a whole token
	operator    // may be the start of a longer one
	quote
	letter
	digit
)

var classes = func() (table [256]class) {
	for i, members := range [...]string{
		space:       " \t\r\n\f\v",
		punctuation: "()[]{};,:?~",
		operator:    "+-*%&|^!<>=",
		quote:       `"'`,
		letter:      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_",
		digit:       "0123456789",
	} {
		for _, c := range members {
			table[c] = class(i)
		}
	}
	return table
}()

func inWord(c byte) bool  { return classes[c] >= letter }
func isDigit(c byte) bool { return '0' <= c && c <= '9' }
func isOctal(c byte) bool { return '0' <= c && c <= '7' }
func isHex(c byte) bool   { return isDigit(c) || 'a' <= c && c <= 'f' || 'A' <= c && c <= 'F' }

// oneByte gives the operator that a byte spells alone. extended[a][b] gives the one spelt as a
// and then b: extended[Shl][Assign] is ShlAssign. EOF stands for none.
var oneByte, extended = func() (one [256]Kind, longer [kinds][kinds]Kind) {
	bySpelling := map[string]Kind{}
	for k := LParen; k < kinds; k++ {
		bySpelling[kindNames[k]] = k
	}
	for spelling, k := range bySpelling {
		if last := len(spelling) - 1; last == 0 {
			one[spelling[0]] = k
		} else {
			longer[bySpelling[spelling[:last]]][bySpelling[spelling[last:]]] = k
		}
	}
	return one, longer
}()

var reservedWords = []string{
	"auto", "enum", "goto", "inline", "register", "restrict", "typedef", "union", "volatile",
}

type keyword struct {
	spelling string
	kind     Kind
}

// keywords holds the keywords by first byte, so most names are compared with none or one.
var keywords = func() (table [256][]keyword) {
	add := func(word string, k Kind) { table[word[0]] = append(table[word[0]], keyword{word, k}) }
	for k := Void; k.IsKeyword(); k++ {
		add(kindNames[k], k)
	}
	for _, word := range reservedWords {
		add(word, Reserved)
	}
	return table
}()

func wordKind(word string) Kind {
	if len(word) > 1 {
		for _, k := range keywords[word[0]] {
			if k.spelling == word {
				return k.kind
			}
		}
	}
	return Ident
}
