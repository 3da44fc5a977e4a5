// Package memory allocates what a first scan builds. That scan spends more time
// on new memory than on filling it: on the allocator, and above all on the page
// fault that the first touch of each page takes.
package memory

import "unsafe"

// Make is make, for memory that will be written soon.
func Make[T any](n int) []T {
	made := make([]T, n)
	Prepare(made)
	return made
}

// Prepare says that values will be written soon. It changes none of them.
func Prepare[T any](values []T) {
	var one T
	if size := uintptr(len(values)) * unsafe.Sizeof(one); size >= leastPrepared {
		prepare(unsafe.Pointer(&values[0]), size)
	}
}

// leastPrepared is where one system call costs less than the faults that it saves.
const leastPrepared = 16 << 10

// A Slab hands out small values from larger blocks. A block lives as long as any of its values.
type Slab[T any] struct {
	free  []T
	block uintptr // the size of the last one
}

// New returns a zero value.
func (s *Slab[T]) New() *T { return &s.Make(1)[0] }

// Make returns n zero values.
func (s *Slab[T]) Make(n int) []T {
	const firstBlock, largestBlock = 1 << 10, 32 << 10
	if n > len(s.free) {
		var one T
		s.block = min(max(2*s.block, firstBlock), largestBlock)
		s.free = Make[T](max(n, int(s.block/unsafe.Sizeof(one))))
	}
	made := s.free[:n:n]
	s.free = s.free[n:]
	return made
}

// Clone returns a copy of values.
func (s *Slab[T]) Clone(values []T) []T {
	made := s.Make(len(values))
	copy(made, values)
	return made
}
