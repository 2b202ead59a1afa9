package files

import "syscall"

// newBuffer asks for huge pages for a large file. Faulting small ones in takes a tenth of its check.
func newBuffer(size int64) []byte {
	const large, madviseHugePage = 8 << 20, 14
	buffer := make([]byte, size)
	if size >= large {
		_ = syscall.Madvise(buffer, madviseHugePage) // only advice
	}
	return buffer
}
