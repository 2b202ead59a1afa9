// Package parser is the one way in: [Parse] turns a source into a tree and diagnostics.
//
// There are two parsers behind it, and every input gives the same result from both, in every
// recovery mode. To read them, start in internal/descent, then internal/slr and internal/recovery.
package parser

import (
	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/descent"
	"example.com/minic/parser/internal/recovery"
	"example.com/minic/parser/internal/recovery/lexical"
	"example.com/minic/parser/internal/recovery/site"
	"example.com/minic/parser/internal/slr"
)

// A Method is a way of parsing.
type Method uint8

// The methods.
const (
	RecursiveDescent Method = iota
	SLR
)

// Recovery says how to go on after a syntax error.
type Recovery uint8

// The recovery modes. All but [None] mend malformed tokens, and use panic mode as the last resort.
const (
	All         Recovery = iota // the best repair of any strategy
	Panic                       // skip to a synchronizing token
	Phrase                      // insert, delete, replace or swap tokens
	Productions                 // recognize known mistakes by error productions
	None                        // stop at the first error
)

// Options are the choices for one parse. The zero value is recursive descent with full recovery.
type Options struct {
	Method   Method
	Recovery Recovery
	// MaxErrors, if it is not 0, ends the parse at the error after that many.
	MaxErrors int
}

// Parse parses a program. It always returns a tree: what could not be parsed is an [ast.Bad] node.
// The program is valid if the report has no diagnostics.
func Parse(src *lexer.Source, options Options) (*ast.Program, errors.Report) {
	strategies := options.recovery()
	strategies.KeepTree = true
	decls, report := recovery.Run(src, options.parser(), strategies)
	return &ast.Program{Span: ast.Span{End: int32(len(src.Text()))}, Decls: decls}, report
}

// Check is [Parse] without keeping the tree, which makes it faster and keeps its memory small.
func Check(src *lexer.Source, options Options) errors.Report {
	_, report := recovery.Run(src, options.parser(), options.recovery())
	return report
}

func (o Options) parser() site.Parser {
	if o.Method == SLR {
		return &slr.Parser{}
	}
	return &descent.Parser{}
}

func (o Options) recovery() recovery.Options {
	return recovery.Options{
		Productions: o.Recovery == All || o.Recovery == Productions,
		Phrase:      o.Recovery == All || o.Recovery == Phrase,
		StopAtFirst: o.Recovery == None,
		MaxErrors:   o.MaxErrors,
	}
}

// CheckTokens reports only the malformed and reserved tokens of a source, without parsing it.
// It stops after maxErrors, unless that is 0.
func CheckTokens(src *lexer.Source, maxErrors int) errors.Report {
	return lexical.Check(src, maxErrors)
}
