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

func walkAssembly(*atomic.Uint32, []byte, *entry, row, *found) (row, walkEnd) { panic("no assembly") }
func emitAssembly([]state.Token, []transition, *layout, int) int              { panic("no assembly") }
func collectAssembly([]entry, *found) (read, count int)                       { panic("no assembly") }
