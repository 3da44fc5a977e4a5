package lsp

import (
	"runtime/debug"
	"sync/atomic"
)

// worthReturning is the bytes of text for which a collection is forced.
const worthReturning = 4 << 20

// memory gives back what big documents and messages took. An idle server makes
// no garbage, so the runtime would collect only after minutes.
type memory struct {
	garbage  atomic.Int64
	wake     signal
	giveBack func()
}

func newMemory() *memory { return &memory{wake: make(signal, 1), giveBack: debug.FreeOSMemory} }

// freed is told of a text that is no longer needed.
func (m *memory) freed(bytes int) {
	if m.garbage.Add(int64(bytes)) >= worthReturning {
		m.garbage.Store(0)
		m.wake.raise()
	}
}
