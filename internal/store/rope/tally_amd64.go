//go:build !purego

package rope

import "golang.org/x/sys/cpu"

// vectorSize is the width of an AVX2 register, and the least that tallyAVX2 takes.
const vectorSize = 32

var hasAVX2 = cpu.X86.HasAVX2 && cpu.X86.HasPOPCNT

func tallyBytes(text []byte) (t tally) {
	if !hasAVX2 || len(text) < vectorSize {
		return tallyWords(text)
	}
	tallyAVX2(text, &t)
	return t
}

//go:noescape
func tallyAVX2(text []byte, t *tally)
