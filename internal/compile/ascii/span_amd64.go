//go:build !purego

package ascii

import "golang.org/x/sys/cpu"

var haveVectors = cpu.X86.HasAVX2

// spanVectors is spanBytes for the whole vectors of text.
//
//go:noescape
func spanVectors(s Set, text []byte) int
