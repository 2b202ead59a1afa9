package theory

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/minic/internal/grammar/backtrack"
	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/cyk"
	"example.com/minic/internal/grammar/earley"
	"example.com/minic/internal/grammar/equiv"
	"example.com/minic/internal/grammar/glr"
	"example.com/minic/internal/grammar/ll"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/notation"
	"example.com/minic/internal/grammar/precedence"
	"example.com/minic/internal/grammar/repair"
	"example.com/minic/internal/grammar/transform"
	"example.com/minic/internal/report"
	"example.com/minic/tests/internal/sweep"
)

// bruteForce counts the trees of each sentence of up to four terminals, straight from the definition:
// those of height 1, then of height 2, and so on. A count that never stops growing is "infinite".
func bruteForce(g *cfg.Grammar) map[string]string {
	const longest, tallest, huge = 4, 30, 1 << 30
	counts := make([]map[string]int, g.NumSymbols())
	for t := range g.End {
		counts[t] = map[string]int{g.Name(t): 1}
	}
	var halfway map[string]int
	for height := range 2 * tallest {
		taller := slices.Concat(counts[:g.End], make([]map[string]int, g.NumSymbols()-int(g.End)))
		for _, rule := range g.Rules {
			ways := map[string]int{"": 1}
			for _, x := range rule.Body {
				longer := map[string]int{}
				for start, m := range ways {
					for end, n := range counts[x] {
						if len(start+end) <= longest {
							longer[start+end] = min(longer[start+end]+m*n, huge)
						}
					}
				}
				ways = longer
			}
			for text, n := range taller[rule.Head] {
				ways[text] = min(ways[text]+n, huge)
			}
			taller[rule.Head] = ways
		}
		if counts = taller; height == tallest {
			halfway = counts[g.Start]
		}
	}
	answers := map[string]string{}
	for text, n := range counts[g.Start] {
		if answers[text] = fmt.Sprint(n); n != halfway[text] || n == huge {
			answers[text] = "infinite"
		}
	}
	return answers
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestGeneralMethodsAgreeWithBruteForce(t *testing.T) {
	t.Parallel()
	tried := map[string]int{}
	for d := range randomGrammars(sweep.Size(100, 600)) {
		g := d.Build()
		want, table, normal := bruteForce(g), tableOf(t, g, lr.MethodSLR), must(transform.Chomsky(d)).Build()
		operators, notOperator := precedence.NewTable(g)
		for _, input := range slices.DeleteFunc(shortInputs(g), func(s []cfg.Symbol) bool { return len(s) > 4 }) {
			count, accepted := want[strings.Join(g.Names(input), "")]
			check := func(method string, ok bool) {
				if tried[method]++; !ok {
					t.Fatalf("%s is wrong on %s, which has %q trees:\n%s", method, g.Sentence(input), count, notation.Write(d))
				}
			}
			chart, run := must(earley.Parse(g, input)), must(glr.Parse(table, input))
			check("earley", chart.Accepted() == accepted)
			check("glr", run.Accepted() == accepted)
			if accepted {
				check("count "+count[:1], strings.Replace(count, "infinite", "<nil>", 1) == chart.Count().String() && chart.Count().String() == run.Trees.String())
				listed := must(chart.Trees(12))
				checkTrees(t, g, input, listed)
				check("trees", len(listed) == 12 || fmt.Sprint(len(listed)) == count)
				steps := listed[0].Derivation(true)
				for _, step := range steps[1:] {
					check("handle", slices.ContainsFunc(must(glr.Handles(table, step.Form)), func(h glr.Handle) bool { return h.Rule == step.Rule }))
				}
			} else {
				check("handle", must(glr.Handles(table, input)) == nil)
			}

			renamed := slices.Clone(input)
			for i, x := range input {
				renamed[i] = normal.SymbolOf(g.WordOf(x))
			}
			_, inTriangle, err := cyk.Parse(normal, renamed)
			check("cyk", err == nil && inTriangle == accepted)
			if search, err := backtrack.Parse(g, input); slices.Max(g.Sets().LeftRecursion()) == 0 {
				check("backtrack", err == nil && search.Accepted == accepted)
			}
			if notOperator == nil && operators.Conflicts == 0 {
				_, reduced := operators.Parse(input)
				check("precedence", reduced == accepted)
			}
		}
	}
	for _, method := range []string{"backtrack", "precedence", "count i", "count 2"} {
		if tried[method] < 20 {
			t.Errorf("%s was tried only %d times", method, tried[method])
		}
	}
}

func TestNormalFormsKeepTheLanguage(t *testing.T) {
	t.Parallel()
	for d := range randomGrammars(sweep.Size(100, 1000)) {
		for _, do := range []report.Rewrites{{Epsilon: true}, {Units: true}, {Chomsky: true}, {LeftRecursion: true, Epsilon: true, Units: true}} {
			result := draft(must(report.Transform(d, do)))
			isLeft := func(p cfg.Production) bool {
				return do.Epsilon && len(p.Body) == 0 && p.Head != result.Start || do.Units && len(p.Body) == 1 && !p.Body[0].Terminal
			}
			if r := equiv.Compare(d, result, 7); r.Length != 7 || slices.ContainsFunc(result.Productions, isLeft) || do.Chomsky && !transform.IsChomsky(result) {
				t.Fatalf("%+v: %+v\n%s\n%s", do, r, notation.Write(d), notation.Write(result))
			}
		}
	}
}

func editDistance(a, b []cfg.Symbol) int {
	switch {
	case len(a) == 0 || len(b) == 0:
		return len(a) + len(b)
	case a[0] == b[0]:
		return editDistance(a[1:], b[1:])
	}
	return 1 + min(editDistance(a[1:], b), editDistance(a, b[1:]), editDistance(a[1:], b[1:]))
}

func TestNearestAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	for d := range randomGrammars(sweep.Size(40, 300)) {
		g := d.Build()
		all := slices.DeleteFunc(shortInputs(g), func(s []cfg.Symbol) bool { return !must(earley.Parse(g, s)).Accepted() })
		for _, input := range slices.DeleteFunc(shortInputs(g), func(s []cfg.Symbol) bool { return len(s) > 3 }) {
			c := must(repair.Nearest(g, input))
			near := slices.DeleteFunc(slices.Clone(all), func(s []cfg.Symbol) bool { return editDistance(input, s) > c.Distance })
			short := slices.DeleteFunc(slices.Clone(c.Sentences), func(s []cfg.Symbol) bool { return len(s) > 5 })
			if fmt.Sprint(near) != fmt.Sprint(short) || editDistance(input, c.Sentences[0]) != c.Distance {
				t.Fatalf("%s: got %v, want %v:\n%s", g.Sentence(input), c, near, notation.Write(d))
			}
		}
	}
}

