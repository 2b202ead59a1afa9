package notation

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	yaccName = lazyPattern(`^[\pL\pN_.][\pL\pN_.-]*'*`)
	// Named references, and the _( ) around a translated alias, say nothing about the grammar.
	yaccNoise   = lazyPattern(`^(?:\[\s*[\w.-]+\s*\]|_\(|\))`)
	yaccLiteral = lazyPattern(`^(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+')`)
	// A string or a character in an action. Any other quote there is OCaml's, as in x' or 'a list.
	codeLiteral = lazyPattern(`^(?:"(?s:\\.|[^"\\]){0,1000}"|'(?:\\.[0-9a-fA-F]{0,3}|[^'\\\n])')`)
)

// scanYacc returns the tokens of the declarations and of the rules. It does not look at the code after them.
func (f *file) scanYacc(text string, ocaml bool) (sections [2][]token) {
	section := 0
	for pos := 0; pos < len(text); {
		rest := text[pos:]
		r, size := utf8.DecodeRuneInString(rest)
		add := func(kind tokenKind, spelling string) {
			sections[section] = append(sections[section], token{kind, spelling, spanOf(pos, pos+size)})
		}
		match := func(pattern *regexp.Regexp) bool {
			m := pattern.FindString(rest)
			size = max(size, len(m))
			return m != ""
		}
		switch {
		case isPasted(r):
			f.reportPasted(r, pos)
			size = len(firstLine(rest))
		case unicode.IsSpace(r), match(yaccNoise()):
		case strings.HasPrefix(rest, "%%"):
			if section, size = section+1, 2; section == 2 {
				return sections
			}
		case strings.HasPrefix(rest, "//"):
			size = len(firstLine(rest))
		case strings.HasPrefix(rest, "/*"):
			size = f.commentLength(text, pos, "*/")
		case strings.HasPrefix(rest, "(*"):
			size = f.commentLength(text, pos, "*)")
		case strings.HasPrefix(rest, "%{"):
			size = f.commentLength(text, pos, "%}")
		case r == '{' || strings.HasPrefix(rest, "%?{"):
			size = f.actionLength(text, pos, ocaml)
			add(action, "")
		case r == '<':
			size = f.tagLength(text, pos)
		case match(directivePattern()):
			add(directive, rest[:size])
		case match(yaccName()):
			add(bare, rest[:size])
		case match(yaccLiteral()):
			add(quoted, unescaper.Replace(rest[1:size-1]))
		default:
			add(punctuation, rest[:size])
		}
		pos += size
	}
	return sections
}

// actionLength returns the length of the code in braces at start. Braces in its strings and
// comments do not count.
func (f *file) actionLength(text string, start int, ocaml bool) int {
	depth := 0
	for pos := start; pos < len(text); pos++ {
		switch rest := text[pos:]; {
		case rest[0] == '{':
			depth++
		case rest[0] == '}':
			if depth--; depth == 0 {
				return pos + 1 - start
			}
		case rest[0] == '"' || rest[0] == '\'':
			pos += max(len(codeLiteral().FindString(rest))-1, 0)
		case ocaml && strings.HasPrefix(rest, "(*"):
			pos += f.commentLength(text, pos, "*)") - 1
		case !ocaml && strings.HasPrefix(rest, "/*"):
			pos += f.commentLength(text, pos, "*/") - 1
		case !ocaml && strings.HasPrefix(rest, "//"):
			pos += len(firstLine(rest))
		}
	}
	f.fail(spanOf(start, start+1), "this '{' is never closed")
	return len(text) - start
}

// tagLength returns the length of a type such as <vector<int>> or <int -> int>.
func (f *file) tagLength(text string, start int) int {
	depth := 0
	for pos := start; pos < len(text); pos++ {
		if text[pos] == '<' {
			depth++
		} else if text[pos] == '>' && text[pos-1] != '-' {
			if depth--; depth == 0 {
				return pos + 1 - start
			}
		}
	}
	f.fail(spanOf(start, start+1), "this '<' starts a type that is never closed; as a terminal it needs quotes")
	return len(text) - start
}
