package types_test

import (
	"fmt"

	"example.com/minic/internal/semantic/types"
)

func Example() {
	row := &types.Type{Kind: types.Array, Elem: types.Basic(types.Int), Length: 3}
	matrix := &types.Type{Kind: types.Array, Elem: row, Length: 2}
	fmt.Println(matrix, "has", matrix.Size(), "bytes, and decays to", matrix.Decay())
	fmt.Println(types.Common(types.Basic(types.Char), types.Basic(types.UnsignedInt)))
	// Output:
	// int[2][3] has 24 bytes, and decays to int (*)[3]
	// unsigned int
}
