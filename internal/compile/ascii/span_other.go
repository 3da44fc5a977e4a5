//go:build !amd64 || purego

package ascii

// With this constant the compiler drops the call of spanVectors.
const haveVectors = false

func spanVectors(Set, []byte) int { panic("no assembly") }
