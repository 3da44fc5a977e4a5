//go:build !purego

package yang

import (
	"sync/atomic"

	"golang.org/x/sys/cpu"

	"github.com/lexls/lexls/internal/scan/state"
)

var haveAssembly = cpu.X86.HasAVX2 && cpu.X86.HasPOPCNT

//go:noescape
func traceLanesAssembly(entries *atomic.Uint32, text *[blockBytes]byte, length int, first entry, trace *[blockBytes]entry)

//go:noescape
func walkAssembly(l *layout, text []byte, columns *columnMap, trace *entry, at row, f *Found) (to row, stopped bool)

//go:noescape
func emitAssembly(f *Found, end int, tokens *state.Token, levels *stack) int

// collectAssembly takes eight entries at a time, and leaves the rest to its caller.
//
//go:noescape
func collectAssembly(trace []entry, f *Found) (read, count int)

// packing has, for each mask of eight bits, the positions of its zero bits.
//
//lint:ignore U1000 the assembly reads it
var packing = func() (table [256][8]byte) {
	for mask := range table {
		positions := table[mask][:0]
		for bit := range byte(8) {
			if mask&(1<<bit) == 0 {
				positions = append(positions, bit)
			}
		}
	}
	return table
}()
