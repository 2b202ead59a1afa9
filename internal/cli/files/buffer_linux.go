package files

import "syscall"

// newBuffer asks for huge pages for a large file. Faulting small ones in takes a tenth of its check.
func newBuffer(size int64) []byte {
	const large = 8 << 20
	buffer := make([]byte, size)
	if size >= large {
		_ = syscall.Madvise(buffer, syscall.MADV_HUGEPAGE) // only advice
	}
	return buffer
}
