package display_test

import (
	"fmt"

	"example.com/minic/internal/text/display"
)

func ExampleSafe() {
	fmt.Println(display.Safe("\x1b[31mcafé\u200b"))
	// Output: <U+001B>[31mcafé<U+200B>
}

// A Chinese character fills two cells, and a combining accent none.
func ExampleWidth() {
	fmt.Println(display.Width("abc"), display.Width("变量"), display.Width("e\u0301"))
	// Output: 3 4 1
}

func ExampleOr() {
	fmt.Println(display.Or([]string{display.Quote(";"), display.Quote("'"), display.Count(2, "other")}))
	// Output: ';', "'" or 2 others
}
