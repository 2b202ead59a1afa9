package transform_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/grammar/notation"
	"example.com/minic/internal/grammar/notation/notationtest"
	"example.com/minic/internal/grammar/transform"
)

// A is left-recursive both immediately and through S.
func ExampleRemoveLeftRecursion() {
	d, _, err := transform.RemoveLeftRecursion(notationtest.Draft("S -> A a | b", "A -> A c | S d | ε"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(notation.Write(d))
	// Output:
	// S  -> A a | b
	// A  -> b d A' | A'
	// A' -> c A' | a d A' | ε
}

// The recursion hides behind the nullable N, so the ε-rule must go first.
func ExampleRemoveLeftRecursion_hidden() {
	d, prepared, err := transform.RemoveLeftRecursion(notationtest.Draft("S -> N S a | b", "N -> n | ε"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("prepared:", prepared)
	fmt.Print(notation.Write(d))
	// Output:
	// prepared: true
	// S  -> N S a S' | b S'
	// S' -> a S' | ε
	// N  -> n
}

func ExampleLeftFactor() {
	fmt.Print(notation.Write(transform.LeftFactor(notationtest.Draft("S -> i E t S | i E t S e S | a", "E -> b"))))
	// Output:
	// S  -> i E t S S' | a
	// S' -> e S | ε
	// E  -> b
}
