//go:build !linux

package files

func newBuffer(size int64) []byte { return make([]byte, size) }
