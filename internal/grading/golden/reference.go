package golden

import (
	"fmt"
	"strings"

	"example.com/minic/internal/language/agree"
	"example.com/minic/internal/report/tokenlist"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

// Reference makes a case of a program, with the goldens that minic itself gives: NAME.ast if it is
// valid and NAME.errors if not, and NAME.tokens unless a token is malformed or reserved. Where a bad
// token ends is a matter of taste, so no scanner is held to ours.
func Reference(name, program string, options parser.Options) (Case, error) {
	c := Case{name, program, map[Stage]string{}}
	src, err := lexer.NewSource(name, program)
	if err != nil {
		return c, fmt.Errorf("%s.mc: %w", name, err)
	}
	if scansCleanly(program) {
		var tokens strings.Builder
		if err := tokenlist.WriteText(&tokens, src); err != nil {
			return c, err
		}
		c.Goldens[Tokens] = tokens.String()
	}

	tree, report := parser.Parse(src, options)
	if len(report.Diagnostics) == 0 {
		c.Goldens[AST] = agree.Sexp(tree)
		return c, nil
	}
	var lines strings.Builder // the short format, without the file's name
	for _, d := range report.Diagnostics {
		fmt.Fprintf(&lines, "%s: error: %s [%s]\n", src.Position(d.Span.Start), d.Message, d.Code)
	}
	c.Goldens[Errors] = lines.String()
	return c, nil
}

func scansCleanly(program string) bool {
	src, err := lexer.NewSource("", program)
	return err == nil && len(parser.CheckTokens(src, 1).Diagnostics) == 0
}
