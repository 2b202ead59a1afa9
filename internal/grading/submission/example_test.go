//go:build unix

package submission_test

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"time"

	"example.com/minic/internal/grading/submission"
)

// A failure status is a rejection, but death by a signal is trouble.
func ExampleCommand_Run() {
	for _, line := range []string{"grep -q int {}", "grep -q float", "kill -KILL $$"} {
		command := submission.Command{Line: line, Timeout: time.Hour}
		result, err := command.Run(context.Background(), "a b.mc", "int a;\n", "verdict")
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(cmp.Or(result.Trouble, fmt.Sprint("status ", result.Status)))
	}
	// Output:
	// status 0
	// status 1
	// crashed (killed)
}

func ExampleQuote() {
	fmt.Println(submission.Quote("./parser"), submission.Quote("it's $HOME"))
	// Output: ./parser 'it'\''s $HOME'
}
