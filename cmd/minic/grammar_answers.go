package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/cli/files"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/repair"
	"example.com/minic/internal/language"
	"example.com/minic/internal/report"
	"example.com/minic/internal/text/display"
)

func method(c *cli.Context) lr.Method { return lr.Method(c.String("method")) }

func sets(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	if c.Bool("why") && c.Bool("blank") {
		return nil, cmdline.Usagef(c, "--why gives the answers away, so it cannot go with --blank")
	}
	return exercise(c, func() (*report.Document, error) { return report.Sets(g, c.Bool("why")), nil },
		func(sheet string) (*report.Document, error) { return report.MarkSets(g, sheet) })
}

func classify(_ *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	return report.Classify(g), nil
}

func items(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	switch {
	case !c.Bool("why"):
		return report.Items(g, method(c))
	case method(c) != lr.MethodLALR:
		return nil, cmdline.Usagef(c, "only LALR lookaheads propagate; add --method lalr")
	}
	return report.Lookaheads(g)
}

func parsingTable(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	if c.Bool("recover") && method(c) != report.LL1 {
		return nil, cmdline.Usagef(c, "only an LL(1) table has synch cells; add --method ll1")
	}
	if method(c) == report.Precedence && (c.Bool("blank") || c.IsSet("check")) {
		return nil, cmdline.Usagef(c, "--blank and --check are for LL and LR tables")
	}
	return exercise(c, func() (*report.Document, error) { return report.Table(g, method(c), c.Bool("recover")) },
		func(sheet string) (*report.Document, error) {
			return report.MarkTable(g, method(c), c.Bool("recover"), sheet)
		})
}

// exercise gives the answer, or with --blank the question, or with --check the marks.
func exercise(c *cli.Context, solve func() (*report.Document, error), mark func(sheet string) (*report.Document, error)) (*report.Document, error) {
	if !c.IsSet("check") {
		answer, err := solve()
		if err == nil && c.Bool("blank") {
			answer = report.Blank(answer)
		}
		return answer, err
	}
	if c.Bool("blank") {
		return nil, cmdline.Usagef(c, "use --blank or --check, not both")
	}
	src, err := files.Read(c.String("check"))
	if err != nil {
		return nil, err
	}
	marks, err := mark(src.Text())
	if _, guessed := src.Encode(cfg.Epsilon); guessed != nil && err == nil && marks.Misread {
		err = fmt.Errorf("the file is not valid UTF-8, so → and ε may have been misread; save it as UTF-8")
	}
	return marks, display.FileError(src.Name(), err)
}

func (p *program) equal(c *cli.Context) error {
	if c.NArg() != 2 {
		return cmdline.Usagef(c, "name two grammars")
	}
	var drafts [2]cfg.Draft
	names := [2]string(c.Args().Slice())
	for i, name := range names {
		draft, usable, err := p.readGrammar(c, name)
		if drafts[i] = draft; !usable {
			return err
		}
	}
	return p.show(c, report.Equal(drafts, names, c.Int("length")))
}

func conflicts(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	return report.Conflicts(g, method(c))
}

func traceInput(c *cli.Context, draft cfg.Draft) (*report.Document, error) {
	recovery := repair.Strategy(c.String("recovery"))
	if c.Bool("recover") && c.IsSet("recovery") && recovery != repair.Panic {
		return nil, cmdline.Usagef(c, "--recover means --recovery panic; give only one")
	} else if c.Bool("recover") {
		recovery = repair.Panic
	}
	input, err := readInput(c, draft.Build())
	if err != nil {
		return nil, err
	}
	return report.Trace(draft, method(c), input, recovery)
}

func handle(c *cli.Context, draft cfg.Draft) (*report.Document, error) {
	if !c.IsSet("input") {
		return nil, cmdline.Usagef(c, "give the sentential form, as in --input 'T * id'")
	}
	form, err := report.ReadForm(draft.Build(), c.String("input"))
	if err != nil {
		return nil, err
	}
	return report.Handle(draft, form)
}

func nearest(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	input, err := readInput(c, g)
	if err != nil {
		return nil, err
	}
	return report.Repair(g, input)
}

func derive(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	input, err := readInput(c, g)
	if err != nil {
		return nil, err
	}
	return report.Derive(g, input, c.Int("trees"))
}

func readInput(c *cli.Context, g *cfg.Grammar) ([]cfg.Symbol, error) {
	switch {
	case !c.IsSet("input"):
		return nil, cmdline.Usagef(c, "give the input, as in --input 'id + id'")
	case c.NArg() == 0:
		return report.ReadInput(g, language.Terminals(c.String("input")))
	}
	return report.ReadInput(g, c.String("input"))
}

func (p *program) transform(c *cli.Context, draft cfg.Draft) error {
	do := report.Rewrites{
		Useless: c.Bool("useless"), LeftRecursion: c.Bool("left-recursion"), LeftFactor: c.Bool("left-factor"),
		Epsilon: c.Bool("epsilon"), Units: c.Bool("units"), Chomsky: c.Bool("cnf"),
	}
	if do == (report.Rewrites{}) {
		do = report.Rewrites{Useless: true, LeftRecursion: true, LeftFactor: true}
	}
	text, err := report.Transform(draft, do)
	if err != nil {
		p.tell("%v", err)
		p.faulty()
		return nil
	}
	return p.stdout.ShowText(text)
}
