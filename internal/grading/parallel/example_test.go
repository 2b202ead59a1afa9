package parallel_test

import (
	"fmt"
	"slices"

	"example.com/minic/internal/grading/parallel"
)

// The first call waits for the last, and its result still comes first.
func ExampleMap() {
	lastDone := make(chan struct{})
	square := func(n int) int {
		switch n {
		case 1:
			<-lastDone
		case 4:
			close(lastDone)
		}
		return n * n
	}
	fmt.Println(slices.Collect(parallel.Map([]int{1, 2, 3, 4}, 2, square)))
	// Output: [1 4 9 16]
}
