package main

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/grading/class"
	"example.com/minic/internal/grading/scorecard"
	"example.com/minic/internal/text/display"
)

func (p *program) gradeCommand() *cli.Command {
	return &cli.Command{
		Name: "grade", Usage: "build, test and mark a whole class, with a folder for each submission", ArgsUsage: "DIR...",
		Description: "The commands run in a copy of each folder. No submission stops the rest.\n\n" +
			"Example:\n   minic grade --build make --run './parser {}' --weights verdict=30,ast=70 --format csv class/*",
		Flags: append(assignmentFlags(100),
			&cli.StringFlag{Name: "suite", Usage: "the `DIR` of the cases", DefaultText: "the built-in suite"},
			formatFlag("text", "csv", "markdown", "json"), outputFlag(),
			&cli.StringFlag{Name: "reports", Usage: "write each student's own report into a `DIR`"},
			cmdline.Choice("report-format", "the `FORMAT` of those reports", "text", "json", "junit", "gradescope"),
		),
		Action: p.grade,
	}
}

func (p *program) grade(c *cli.Context) error {
	if c.NArg() == 0 || !c.IsSet("run") {
		return cmdline.Usagef(c, "name the front end and the submissions, as in --run './parser {}' class/*")
	}
	assignment, err := newAssignment(c, c.String("suite"))
	if err != nil {
		return err
	}
	if dir := c.String("reports"); dir != "" {
		err = display.FileError(dir, os.MkdirAll(dir, 0o777))
	}
	if err := cmp.Or(err, checkWritable(c.String("output"))); err != nil {
		return err
	}

	ctx, stop := interruptible(c)
	defer stop()
	book := class.NewGradebook(assignment)
	for i, name := range class.Names(c.Args().Slice()) {
		progress, finish := p.stderr.Progress(fmt.Sprintf("tests of %s (%d of %d)", name, i+1, c.NArg()), len(assignment.Tests))
		card, err := scorecard.Card{}, context.Cause(ctx)
		if err == nil {
			card, err = assignment.Grade(ctx, c.Args().Get(i), progress)
		}
		switch finish(); {
		case ctx.Err() != nil: // marks from half a run would be unfair
			book.AddUngraded(name, context.Cause(ctx))
		case err != nil:
			book.AddUngraded(name, err)
			p.complain(err)
		default:
			book.Add(name, card)
			p.saveStudentReport(c, name, card)
		}
	}
	return cmp.Or(p.writeReport(c, book.Write), context.Cause(ctx))
}

func (p *program) saveStudentReport(c *cli.Context, name string, card scorecard.Card) {
	if card.Failed() > 0 {
		p.faulty()
	}
	if dir, format := c.String("reports"), c.String("report-format"); dir != "" {
		if strings.Contains(name, "/") {
			name = url.PathEscape(name)
		}
		extension := cmp.Or(map[string]string{"text": ".txt", "junit": ".xml"}[format], ".json")
		if err := saveReport(filepath.Join(dir, name+extension), format, card.Write); err != nil {
			p.complain(err)
		}
	}
}
