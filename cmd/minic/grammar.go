package main

import (
	"github.com/urfave/cli/v2"

	"example.com/minic/errors"
	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/cli/files"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/notation"
	"example.com/minic/internal/language"
	"example.com/minic/internal/report"
)

func (p *program) grammarCommand() *cli.Command {
	tables := func(more ...string) cli.Flag {
		return formatFlag(append([]string{"text", "markdown", "latex", "csv", "json"}, more...)...)
	}
	methods := func(more ...string) cli.Flag {
		return cmdline.Choice("method", "the parsing `METHOD`", append([]string{"slr", "lr0", "lalr", "lr1"}, more...)...)
	}
	input := func() cli.Flag { return &cli.StringFlag{Name: "input", Usage: "the `TERMINALS` to parse"} }

	return &cli.Command{
		Name: "grammar", Usage: "work out the sets, tables, traces and conflicts of any grammar",
		UsageText: "minic grammar COMMAND [flags] [GRAMMAR]",
		Description: "GRAMMAR is a file of rules such as 'E -> E + T | T', or a Yacc file. Without one it is MiniC's.\n\n" +
			"Example:\n   minic grammar classify expr.grammar",
		Subcommands: []*cli.Command{
			grammarTool("sets", "print nullable, FIRST and FOLLOW", "--why", p.reporting(sets),
				tables(), switchFlag("why", "show the rule that put each member there")),
			grammarTool("classify", "say whether it is LL(1), LR(0), SLR(1), LALR(1) and LR(1)", "--format json", p.reporting(classify), tables()),
			grammarTool("items", "print the sets of LR items", "--method lr1", p.reporting(items), tables("dot"), methods()),
			grammarTool("table", "print a parsing table", "--method ll1", p.reporting(parsingTable),
				tables(), methods("ll1"), switchFlag("recover", "show the synch cells of an LL(1) table")),
			grammarTool("conflicts", "explain each conflict, with an input that shows it", "--method lalr", p.reporting(conflicts),
				formatFlag("text", "json", "dot"), methods("ll1")),
			grammarTool("trace", "print a parser's moves on an input", "--input 'id * id + id'", p.reporting(traceInput),
				tables(), methods("ll1"), input(), switchFlag("recover", "go on after an error, in panic mode")),
			grammarTool("derive", "print the derivations and the parse tree of an input", "--input 'id + id'", p.reporting(derive),
				tables("dot"), input()),
			grammarTool("transform", "rewrite it; without a flag, in all three ways", "--left-recursion", p.withGrammar(p.transform),
				switchFlag("useless", "remove useless symbols"), switchFlag("left-recursion", "remove left recursion"),
				switchFlag("left-factor", "factor out common prefixes")),
		},
	}
}

func grammarTool(name, usage, example string, action cli.ActionFunc, flags ...cli.Flag) *cli.Command {
	return &cli.Command{
		Name: name, Usage: usage, ArgsUsage: "[GRAMMAR]", Action: action,
		Description: "Example:\n   minic grammar " + name + " " + example + " expr.grammar",
		Flags:       append(flags, switchFlag("compact", "read one character as one symbol, as in S->aSb|ε")),
	}
}

// withGrammar reads the grammar and shows its diagnostics, and goes on if none is an error.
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
		src, err := files.Read(c.Args().First())
		if err != nil {
			return err
		}
		draft, diagnostics := notation.Read(src, c.Bool("compact"))
		if err := p.diagnose(errors.Report{Source: src, Diagnostics: diagnostics}); err != nil || notation.HasErrors(diagnostics) {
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
		if document.Failed {
			p.faulty()
		}
		return document.Write(p.stdout, c.String("format"))
	})
}

func method(c *cli.Context) lr.Method { return lr.Method(c.String("method")) }

func sets(c *cli.Context, g *cfg.Grammar) (*report.Document, error) {
	return report.Sets(g, c.Bool("why")), nil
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
	return report.Table(g, method(c), c.Bool("recover"))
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
