package memory

import (
	"os"
	"syscall"
	"unsafe"
)

// populateWrite is MADV_POPULATE_WRITE. It maps pages as a write would, and changes no byte.
const populateWrite = 23

// prepare maps the whole pages of some memory at once. Before Linux 5.14 it fails, which costs only time.
func prepare(start unsafe.Pointer, size uintptr) {
	page := uintptr(os.Getpagesize())
	if skip := -uintptr(start) % page; skip+page <= size {
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Add(start, skip)), (size-skip)/page*page), populateWrite)
	}
}
