//go:build !purego

package lexer

import "golang.org/x/sys/cpu"

var haveAssembly = cpu.X86.HasAVX2 && cpu.X86.HasPOPCNT

//go:noescape
func traceLanesAssembly(entries *entry, text *[blockBytes]byte, length int, first entry, trace *[blockBytes]entry)

// collectAssembly takes eight entries at a time, and leaves the rest to its caller.
//
//go:noescape
func collectAssembly(trace []entry, found *stretch) (read, count int)

// skipAssembly takes 32 bytes at a time, and leaves the rest to its caller.
//
//go:noescape
func skipAssembly(set *byteSet, text []byte) int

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
