package tests

import (
	"testing"

	"example.com/minic/internal/grading/gen"
	"example.com/minic/parser"
)

func generator(t *testing.T, seed uint64) *gen.Generator {
	t.Helper()
	g, err := gen.New(seed)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestEachGeneratedBatchUsesEveryProduction(t *testing.T) {
	for seed := range uint64(30) {
		g := generator(t, seed)
		var batch []string
		for n := range gen.Batch {
			batch = append(batch, g.Program(int(seed)+n, 0))
			checkInvariants(t, batch[n])
		}
		if unused := unusedRules(t, batch); unused != nil {
			t.Errorf("seed %d leaves out %q", seed, unused)
		}
	}
}

func TestPlantedMistakesAreEachReportedOnce(t *testing.T) {
	g := generator(t, 1)
	for n := range 30 {
		program := g.Program(n, n%8)
		if _, report := parseBoth(t, program, parser.All); len(report.Diagnostics) != n%8 {
			t.Errorf("%d mistakes give %d errors:\n%s", n%8, len(report.Diagnostics), program)
		}
		if again := generator(t, 1).Program(n, n%8); again != program || generator(t, 2).Program(n, n%8) == program {
			t.Errorf("program %d does not depend on the seed alone", n)
		}
	}
}
