package class_test

import (
	"fmt"

	"example.com/minic/internal/grading/class"
)

func ExampleNames() {
	fmt.Println(class.Names([]string{"class/s1/", "class/s2"}), class.Names([]string{"s1/src", "s2/src"}))
	// Output: [s1 s2] [s1/src s2/src]
}
