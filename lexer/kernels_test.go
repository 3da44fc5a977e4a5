package lexer

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func randomTables(t *testing.T, r *rand.Rand, rows int) (assembly, portable *table) {
	if !haveAssembly {
		t.Skip("this build has only the plain kernels")
	}
	entries := make([]entry, rows*rowStride)
	for i := range entries {
		entries[i] = entry(r.IntN(rows)) | entry(r.IntN(2)*r.IntN(1<<16))<<16
	}
	assembly, portable = &table{entries: entries, loops: map[rowID]*byteSet{}}, &table{entries: entries}
	assembly.lexer, portable.lexer = &Lexer{}, &Lexer{config: config{tuning: tuning{portable: true}}}
	return assembly, portable
}

func TestTraceAndCollectKernelsAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 6))
	assembly, portable := randomTables(t, r, 300)
	var text [blockBytes]byte
	for i := range text {
		text[i] = byte(r.Uint32())
	}
	var got, want [blockBytes]entry
	for _, length := range []int{minLaneBytes + 1, laneBytes} {
		assembly.traceLanes(&text, length, 7, &got)
		if portable.traceLanes(&text, length, 7, &want); got != want {
			t.Fatalf("the traces of %d bytes differ", length)
		}
	}
	for range 500 {
		trace := want[r.IntN(blockBytes-laneBytes):][:r.IntN(laneBytes+1)]
		before := r.IntN(laneBytes - len(trace) + 1)
		got := stretch{read: before, count: r.IntN(before + 1)}
		want := got
		sameRow := assembly.collect(trace, 7, &got) == portable.collect(trace, 7, &want)
		if !sameRow || got.read != want.read || !slices.Equal(got.events[:got.count], want.events[:want.count]) {
			t.Fatalf("collected %d events from %d entries, want %d from %d", got.count, got.read, want.count, want.read)
		}
	}
}

func TestSkipKernelsAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	const rows = 200
	assembly, portable := randomTables(t, r, rows)
	for at := rowID(1); at < rows; at++ {
		loop := []byte{byte(r.Uint32()), byte(r.IntN(128))}
		for range r.IntN(200) {
			loop = append(loop, byte(r.IntN(128)))
		}
		for _, b := range loop {
			assembly.entriesOf(at)[b] = entry(at)
		}
		text := make([]byte, r.IntN(600))
		for i := range text {
			if text[i] = loop[r.IntN(len(loop))]; r.IntN(200) == 0 {
				text[i] = byte(r.Uint32())
			}
		}
		if got, want := assembly.skipRun(at, text), portable.skipRun(at, text); got != want {
			t.Fatalf("skipped %d bytes, want %d", got, want)
		}
	}
}
