// Package suite puts the golden suite into the binary. Importing it is all there is to do.
package suite

import (
	"embed"

	"example.com/minic/internal/grading/golden"
)

//go:embed */*
var files embed.FS

func init() { golden.Builtin = files }
