// Package golden holds test cases with their expected output in plain files beside them.
//
// Start reading at [Case], then [Reference], which says what each file holds.
package golden

import (
	"fmt"
	"io/fs"
	"path"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/internal/agree"
	"example.com/minic/internal/tokenlist"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

// A Stage is one thing that is checked. Each but Verdict is also the extension of a golden file.
type Stage string

// The stages.
const (
	Verdict Stage = "verdict"
	Tokens  Stage = "tokens"
	AST     Stage = "ast"
	Errors  Stage = "errors"
)

// fileStages have a golden file.
var fileStages = []Stage{Tokens, AST, Errors}

// A Case is NAME.mc and its golden files.
type Case struct {
	Name    string // its path in the suite, with slashes and without .mc
	Program string
	Goldens map[Stage]string
}

// Load reads every case in a file system, in the order of their names.
func Load(fsys fs.FS) (cases []Case, err error) {
	err = fs.WalkDir(fsys, ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || path.Ext(file) != ".mc" {
			return err
		}
		program, err := fs.ReadFile(fsys, file)
		c := Case{strings.TrimSuffix(file, ".mc"), string(program), map[Stage]string{}}
		for _, stage := range fileStages {
			if data, err := fs.ReadFile(fsys, c.Name+"."+string(stage)); err == nil {
				c.Goldens[stage] = string(data)
			}
		}
		cases = append(cases, c)
		return err
	})
	return cases, err
}

// Reference returns the goldens that a program should have: NAME.ast if it is valid and
// NAME.errors if not, and NAME.tokens unless a token is malformed or reserved.
func Reference(program string, method parser.Method) (map[Stage]string, error) {
	src, err := lexer.NewSource("", program)
	if err != nil {
		return nil, err
	}
	goldens := map[Stage]string{}
	if len(parser.CheckTokens(src, 1).Diagnostics) == 0 {
		var tokens strings.Builder
		if err := tokenlist.WriteText(&tokens, src); err != nil {
			return nil, err
		}
		goldens[Tokens] = tokens.String()
	}
	if tree, report := parser.Parse(src, parser.Options{Method: method}); len(report.Diagnostics) == 0 {
		goldens[AST] = agree.Sexp(tree)
	} else {
		goldens[Errors] = errorLines(report)
	}
	return goldens, nil
}

// errorLines is the short format without the file's name.
func errorLines(report errors.Report) string {
	var b strings.Builder
	for _, d := range report.Diagnostics {
		fmt.Fprintf(&b, "%s: error: %s [%s]\n", report.Source.Position(d.Span.Start), d.Message, d.Code)
	}
	return b.String()
}
