//go:build !amd64 || purego

package yang

import (
	"sync/atomic"

	"github.com/lexls/lexls/internal/scan/state"
)

// With this constant the compiler drops every call of the functions below.
const haveAssembly = false

func traceLanesAssembly(*atomic.Uint32, *[blockBytes]byte, int, entry, *[blockBytes]entry) {
	panic("no assembly")
}

func walkAssembly(*layout, []byte, *columnMap, *entry, row, *Found) (row, bool) { panic("no assembly") }
func emitAssembly(*Found, int, *state.Token, *stack) int                        { panic("no assembly") }
func collectAssembly([]entry, *Found) (read, count int)                         { panic("no assembly") }
