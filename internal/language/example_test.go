package language_test

import (
	"fmt"
	"log"

	"example.com/minic/internal/language"
)

func ExampleRead() {
	grammars, err := language.Read(`
		stmt -> IDENT ";"
		      | error ";"
		      | IDENT ":" %error missing-token`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(grammars.Plain.Productions), len(grammars.Strict.Productions), len(grammars.Lenient.Productions))
	// Output: 1 2 3
}

func ExampleTerminals() {
	fmt.Println(language.Terminals("if (x <= 1.5) return STRING;"))
	// Output: if ( IDENT <= REAL ) return STRING ;
}
