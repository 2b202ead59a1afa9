package scorecard_test

import (
	"log"
	"os"

	"example.com/minic/internal/grading/golden"
	"example.com/minic/internal/grading/scorecard"
)

func ExampleCard_Write() {
	test := func(name, program string) golden.Test {
		return golden.Test{Case: golden.Case{Name: name, Program: program}, Stage: golden.Verdict}
	}
	card := scorecard.Card{
		Results: []golden.Result{
			{Test: test("arrays/plain", "int a[2];")},
			{Test: test("arrays/unclosed", "int a[2;"), Failure: "accepted an invalid program"},
			{Test: test("structs/plain", "struct s x;")},
		},
		Repeat: func(t golden.Test) string { return "minic test --filter " + t.Name },
	}
	if err := card.Write(os.Stdout, "text"); err != nil {
		log.Fatal(err)
	}
	// Output:
	// FAIL verdict arrays/unclosed: accepted an invalid program
	//   input:
	//     1 | int a[2;
	//   repeat with: minic test --filter arrays/unclosed
	//
	// feature  verdict
	// -------  -------
	// arrays   1/2
	// structs  1/1
	// total    2/3
	//
	// 2 passed, 1 failed
}
