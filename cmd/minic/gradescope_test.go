package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestGradescopeExample lays out the folders of Gradescope's specification, and runs the two scripts.
func TestGradescopeExample(t *testing.T) {
	t.Parallel()
	for _, tool := range []string{"bash", "make", "cc", "python3"} { // without these, setup.sh would install them
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip(err)
		}
	}
	const frontEnd = "#!/bin/sh\ncase $1 in tokens) minic tokens \"$2\";; *) minic parse \"$2\";; esac\n"
	for name, c := range map[string]struct {
		makefile string
		score    float64
		output   string
	}{
		"right":       {"front-end: main.sh\n\tcp main.sh front-end\n\tchmod +x front-end\n", 100, "0 failed"},
		"unbuildable": {"front-end:\n\techo 'main.c:1: error: oops'; false\n", 0, "main.c:1: error: oops"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			root := t.TempDir()
			run := func(script string) {
				command := exec.Command("bash", "-ec", script)
				command.Dir = root
				if output, err := command.CombinedOutput(); err != nil {
					t.Fatalf("%s: %v\n%s", script, err, output)
				}
			}
			if err := os.CopyFS(filepath.Join(root, "source"), os.DirFS("../../examples/gradescope")); err != nil {
				t.Fatal(err)
			}
			run(`cp "$(command -v minic)" source/minic; chmod -x source/minic; minic gen --count 6 --errors 0-1 --out source/cases`)
			run("bash source/setup.sh; cp source/run_autograder .; mkdir submission results")
			for file, text := range map[string]string{"Makefile": c.makefile, "main.sh": frontEnd} {
				if err := os.WriteFile(filepath.Join(root, "submission", file), []byte(text), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			run("./run_autograder")

			var results struct {
				Score  *float64
				Output string
				Tests  []struct{ Name string }
			}
			data, err := os.ReadFile(filepath.Join(root, "results", "results.json"))
			if err == nil {
				err = json.Unmarshal(data, &results)
			}
			if err != nil || results.Score == nil || *results.Score != c.score || len(results.Tests) == 0 || !strings.Contains(results.Output, c.output) {
				t.Errorf("%v\n%s", err, data)
			}
		})
	}
}
