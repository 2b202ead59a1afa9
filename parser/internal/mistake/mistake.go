// Package mistake is how either parser says that an error production matched.
package mistake

import "example.com/minic/errors"

// A Match says that the error production named Code matched tokens[From:To].
type Match struct {
	Code     errors.Code
	From, To int
}
