// Package agree checks the project's main promise: both parsers give the same result.
package agree

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

// Parse parses with both parsers, and fails if their diagnostics, trees or spans differ.
func Parse(src *lexer.Source, options parser.Options) (*ast.Program, errors.Report, error) {
	options.Method = parser.RecursiveDescent
	tree, report := parser.Parse(src, options)
	options.Method = parser.SLR
	otherTree, otherReport := parser.Parse(src, options)

	var what string
	switch {
	case !reflect.DeepEqual(report, otherReport):
		what = "diagnostics"
	case Sexp(tree) != Sexp(otherTree):
		what = "trees"
	case !slices.Equal(spans(tree), spans(otherTree)):
		what = "spans"
	default:
		return tree, report, nil
	}
	return tree, report, fmt.Errorf("%s: the parsers give different %s, which is a bug in minic", src.Name(), what)
}

// Sexp returns a tree's S-expression.
func Sexp(tree ast.Node) string {
	var b strings.Builder
	_ = ast.Write(&b, nil, tree, ast.Sexp) // a Builder takes every write
	return b.String()
}

// spans lists the span of every node, since a tree may be too deep for reflect.DeepEqual.
func spans(tree ast.Node) (list []lexer.Span) {
	ast.Walk(tree, func(n ast.Node) bool {
		list = append(list, n.Extent())
		return true
	})
	return list
}
