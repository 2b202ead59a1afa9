package tests

import (
	"flag"
	"os"
	"strings"
	"testing"

	"example.com/minic/errors"
	"example.com/minic/internal/diff"
	"example.com/minic/internal/golden"
	"example.com/minic/parser"
)

var update = flag.Bool("update", false, "rewrite the golden files from the reference")

func suite(t testing.TB) []golden.Case {
	t.Helper()
	cases, err := golden.Load(os.DirFS("suite"))
	if err != nil || len(cases) == 0 {
		t.Fatalf("loaded %d cases: %v", len(cases), err)
	}
	return cases
}

func TestGolden(t *testing.T) {
	if *update {
		for _, c := range suite(t) {
			if _, err := golden.Update("suite", c); err != nil {
				t.Fatal(err)
			}
		}
	}
	for _, c := range suite(t) {
		for _, method := range []parser.Method{parser.RecursiveDescent, parser.SLR} {
			got, err := golden.Reference(c.Program, method)
			if err != nil {
				t.Fatal(err)
			}
			for _, stage := range []golden.Stage{golden.Tokens, golden.AST, golden.Errors} {
				if d := diff.Unified("want", "got", c.Goldens[stage], got[stage]); d != "" {
					t.Errorf("%s.%s, parser %d:\n%s", c.Name, stage, method, d)
				}
			}
		}
	}
}

// The inputs of these codes are huge, binary or no programs, so the scripts have them.
func hasNoSmallProgram(code errors.Code) bool {
	return code == errors.TooDeep || code == errors.TooManyErrors || code == errors.BinaryFile || isGrammarCode(code)
}

func isGrammarCode(code errors.Code) bool { return strings.HasPrefix(string(code), "grammar-") }

func TestEveryCodeHasAGoldenCase(t *testing.T) {
	var all strings.Builder
	for _, c := range suite(t) {
		all.WriteString(c.Goldens[golden.Errors])
	}
	for _, e := range errors.Catalogue() {
		if !hasNoSmallProgram(e.Code) && !strings.Contains(all.String(), "["+string(e.Code)+"]\n") {
			t.Errorf("no case in the suite gives %s", e.Code)
		}
	}
}
