package main

import (
	"bytes"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/grading/golden"
	"example.com/minic/internal/grading/scorecard"
	"example.com/minic/internal/grading/submission"
	"example.com/minic/internal/text/display"
)

func (p *program) testCommand() *cli.Command {
	return &cli.Command{
		Name: "test", Usage: "run the golden suite on our parsers, or on anyone's front end", ArgsUsage: "[DIR]",
		Description: "Without DIR it runs the built-in suite. In COMMAND, {stage} is the stage's name.\n\n" +
			"Examples:\n   minic test\n   minic test --stage ast --run './myparser --tree {}'",
		Flags: slices.Concat(runnerFlags(), []cli.Flag{
			&cli.StringFlag{Name: "stage", Usage: "`STAGES`, with commas: verdict, tokens, ast, errors", DefaultText: "all, or verdict with --run"},
			&cli.StringFlag{Name: "filter", Usage: "run only the cases whose names match a `REGEXP`"},
			cmdline.Number("jobs", "run `N` cases at once", runtime.GOMAXPROCS(0), 1, 1024),
			switchFlag("update", "write the goldens in DIR from the reference"),
			formatFlag("text", "json", "junit", "gradescope"),
			&cli.StringFlag{Name: "output", Usage: "write the report to a `FILE`, and the text to standard output"},
			cmdline.Number("points", "for Gradescope, the `TOTAL` that the tests share; 0 for one each", 0, 0, 1_000_000),
			cmdline.Choice("visibility", "for Gradescope, `WHEN` students see it", "visible", "after_due_date", "after_published", "hidden"),
			parserFlag("both", "rd", "slr"), recoveryFlag(),
		}),
		Action: p.test,
	}
}

func (p *program) test(c *cli.Context) error {
	runner, err := newRunner(c)
	if err != nil {
		return err
	}
	cases, err := selectedCases(c)
	if err != nil {
		return err
	}
	if c.Bool("update") {
		return p.update(c, cases)
	}
	tests, err := selectedTests(c, cases)
	if err != nil {
		return err
	}

	ctx, stop := interruptible(c)
	defer stop()
	results, err := runner.Run(ctx, tests, c.Int("jobs"), func(done int) { p.stderr.Progress(done, len(tests)) })
	if err != nil {
		return err
	}
	card := scorecard.Card{
		Results: results, Remarks: scorecard.Remarks(runner, results), Repeat: func(t golden.Test) string { return repeatCommand(c, t) },
		Points: float64(c.Int("points")), Visibility: c.String("visibility"),
	}
	if card.Failed() > 0 {
		p.faulty()
	}
	return p.writeCard(c, card)
}

// writeCard writes a grader's report even if the command is missing, since a submission that does
// not build still needs its marks. A person needs only the one line.
func (p *program) writeCard(c *cli.Context, card scorecard.Card) error {
	format, missing := c.String("format"), golden.NotStarted(card.Results)
	if path := c.String("output"); path != "" {
		var report bytes.Buffer
		if err := card.Write(&report, format); err != nil {
			return err
		}
		if err := os.WriteFile(path, report.Bytes(), 0o666); err != nil {
			return display.FileError(path, err)
		}
		format = "text"
	}
	if format != "text" || missing == nil {
		if err := card.Write(p.stdout, format); err != nil {
			return err
		}
	}
	return missing
}

func selectedCases(c *cli.Context) ([]golden.Case, error) {
	filter, err := regexp.Compile(c.String("filter"))
	if err != nil {
		return nil, cmdline.Usagef(c, "--filter: %v", err)
	}
	if c.NArg() > 1 {
		return nil, cmdline.Usagef(c, "name at most one directory; a command for --run needs quotes")
	}
	suite, dir := golden.Builtin, c.Args().First()
	if c.NArg() == 1 {
		if _, err := os.ReadDir(dir); err != nil {
			return nil, display.FileError(dir, err)
		}
		suite = os.DirFS(dir)
	}
	cases, err := golden.Load(suite)
	if err != nil {
		return nil, err
	} else if len(cases) == 0 {
		return nil, fmt.Errorf("%s: no .mc files in this directory", dir)
	}
	if cases = slices.DeleteFunc(cases, func(c golden.Case) bool { return !filter.MatchString(c.Name) }); len(cases) == 0 {
		return nil, fmt.Errorf("no case has a name that matches '%s'", filter)
	}
	return cases, nil
}

func selectedTests(c *cli.Context, cases []golden.Case) ([]golden.Test, error) {
	stages := golden.Stages
	if c.IsSet("stage") {
		stages = nil
		for name := range strings.SplitSeq(c.String("stage"), ",") {
			if stage := golden.Stage(name); !slices.Contains(golden.Stages, stage) {
				return nil, cmdline.Usagef(c, "--stage cannot be '%s'; use verdict, tokens, ast or errors", name)
			} else if !slices.Contains(stages, stage) {
				stages = append(stages, stage)
			}
		}
	} else if c.IsSet("run") {
		stages = []golden.Stage{golden.Verdict}
	}
	tests, err := golden.Select(cases, stages)
	if err == nil && len(tests) == 0 {
		err = fmt.Errorf("the %s stage can judge none of the %s selected", c.String("stage"), display.Count(len(cases), "case"))
	}
	return tests, err
}

func (p *program) update(c *cli.Context, cases []golden.Case) error {
	if c.NArg() == 0 || c.IsSet("run") {
		return cmdline.Usagef(c, "--update writes the reference's goldens into a directory; name one, and leave out --run")
	}
	updated := 0
	for _, one := range cases {
		if changed, err := golden.Update(c.Args().First(), one, parseOptions(c)); err != nil {
			return err
		} else if changed {
			updated++
			fmt.Fprintln(p.stdout, "updated", display.Safe(one.Name))
		}
	}
	fmt.Fprintf(p.stdout, "%d of %s updated\n", updated, display.Count(len(cases), "case"))
	return nil
}

func repeatCommand(c *cli.Context, t golden.Test) string {
	words := []string{"minic", "test", "--stage", string(t.Stage), "--filter", "^" + regexp.QuoteMeta(t.Name) + "$"}
	for _, flag := range []string{"run", "timeout", "match", "parser", "recovery"} {
		if c.IsSet(flag) {
			words = append(words, "--"+flag, c.String(flag))
		}
	}
	words = append(words, c.Args().Slice()...)
	for i, word := range words {
		words[i] = submission.Quote(word)
	}
	return strings.Join(words, " ")
}
