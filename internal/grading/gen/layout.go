package gen

import (
	"math/rand/v2"
	"slices"
	"strings"

	"example.com/minic/internal/grammar/cfg"
)

// words holds the lexemes to choose from: for a literal by its class, and for a name by what it names.
var words = map[string][]string{
	"variable": strings.Fields("count total size next left right value sum i j n x y"),
	"function": strings.Fields("update find reset average compare print_all swap next_item"),
	"tag":      strings.Fields("node point entry queue"),

	"INTEGER":   strings.Fields("0 0 1 1 2 3 8 10 42 100 0x1F 017 5u 64L"),
	"REAL":      strings.Fields("0.5 1.0 3.14 2e3 .25 1.5f"),
	"CHARACTER": {`'a'`, `'0'`, `' '`, `'\n'`, `'\0'`, `'\''`},
	"STRING":    {`"done"`, `"%d\n"`, `"yes, or no"`, `"a \"word\""`, `""`},
}

// A layout spells derivations as a person would lay them out. It works from the derivation and not
// from the syntax tree, which forgets parentheses and trailing commas.
type layout struct {
	strings.Builder
	grammar *cfg.Grammar
	random  *rand.Rand
	indent  int
	gap     string // what goes before the next token
}

func (l *layout) external(t *cfg.Tree) {
	if l.Len() > 0 {
		l.WriteString("\n")
	}
	l.gap = ""
	l.tree(t)
	l.WriteString("\n")
}

func (l *layout) newLine() { l.gap = "\n" + strings.Repeat("    ", l.indent) }

func (l *layout) tree(t *cfg.Tree) {
	head := l.grammar.Name(t.Symbol)
	for i, child := range t.Children {
		switch name := l.grammar.Name(child.Symbol); {
		case l.grammar.IsTerminal(child.Symbol):
			l.token(t, i)
		case name == "item" || name == "field":
			l.indented(child)
		case head == "stmt" && name == "stmt" && l.grammar.Name(child.Children[0].Symbol) != "block":
			l.indented(child)
			l.newLine()
		default:
			l.tree(child)
		}
	}
}

func (l *layout) indented(t *cfg.Tree) {
	l.indent++
	l.newLine()
	l.tree(t)
	l.indent--
}

// token writes the i-th child of a node.
func (l *layout) token(parent *cfg.Tree, i int) {
	head, body := l.grammar.Name(parent.Symbol), l.grammar.Names(l.grammar.Rules[parent.Rule].Body)
	text := body[i]
	switch {
	case text == "IDENT" && i > 0 && body[i-1] == "struct":
		text = l.choose("tag")
	case text == "IDENT" && slices.Contains(body, "("):
		text = l.choose("function")
	case text == "IDENT":
		text = l.choose("variable")
	case words[text] != nil:
		text = l.choose(text)
	}

	suffix := (head == "postfix" || head == "signature") && i > 0 && body[i] != "IDENT" || head == "dimension"
	closesList := text == "}" && head == "initializer"
	switch {
	case text == "}" && !closesList:
		l.newLine()
	case l.gap == " " && (suffix || closesList || text == ";" || text == "," || text == ")" || text == ":" && head == "stmt"):
		l.gap = ""
	}
	l.WriteString(l.gap + text)

	opens := text == "(" || text == "[" || text == "{" && head == "initializer" || text == "." || text == "->"
	if l.gap = " "; opens || head == "prefix_op" || head == "stars" || text == ")" && head == "cast" {
		l.gap = ""
	}
}

func (l *layout) choose(kind string) string { return words[kind][l.random.IntN(len(words[kind]))] }
