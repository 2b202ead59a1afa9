package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"example.com/minic/internal/cli/cmdline"
	"example.com/minic/internal/text/display"
)

func (p *program) completionCommand() *cli.Command {
	shells := []string{"bash", "zsh", "fish"}
	return &cli.Command{
		Name: "completion", Usage: "print the script with which a shell completes minic's commands", ArgsUsage: "SHELL",
		Description: "SHELL is " + display.Or(shells) + ".\n\n" +
			"Examples:\n   eval \"$(minic completion bash)\"\n   minic completion fish | source",
		BashComplete: func(*cli.Context) { fmt.Fprintln(p.stdout, strings.Join(shells, "\n")) },
		Action: func(c *cli.Context) error {
			script, ok := cmdline.CompletionScript(c.Args().First())
			if !ok || c.NArg() != 1 {
				return cmdline.Usagef(c, "name one shell: %s", display.Or(shells))
			}
			fmt.Fprint(p.stdout, script)
			return nil
		},
	}
}
