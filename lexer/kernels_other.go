//go:build !amd64 || purego

package lexer

// With this constant the compiler drops every call of the functions below.
const haveAssembly = false

func traceLanesAssembly(*entry, *[blockBytes]byte, int, entry, *[blockBytes]entry) {
	panic("no assembly")
}
func collectAssembly([]entry, *stretch) (read, count int) { panic("no assembly") }
func skipAssembly(*byteSet, []byte) int                   { panic("no assembly") }
