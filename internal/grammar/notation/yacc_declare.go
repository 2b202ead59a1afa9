package notation

import (
	"slices"
	"strconv"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/text/spelling"
)

var (
	// These change the table.
	grammarDirectives = strings.Fields("%token %left %right %nonassoc %precedence %start %term %binary %no-default-prec %default-prec")
	// These are about code, types and files.
	codeDirectives = strings.Fields(`%type %nterm %union %code %define %defines %header %debug %destructor %printer %error-verbose
		%expect %expect-rr %file-prefix %fixed-output-files %glr-parser %initial-action %language %lex-param %parse-param %param
		%locations %name-prefix %no-lines %nondeterministic-parser %output %pure-parser %require %skeleton %token-table %verbose
		%yacc %ident %parameter %attribute %on-error-reduce`)
)

// declaration reads one directive, and returns the tokens after it.
func (y *yaccReader) declaration(tokens []token) []token {
	name, end := tokens[0], 1
	for end < len(tokens) && tokens[end].kind != directive && !tokens[end].is(";") && !startsRule(tokens[end:]) {
		end++
	}
	switch {
	case name.is(";"):
		return tokens[1:]
	case name.kind != directive:
		y.fail(name.span, "expected a directive such as %%token; the rules come after %%%%")
	case slices.Contains(grammarDirectives, name.text):
		y.declare(name, tokens[1:end])
	case name.text == "%define" && end > 2 && tokens[1].text == "lr.type" && strings.Trim(tokens[2].text, `"`) != "lalr":
		y.warn(errors.GrammarDoubtful, name.span, "lr.type is not read here; --method chooses the table, and lr1 is the canonical one")
	case !slices.Contains(codeDirectives, name.text):
		y.unknownDirective(name)
	}
	return tokens[end:]
}

// unknownDirective refuses a misspelt directive that would change the table. Any other may belong to
// one of Yacc's many relatives.
func (y *yaccReader) unknownDirective(name token) {
	for _, known := range grammarDirectives {
		if spelling.Within(strings.ToLower(name.text), known, min(len(known)/3, 2)) {
			y.fail(name.span, "unknown directive '%s'; did you mean %s?", name.text, known)
			return
		}
	}
	y.warn(errors.GrammarDoubtful, name.span, "the directive '%s' is not known, and is skipped", name.text)
}

func (y *yaccReader) declare(name token, args []token) {
	declaresTokens := name.text == "%token" || name.text == "%term"
	var symbols []token
	for _, t := range args {
		last := len(symbols) - 1
		switch number, err := strconv.ParseUint(t.text, 0, 64); {
		case t.kind == tag, t.is(","):
		case !t.isSymbol():
			y.misplaced(t)
			return
		case err == nil && last >= 0:
			if number == 0 {
				y.end = identity(symbols[last])
			}
		case declaresTokens && t.text[0] == '"' && last >= 0 && symbols[last].text[0] != '"':
			y.alias(identity(symbols[last]), t.text)
			fallthrough
		default:
			symbols = append(symbols, t)
		}
	}
	switch {
	case strings.HasSuffix(name.text, "default-prec"):
		y.noDefaultPrec = name.text == "%no-default-prec"
	case declaresTokens:
		y.declared = append(y.declared, symbols...)
	case len(symbols) == 0:
		y.fail(name.span, "expected a symbol after '%s'", name.text)
	case name.text == "%start":
		for _, t := range symbols {
			y.addStart(t)
		}
	case name.text == "%binary":
		y.levels = append(y.levels, level{cfg.NonAssoc, symbols})
	default:
		y.levels = append(y.levels, level{cfg.Assoc(name.text), symbols})
	}
}

// alias gives a token its string. As in Bison, each keeps its first partner.
func (y *yaccReader) alias(name, text string) {
	if y.aliases[name] == "" && y.owners[text] == "" {
		y.aliases[name], y.owners[text] = text, name
	}
}
