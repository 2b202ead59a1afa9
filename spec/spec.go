// Package spec holds minic.grammar, the one source of MiniC's syntax.
package spec

import _ "embed"

//go:generate go run ../cmd/slrgen -root ..

//go:embed minic.grammar
var grammar string

// Grammar returns the text of minic.grammar: the language's rules in the notation of a course,
// followed by the rules that only error recovery uses.
func Grammar() string { return grammar }
