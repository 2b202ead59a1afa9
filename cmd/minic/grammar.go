package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"example.com/minic/errors"
	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/cli/files"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/notation"
	"example.com/minic/internal/language"
	"example.com/minic/internal/report"
	"example.com/minic/internal/text/display"
)

func (p *program) grammarCommand() *cli.Command {
	tables := func(more ...string) cli.Flag {
		return formatFlag(append([]string{"text", "markdown", "latex", "csv", "json"}, more...)...)
	}
	methods := func(more ...string) cli.Flag {
		return cmdline.Choice("method", "the parsing `METHOD`", append([]string{"slr", "lr0", "lalr", "lr1"}, more...)...)
	}
	blank := func() cli.Flag { return switchFlag("blank", "print the exercise, to fill in") }
	check := func() cli.Flag {
		return &cli.StringFlag{Name: "check", Usage: "mark a `FILE` that was filled in: CSV, Markdown or text"}
	}
	input := func() cli.Flag { return &cli.StringFlag{Name: "input", Usage: "the `TERMINALS` to parse"} }

	return &cli.Command{
		Name: "grammar", Usage: "work out the sets, tables, traces and conflicts of any grammar",
		UsageText: "minic grammar COMMAND [flags] [GRAMMAR]",
		Description: "GRAMMAR is a file of rules such as 'E -> E + T | T', or a Yacc file. Without one it is MiniC's.\n\n" +
			"Example:\n   minic grammar classify expr.grammar",
		Subcommands: []*cli.Command{
			grammarTool("sets", "print nullable, FIRST and FOLLOW", "--why", p.reporting(sets),
				tables(), switchFlag("why", "show the rule that put each member there"), blank(), check()),
			grammarTool("classify", "say whether it is LL(1), LR(0), SLR(1), LALR(1) and LR(1)", "--format json", p.reporting(classify), tables()),
			grammarTool("items", "print the sets of LR items", "--method lr1", p.reporting(items), tables("dot"), methods()),
			grammarTool("table", "print a parsing table", "--method ll1", p.reporting(parsingTable),
				tables(), methods("ll1"), switchFlag("recover", "show the synch cells of an LL(1) table"), blank(), check()),
			grammarTool("conflicts", "explain each conflict, with an input that shows it", "--method lalr", p.reporting(conflicts),
				formatFlag("text", "json", "dot"), methods("ll1")),
			grammarTool("trace", "print a parser's moves on an input", "--input 'id * id + id'", p.reporting(traceInput),
				tables(), methods("ll1"), input(), switchFlag("recover", "go on after an error, in panic mode")),
			grammarTool("derive", "print the derivations and the parse tree of an input", "--input 'id + id'", p.reporting(derive),
				tables("dot"), input()),
			grammarTool("transform", "rewrite it; without a flag, in all three ways", "--left-recursion", p.withGrammar(p.transform),
				switchFlag("useless", "remove useless symbols"), switchFlag("left-recursion", "remove left recursion"),
				switchFlag("left-factor", "factor out common prefixes")),
			{
				Name: "equal", Usage: "compare the sentences of two grammars, up to a length", ArgsUsage: "GRAMMAR GRAMMAR", Action: p.equal,
				Description: "Example:\n   minic grammar equal expr.grammar my-rewrite.grammar",
				Flags:       append(notationFlags(), formatFlag("text", "json"), cmdline.Number("length", "compare sentences of up to `N` symbols", 12, 0, 100)),
			},
		},
	}
}

func grammarTool(name, usage, example string, action cli.ActionFunc, flags ...cli.Flag) *cli.Command {
	return &cli.Command{
		Name: name, Usage: usage, ArgsUsage: "[GRAMMAR]", Action: action,
		Description: "Example:\n   minic grammar " + name + " " + example + " expr.grammar",
		Flags:       append(flags, notationFlags()...),
	}
}

func notationFlags() []cli.Flag {
	return []cli.Flag{
		switchFlag("compact", "read one character as one symbol, as in S->aSb|ε"),
		switchFlag("ebnf", "read { }, [ ], ( | ), *, + and ? as EBNF"),
		&cli.StringFlag{Name: "terminator", Usage: "the `MARK` that ends each rule: '.', ';' or ','", Action: func(c *cli.Context, mark string) error {
			if mark != "." && mark != ";" && mark != "," {
				return cmdline.Usagef(c, "--terminator cannot be '%s'; use '.', ';' or ','", mark)
			}
			return nil
		}},
	}
}

// readGrammar reads a grammar and shows its diagnostics. It is usable if none is an error.
func (p *program) readGrammar(c *cli.Context, path string) (draft cfg.Draft, usable bool, err error) {
	src, err := files.Read(path)
	if err != nil {
		return draft, false, err
	}
	draft, diagnostics := notation.Read(src, notation.Options{Compact: c.Bool("compact"), EBNF: c.Bool("ebnf"), Terminator: c.String("terminator")})
	err = p.diagnose(errors.Report{Source: src, Diagnostics: diagnostics})
	return draft, err == nil && !notation.HasErrors(diagnostics), err
}

// withGrammar goes on with the grammar that is named, or with MiniC's.
func (p *program) withGrammar(use func(*cli.Context, cfg.Draft) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		if c.NArg() > 1 {
			return cmdline.Usagef(c, "name at most one grammar; an input of several words needs quotes")
		}
		if c.NArg() == 0 {
			grammars, err := language.Load()
			if err != nil {
				return err
			}
			return use(c, grammars.Plain)
		}
		draft, usable, err := p.readGrammar(c, c.Args().First())
		if !usable {
			return err
		}
		return use(c, draft)
	}
}

func (p *program) reporting(work func(*cli.Context, *cfg.Grammar) (*report.Document, error)) cli.ActionFunc {
	return p.withGrammar(func(c *cli.Context, draft cfg.Draft) error {
		document, err := work(c, draft.Build())
		if err != nil {
			return err
		}
		return p.show(c, document)
	})
}

func (p *program) show(c *cli.Context, document *report.Document) error {
	if document.Failed {
		p.faulty()
	}
	return document.Write(p.stdout, c.String("format"))
}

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
	return report.Items(g, method(c))
}

func parsingTable(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	if c.Bool("recover") && method(c) != report.LL1 {
		return nil, cmdline.Usagef(c, "only an LL(1) table has synch cells; add --method ll1")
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

func traceInput(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	input, err := readInput(c, g)
	if err != nil {
		return nil, err
	}
	return report.Trace(g, method(c), input, c.Bool("recover"))
}

func derive(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	input, err := readInput(c, g)
	if err != nil {
		return nil, err
	}
	return report.Derive(g, input)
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
	do := report.Rewrites{Useless: c.Bool("useless"), LeftRecursion: c.Bool("left-recursion"), LeftFactor: c.Bool("left-factor")}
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
