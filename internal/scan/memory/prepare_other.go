//go:build !linux

package memory

import "unsafe"

func prepare(unsafe.Pointer, uintptr) {}
