package theory

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/grammar/notation/notationtest"
	"example.com/minic/tests/internal/sweep"
)

func pick(random *rand.Rand, choices ...string) string { return choices[random.IntN(len(choices))] }

// withYaccFeatures writes a grammar with aliases, escapes, mid-rule actions and the rarer directives.
func withYaccFeatures(d cfg.Draft, random *rand.Rand) string {
	text := "%{ char *s = \"%}\"; %}\n%token a b \"+\" c 300 \"c\" END 0\n" +
		pick(random, "", "%left a '+'\n%right \"+\"\n", "%binary b\n%precedence 'A' 'a'\n%left \"c\"\n") + pick(random, "", "", "%no-default-prec\n")
	top := pick(random, "top: A;", "top: A END;", "top: A | A YYEOF;")
	if strings.Contains(top, "YYEOF") {
		text = strings.Replace(text, " END 0", "", 1)
	}
	if heads := d.Heads(); top == "top: A;" && len(heads) > 1 && random.IntN(2) == 0 {
		text += "%start top " + heads[1] + "\n"
	}
	text += "%%\n" + top + "\n"
	spellings := map[string][]string{"a": {"a", "'a'", "'A'", `'\101'`}, "b": {"b", `"+"`, "'+'", `'\x2b'`}, "c": {"c", `"c"`, "'c'"}}
	for _, p := range d.Productions {
		text += p.Head + ":"
		for _, word := range p.Body {
			if text += pick(random, " ", " ", " ", " ", " ", " ", " {} "); word.Terminal {
				word.Name = pick(random, spellings[word.Name]...)
			}
			text += word.Name
		}
		text += pick(random, "", "", "", " {}", " {} {}", " %prec b", " {} %prec '+'") + ";\n"
	}
	return text
}

// runTool runs a parser generator on a text, and returns what it printed and the files that it wrote.
func runTool(t *testing.T, name, text string, command ...string) (printed, dir string) {
	t.Helper()
	if _, err := exec.LookPath(command[0]); err != nil {
		t.Skip(err)
	}
	dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	run := exec.Command(command[0], append(command[1:], name)...)
	run.Dir, run.Env = dir, append(os.Environ(), "LC_ALL=C")
	out, err := run.Output()
	if err != nil {
		t.Fatalf("%v:\n%s\n%s", err, text, out)
	}
	return string(out), dir
}

func TestReadsYaccAsBisonDoes(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 2))
	for d := range randomGrammars(sweep.Size(16, 150)) {
		text := withYaccFeatures(d, random)
		_, dir := runTool(t, "g.y", text, "bison", "--report=state", "-Dlr.keep-unreachable-state", "-o", "g.c")
		data, err := os.ReadFile(filepath.Join(dir, "g.output"))
		if err != nil {
			t.Fatal(err)
		}
		want := map[string]int{"states": len(bisonState.FindAll(data, -1)) - 1, "shift/reduce": 0, "reduce/reduce": 0}
		for _, m := range regexp.MustCompile(`(\d+) (\w+/reduce)`).FindAllSubmatch(data, -1) {
			n, _ := strconv.Atoi(string(m[1]))
			want[string(m[2])] += n
		}

		table := tableOf(t, notationtest.Grammar(text), lr.MethodLALR)
		got := map[string]int{"states": len(table.States), "shift/reduce": 0, "reduce/reduce": 0}
		for _, c := range table.Conflicts { // Bison counts each action after the first
			if got["reduce/reduce"] += len(c.Actions) - 1; c.Kind() == "shift/reduce" {
				got["shift/reduce"]++
				got["reduce/reduce"]--
			}
		}
		if strings.Contains(text, "%start") { // where Bison shifts the end marker, we reduce to $start
			for _, counts := range []map[string]int{got, want} {
				counts["shift/reduce"], counts["reduce/reduce"] = counts["shift/reduce"]+counts["reduce/reduce"], 0
			}
		}
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("got %v, and Bison has %v:\n%s", got, want, text)
		}
	}
}

func TestExpandsAsMenhirDoes(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 4))
	var actual func(depth int) string
	actual = func(depth int) string {
		if depth == 0 {
			return pick(random, "A", "B", "C", "plain", "op")
		}
		form := pick(random, "@?", "@*", "@+", "ioption(@)", "boption(@)", "loption(@)", "pair(@, @)", "separated_pair(@, @, @)", "preceded(@, @)",
			"terminated(@, @)", "delimited(@, @, @)", "separated_list(@, @)", "separated_nonempty_list(@, @)", "rev(@)", "append(@, @)", "midrule(@)", "twice(@)")
		for strings.Contains(form, "@") {
			form = strings.Replace(form, "@", strings.TrimRight(actual(random.IntN(depth)), "?*+"), 1)
		}
		return form
	}
	// Menhir spells an instance's name with underscores.
	flat := strings.NewReplacer("(", "_", ")", "_", ",", "_")
	for range sweep.Size(10, 100) {
		text := fmt.Sprintf("%%token A B C\n%%start <unit> s\n%%%%\ns: | x = %s; %s { () } | op plain %s { () }\n", actual(2), actual(1), actual(2)) +
			"plain: A (* a (* b *) *) { () }\n%inline op: B | C C { () }\ntwice(X): X X { () }\n"
		printed, _ := runTool(t, "g.mly", text, "menhir", "--only-preprocess-uu")
		_, rules, _ := strings.Cut(printed, "%%")
		var lists [2][]string
		for i, source := range []string{text, "%start <unit> s\n%%" + rules} {
			for _, p := range notationtest.Draft(source).WithoutUnreachable().Productions {
				lists[i] = append(lists[i], flat.Replace(fmt.Sprint(p.Head, p.Body)))
			}
			slices.Sort(lists[i])
		}
		if !slices.Equal(lists[0], lists[1]) {
			t.Errorf("%s\ngot    %q\nMenhir %q", text, lists[0], lists[1])
		}
	}
}