func TestPhraseLevelEndsInASentence(t *testing.T) {
	t.Parallel()
	for d := range randomGrammars(sweep.Size(100, 500)) {
		g := d.Build()
		table, predictive := tableOf(t, g, lr.MethodLALR), ll.NewTable(g)
		for _, input := range shortInputs(g) {
			var results [][]cfg.Symbol
			if len(table.Conflicts) == 0 {
				steps := table.Parse(input, repair.PhraseLevel).Steps
				results = append(results, steps[len(steps)-1].Input)
			}
			if len(predictive.Conflicts) == 0 {
				steps := predictive.Parse(input, repair.PhraseLevel).Steps
				results = append(results, steps[len(steps)-1].Input)
			}
			for _, s := range results {
				if !must(earley.Parse(g, s[:len(s)-1])).Accepted() {
					t.Fatalf("%s became %s:\n%s", g.Sentence(input), g.Sentence(s), notation.Write(d))
				}
			}
		}
	}
}

func TestPassesEndInTheLookaheads(t *testing.T) {
	t.Parallel()
	for d := range randomGrammars(200) {
		table := tableOf(t, d.Build(), lr.MethodLALR)
		w := lr.Propagate(table.Automaton)
		for i, k := range w.Items {
			if !slices.Equal(w.Passes[len(w.Passes)-1][i], table.States[k.State].Lookaheads[k.Index]) {
				t.Fatalf("state %d of\n%s", k.State, notation.Write(d))
			}
		}
	}
}

// The parser prints the number of each rule that it reduces by, and ! for each message.
const yaccDriver = `%%
#include <string.h>
char line[99], *next;
int yylex(void) { return *next == '\n' ? 0 : *next++; }
void yyerror(const char *message) { printf("! "); }
int main(void) { while ((next = fgets(line, 99, stdin))) printf("%s\n", yyparse() ? "false" : "true"); }
`

func TestErrorTokenAgreesWithBison(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("bison"); err != nil {
		t.Skip(err)
	}
	random, left := rand.New(rand.NewPCG(9, 10)), sweep.Size(3, 40)
	for d := range randomGrammars(2000) {
		for range 2 {
			p := d.Productions[random.IntN(len(d.Productions))]
			p.Body = slices.Insert(slices.Clone(p.Body), random.IntN(len(p.Body)+1), cfg.Word{Name: "error", Terminal: true})
			d.Productions = append(d.Productions, p)
		}
		g := d.Build()
		table := tableOf(t, g, lr.MethodLALR)
		if len(table.Conflicts) > 0 || g.NumTerminals() < 5 {
			continue
		}
		text := "%{\n#include <stdio.h>\nint yylex(void); void yyerror(const char *);\n%}\n%%\n"
		for i, p := range d.Productions {
			body := strings.NewReplacer("a", "'a'", "b", "'b'", "c", "'c'", cfg.Epsilon, "").Replace(g.Sentence(g.Rules[i+1].Body))
			text += fmt.Sprintf("%s: %s { printf(\"%d \"); };\n", p.Head, body, i+1)
		}
		_, dir := runTool(t, "g.y", text+yaccDriver, "sh", "-c", "bison -o g.c $0 && cc -o g g.c")

		var inputs, ours strings.Builder
		for range 200 {
			var input []cfg.Symbol
			for range random.IntN(12) {
				input = append(input, g.Lookup(pick(random, "a", "b", "c")))
			}
			fmt.Fprintln(&inputs, strings.Join(g.Names(input), ""))
			steps := table.Parse(input, repair.Productions).Steps
			for _, step := range steps {
				if len(step.Cell) == 0 && !step.Quiet {
					ours.WriteString("! ")
				} else if len(step.Cell) > 0 && step.Cell[0].Move == lr.Reduce {
					fmt.Fprint(&ours, step.Cell[0].Rule, " ")
				}
			}
			fmt.Fprintln(&ours, len(steps[len(steps)-1].Cell) > 0)
		}
		parser := exec.Command(filepath.Join(dir, "g"))
		parser.Stdin = strings.NewReader(inputs.String())
		for i, want := range strings.Split(string(must(parser.Output())), "\n") {
			if got := strings.Split(ours.String(), "\n")[i]; got != want {
				t.Fatalf("on %q got %s, and Bison %s:\n%s", strings.Split(inputs.String(), "\n")[i], got, want, text)
			}
		}
		if left--; left == 0 {
			return
		}
	}
	t.Errorf("%d grammars too few", left)
}
