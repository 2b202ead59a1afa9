package main

import (
	"fmt"
	"math"
	"runtime"

	"github.com/urfave/cli/v2"

	"example.com/minic/errors"
	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/cli/files"
	"example.com/minic/internal/grading/parallel"
	"example.com/minic/internal/language/agree"
	"example.com/minic/internal/text/display"
	"example.com/minic/parser"
)

func (p *program) checkCommand() *cli.Command {
	return &cli.Command{
		Name: "check", Usage: "report the syntax errors in programs", ArgsUsage: "PATH...",
		Description: "A directory is searched for .mc and .c files. --parser both fails if the parsers disagree.\n\n" +
			"Examples:\n   minic check hello.mc\n   minic check --format short submissions/",
		Flags: append(parseFlags("both"),
			formatFlag("text", "short", "json", "sarif"),
			cmdline.Number("max-errors", "stop after `N` errors in a file; 0 for no limit", defaultMaxErrors, 0, math.MaxInt),
		),
		Action: p.check,
	}
}

type checked struct {
	report       errors.Report
	unreadable   error
	disagreement error
}

func (p *program) check(c *cli.Context) error {
	if c.NArg() == 0 {
		return cmdline.Usagef(c, "name a file or a directory, or - for standard input")
	}
	options, both := parseOptions(c), c.String("parser") == "both"
	options.MaxErrors = c.Int("max-errors")
	checkOne := func(path string) (result checked) {
		src, err := files.Read(path)
		switch {
		case err != nil:
			result.unreadable = err
		case both:
			_, result.report, result.disagreement = agree.Parse(src, options)
		default:
			result.report = parser.Check(src, options)
		}
		return result
	}

	format, isText := errors.Format(c.String("format")), c.String("format") == "text"
	if isText {
		format = p.stdout.TextFormat()
	}
	printer := errors.NewPrinter(p.stdout, format)
	var total tally
	unreadable := func(err error) {
		p.complain(err)
		printer.Unreadable(err)
	}
	for result := range parallel.Map(expand(c.Args().Slice(), unreadable), runtime.GOMAXPROCS(0), checkOne) {
		if result.unreadable != nil {
			unreadable(result.unreadable)
			continue
		}
		if err := printer.Print(result.report); err != nil {
			return err
		}
		if result.disagreement != nil {
			p.tell("%v", result.disagreement)
		}
		if result.report.Truncated && format == errors.Short {
			p.tell("%s: %s", result.report.Source.Name(), cutNotice(options.MaxErrors))
		}
		if total.add(result.report); total.errors > 0 || result.disagreement != nil {
			p.faulty()
		}
	}
	if isText && total.files > 0 {
		fmt.Fprintln(p.stdout, total.summary(options.MaxErrors))
	}
	return printer.Close()
}

// expand turns directories into their files, and names each file once.
func expand(args []string, unreadable func(error)) (paths []string) {
	seen := map[string]bool{}
	for _, arg := range args {
		found, problems := files.Expand(arg)
		for _, err := range problems {
			unreadable(err)
		}
		for _, path := range found {
			if !seen[path] {
				seen[path], paths = true, append(paths, path)
			}
		}
	}
	return paths
}

// A tally counts what the summary line reports.
type tally struct{ files, faulty, errors, cut int }

func (t *tally) add(report errors.Report) {
	t.files++
	t.faulty += min(len(report.Diagnostics), 1)
	t.errors += len(report.Diagnostics)
	if report.Truncated {
		t.cut++
	}
}

func (t *tally) summary(maxErrors int) string {
	line := display.Count(t.errors, "error") + " in "
	if t.errors == 0 {
		line = "no errors in "
	} else if t.files > 1 {
		line += fmt.Sprintf("%d of ", t.faulty)
	}
	line += display.Count(t.files, "file")
	if t.cut > 0 && t.files > 1 {
		line += "; in " + display.Count(t.cut, "file") + ", " + cutNotice(maxErrors)
	} else if t.cut > 0 {
		line += "; " + cutNotice(maxErrors)
	}
	return line
}

func cutNotice(maxErrors int) string {
	return fmt.Sprintf("stopped after %s, and there are more (--max-errors 0 shows all)", display.Count(maxErrors, "error"))
}
