package main

import (
	"fmt"
	"slices"

	"github.com/urfave/cli/v2"

	"example.com/minic/errors"
	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/cli/files"
	"example.com/minic/internal/text/diff"
	"example.com/minic/internal/text/display"
	"example.com/minic/lexer"
	"example.com/minic/parser"
)

func (p *program) fixCommand() *cli.Command {
	return &cli.Command{
		Name: "fix", Usage: "repair the syntax errors that have a clear fix", ArgsUsage: "FILE...",
		Description: "It prints the repaired program. It never skips code or makes up a name or a value,\n" +
			"and exits with status 1 if errors remain.\n\n" +
			"Examples:\n   minic fix --diff hello.mc\n   minic fix --write hello.mc",
		Flags: append(parseFlags(),
			switchFlag("diff", "print the change as a unified diff"),
			switchFlag("write", "replace the file"),
		),
		Action: p.fix,
	}
}

func (p *program) fix(c *cli.Context) error {
	switch {
	case c.NArg() == 0:
		return cmdline.Usagef(c, "name a file, or - for standard input")
	case c.Bool("write") && c.Bool("diff"):
		return cmdline.Usagef(c, "use --write or --diff, not both")
	case c.Bool("write") && slices.Contains(c.Args().Slice(), files.Stdin):
		return cmdline.Usagef(c, "--write cannot replace standard input")
	}
	for _, path := range c.Args().Slice() {
		if err := p.fixFile(c, path); p.stdout.Err != nil {
			return err
		} else if err != nil {
			p.complain(err)
		}
	}
	return nil
}

func (p *program) fixFile(c *cli.Context, path string) error {
	src, err := files.Read(path)
	if err != nil {
		return err
	}
	report := parser.Check(src, parseOptions(c))
	text := errors.Apply(src.Text(), report.Diagnostics)
	saved, err := src.Encode(text)
	if err != nil {
		return err
	}

	switch {
	case c.Bool("diff"):
		err = p.stdout.ShowText(diff.Unified(src.Name(), src.Name(), src.Text(), text))
	case c.Bool("write") && text != src.Text():
		err = files.Replace(path, saved)
	case c.Bool("write"):
	case p.stdout.IsTerminal():
		err = p.stdout.ShowText(text)
	default:
		err = p.stdout.ShowText(saved)
	}
	if err != nil {
		return err
	}
	p.listFixes(report)

	fixed, err := lexer.NewSource(src.Name(), text)
	if err != nil {
		return display.FileError(src.Name(), err)
	}
	options := parseOptions(c)
	options.MaxErrors = defaultMaxErrors
	return p.diagnose(parser.Check(fixed, options))
}

func (p *program) listFixes(report errors.Report) {
	fixed := slices.DeleteFunc(report.Diagnostics, func(d errors.Diagnostic) bool { return len(d.Fix) == 0 })
	for _, d := range fixed[:min(len(fixed), defaultMaxErrors)] {
		line := fmt.Sprintf("%s:%s: fixed: %s [%s]", report.Source.Name(), report.Source.Position(d.Span.Start), d.Message, d.Code)
		fmt.Fprintln(p.stderr, display.Safe(line))
	}
	if more := len(fixed) - defaultMaxErrors; more > 0 {
		p.tell("%s: and %d more fixed", report.Source.Name(), more)
	}
}
