package gen

import (
	"math/rand/v2"
	"slices"
	"strings"

	"example.com/minic/lexer"
	"example.com/minic/parser"
)

// Students' slips, as a text and what it is typed as. A slip that is listed twice is made twice as often.
var slips = [][2]string{
	{";", ""}, {";", ""}, {";", ""}, {";", ":"}, {")", ""}, {")", "))"}, {"(", " "}, {"]", ""}, {", ", " "},
	{"return ", "retrun "}, {"while ", "whlie "}, {"if ", "If "}, {"int ", "Int "},
	{" < ", " =< "}, {" = ", " = = "}, {" + ", " @ "}, {`")`, ")"},
}

// plant makes n slips, each on a line of its own. It keeps one only if the reference then reports
// just one error more, on that line. It fails if the program runs out of lines.
func plant(text string, n int, random *rand.Rand) (string, bool) {
	lines := strings.Split(text, "\n")
	var broken []int
	for _, i := range random.Perm(len(lines)) {
		if len(broken) == n {
			break
		}
		original := lines[i]
		possible := slices.DeleteFunc(slices.Clone(slips), func(s [2]string) bool { return !strings.Contains(original, s[0]) })
		if len(possible) == 0 {
			continue
		}
		slip := possible[random.IntN(len(possible))]
		at := strings.LastIndex(original, slip[0])
		lines[i] = original[:at] + slip[1] + original[at+len(slip[0]):]

		want := slices.Sorted(slices.Values(append(slices.Clone(broken), i+1)))
		if slices.Equal(errorLines(strings.Join(lines, "\n")), want) {
			broken = want
		} else {
			lines[i] = original
		}
	}
	return strings.Join(lines, "\n"), len(broken) == n
}

func errorLines(text string) (lines []int) {
	src, err := lexer.NewSource("", text)
	if err != nil {
		return nil
	}
	for _, d := range parser.Check(src, parser.Options{}).Diagnostics {
		lines = append(lines, src.Position(d.Span.Start).Line)
	}
	return lines
}
