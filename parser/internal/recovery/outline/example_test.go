package outline_test

import (
	"fmt"
	"log"

	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery/outline"
	"example.com/minic/parser/internal/recovery/stream"
)

func taken(prefix string) *outline.Outline {
	src, err := lexer.NewSource("", prefix)
	if err != nil {
		log.Fatal(err)
	}
	o := &outline.Outline{Stream: stream.New(src)}
	for o.Kind(o.Stop()) != lexer.EOF {
		o.Take()
	}
	return o
}

func ExampleOutline() {
	o := taken("void f() { g(); if (a[1")
	fmt.Println("the statement starts at", o.Quoted(o.StatementStart(o.Stop())))
	for open := o.OpenAt(o.Stop()); open >= 0; open = o.OpenAt(open) {
		fmt.Println(o.Quoted(open), "is open; it is a header:", o.RoleOf(open) == outline.Header)
	}
	fmt.Println("depth", taken("if (a) x = -(").Depth())
	// Output:
	// the statement starts at 'if'
	// '[' is open; it is a header: false
	// '(' is open; it is a header: true
	// '{' is open; it is a header: false
	// depth 4
}

func ExampleOutline_Context() {
	o := taken("int n; void f() { g(); x = h(1, 2, 3 + 4 + 5")
	for _, t := range o.Context(nil, o.Stop()) {
		fmt.Print(o.Spell(t, nil), " ")
	}
	// Output:
	// void f ( ) { x = h ( 1 , 3 + 5
}
