package ast

import (
	"bufio"
	"fmt"
	"io"

	"example.com/minic/lexer"
)

// A Format is a way to print a tree.
type Format string

// The formats. grammar.md defines Sexp exactly.
const (
	Sexp   Format = "sexp"
	Tree   Format = "tree"   // an outline with each node's position
	JSON   Format = "json"   // nested objects with spans
	Dot    Format = "dot"    // for Graphviz
	Source Format = "source" // a program that parses to the same tree
)

// Past this depth nothing is indented further, or output would grow with the depth squared.
const maxIndent = 64

// Write prints the tree under root, which was parsed from src.
func Write(w io.Writer, src *lexer.Source, root Node, format Format) error {
	return WriteTyped(w, src, root, format, func(Node) string { return "" })
}

// WriteTyped is [Write] with the type of each node for which typeOf gives one. Sexp and Source have no
// place for it.
func WriteTyped(w io.Writer, src *lexer.Source, root Node, format Format, typeOf func(Node) string) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	switch format {
	case Sexp:
		writeSexp(out, root)
	case Tree:
		writeTree(out, src, root, typeOf)
	case JSON:
		if err := writeJSON(out, src, root, typeOf); err != nil {
			return err
		}
	case Dot:
		writeDot(out, root, typeOf)
	case Source:
		writeSource(out, root)
	default:
		return fmt.Errorf("ast: unknown format %q", format)
	}
	return out.Flush()
}
