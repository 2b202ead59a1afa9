package main

import (
	"github.com/urfave/cli/v2"

	"example.com/minic/internal/report"
	"example.com/minic/internal/text/display"
	"example.com/minic/parser"
)

func (p *program) traceCommand() *cli.Command {
	return &cli.Command{
		Name: "trace", Usage: "print a parser's moves on a program", ArgsUsage: "FILE",
		Description: "It shows calls and matches for rd, shifts and reductions for slr, and each step of recovery.\n\n" +
			"Example:\n   minic trace --parser slr hello.mc",
		Flags:  append(parseFlags(), formatFlag("text", "markdown", "latex", "csv", "json")),
		Action: p.trace,
	}
}

func (p *program) trace(c *cli.Context) error {
	src, err := onlyFile(c)
	if err != nil {
		return err
	}
	steps, found, err := parser.Trace(src, parseOptions(c))
	if err != nil {
		return display.FileError(src.Name(), err)
	}
	if err := report.Program(src, steps).Write(p.stdout, c.String("format")); err != nil {
		return err
	}
	return p.diagnose(found)
}
