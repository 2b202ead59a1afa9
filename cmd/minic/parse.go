package main

import (
	"io"

	"github.com/urfave/cli/v2"

	"example.com/minic/ast"
	"example.com/minic/parser"
)

func (p *program) parseCommand() *cli.Command {
	return &cli.Command{
		Name: "parse", Usage: "print a program's syntax tree", ArgsUsage: "FILE",
		Description: "A broken program still has a tree: what was skipped is a Bad node.\n\n" +
			"Examples:\n   minic parse --parser slr hello.mc\n   minic parse --format dot hello.mc | dot -Tpng > tree.png",
		Flags:  append(parseFlags(), formatFlag("sexp", "tree", "json", "dot", "source")),
		Action: p.parse,
	}
}

func (p *program) parse(c *cli.Context) error {
	src, err := onlyFile(c)
	if err != nil {
		return err
	}
	tree, report := parser.Parse(src, parseOptions(c))
	err = p.stdout.Show(func(w io.Writer) error { return ast.Write(w, src, tree, ast.Format(c.String("format"))) })
	if err != nil {
		return err
	}
	return p.diagnose(report)
}
