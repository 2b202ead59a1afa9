package pasted_test

import (
	"fmt"

	"example.com/minic/internal/text/pasted"
)

func ExamplePlain() {
	for _, c := range "“≤；é" {
		plain, ok := pasted.Plain(c)
		fmt.Printf("%c %q %v\n", c, plain, ok)
	}
	// Output:
	// “ "\"" true
	// ≤ "<=" true
	// ； ";" true
	// é "" false
}

func ExampleDescribe() {
	message, help := pasted.Describe('–')
	fmt.Println(message)
	fmt.Println(help)
	// Output:
	// '–' (U+2013, en dash) is not the plain '-'
	// replace it with '-'
}
