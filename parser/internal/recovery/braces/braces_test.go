package braces_test

import (
	"testing"

	"example.com/minic/parser"
	"example.com/minic/parser/internal/recovery/recoverytest"
)

func TestIndentationPlacesABrace(t *testing.T) {
	recoverytest.Check(t, parser.All, []recoverytest.Case{
		{
			"^void f() {\n    if (n) {\n        n--;\n    show(n);\n    g();\n}",
			"3 unclosed-bracket sure → void f() {\n    if (n) {\n        n--;\n    }\n    show(n);\n    g();\n}",
		},
		{
			"^void f() {\n    while (n)\n        n--;\n        g();\n    }\n    h();\n}",
			"2 missing-token guess → void f() {\n    while (n) {\n        n--;\n        g();\n    }\n    h();\n}",
		},
		{"^void f() {\n    g();\n    }\n    h();\n}", "3 unmatched-bracket sure → void f() {\n    g();\n\n    h();\n}"},
		{"^void f() {\nif (n) {\na();\nb();\nc();\n}", "6 unclosed-bracket none"}, // the layout says nothing
	})
}

func TestEachRowOfATableGetsItsBraces(t *testing.T) {
	const right = "int t[3][2] = {\n    {1, 2},\n    {3, 4},\n    {5, 6}\n};"
	recoverytest.Check(t, parser.All, []recoverytest.Case{
		{"^int t[3][2] = {\n    {1, 2,\n    {3, 4},\n    {5, 6}\n};", "2 unclosed-bracket sure → " + right},
		{"^int t[3][2] = {\n    {1, 2},\n    {3, 4,\n    {5, 6}\n};", "3 unclosed-bracket sure → " + right},
		{"^int t[3][2] = {\n    {1, 2},\n    {3, 4},\n    {5, 6\n};", "4 unclosed-bracket sure → " + right},
		{"^int t[3][2] = {\n    {1, 2},\n    3, 4},\n    {5, 6}\n};", "3 missing-token sure → " + right},
		{"^int t[2][2] = {{1, 2, {3, 4}};", "1 unclosed-bracket guess → int t[2][2] = {{1, 2}, {3, 4}};"},
	})
}
