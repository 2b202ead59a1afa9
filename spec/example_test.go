package spec_test

import (
	"fmt"
	"strings"

	"example.com/minic/spec"
)

func ExampleGrammar() {
	for line := range strings.Lines(spec.Grammar()) {
		if strings.HasPrefix(line, "block ") {
			fmt.Println(strings.Join(strings.Fields(line), " "))
		}
	}
	// Output: block -> "{" items "}"
}
