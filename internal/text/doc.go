// Package text holds what every other part stands on: users' text made safe to show, tables, diffs
// and JSON. It imports nothing of minic but the lexer.
package text
