package yang

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lexls/lexls/internal/scan/state"
)

func randomOutput(r *rand.Rand, last bool) Output {
	o := Output{token: state.Token{End: -r.IntN(12), Lookahead: -r.IntN(12), Shape: state.Shape(r.Uint64())}}
	if r.IntN(4) == 0 {
		drops := uint8(r.IntN(3))
		o.flags, o.mode = []uint8{acts, isElse}[r.IntN(2)]|moves*uint8(min(r.IntN(20), 1)), uint8(r.IntN(8)/7)
		o.move = state.Move{Drops: drops, Reads: max(drops, uint8(r.IntN(2))), Adds: uint8(r.IntN(3)), Added: [2]uint8{uint8(r.IntN(8) / 7), o.mode}}
		if r.IntN(10) == 0 {
			o.move = state.Move{Drops: state.AllButMain}
		}
	}
	if !last && r.IntN(4) == 0 {
		o.flags |= more
	}
	return o
}

// emitAll takes all that was found, and notes where Emit stopped and the stack there.
func emitAll(f *Found, r *rand.Rand) (tokens []state.Token, stops []string) {
	levels := state.Levels{Modes: make([]uint8, 1+r.IntN(6), 12), Room: 10, Resets: r.IntN(2) == 0}
	for levels.Held = r.IntN(2); !f.Empty(); {
		room := make([]state.Token, 20+Spare)[:r.IntN(20)]
		n := f.Emit(room[:len(room):len(room)+Spare], &levels)
		tokens, stops = append(tokens, room[:n]...), append(stops, fmt.Sprint(f.next, f.taken, levels.Modes))
		if !f.Empty() {
			f.Take()
		}
	}
	return tokens, stops
}

// randomWalkers returns two walkers on one random table, with and without assembly.
func randomWalkers(r *rand.Rand) (fast, portable *Walker) {
	const rows = 20
	l := new(layout).withRow(0).withOutputs(rows * rowSlots)
	stops, loops := r.IntN(3), r.IntN(3)
	for from := row(0); from < rows*rowSlots; from += rowSlots {
		for column := range byte(rowLength) {
			e := entry(rowSlots*(1+r.IntN(rows-1)) + r.IntN(2)*r.IntN(rowSlots))
			if r.IntN(200) < stops {
				e %= rowSlots
			} else if from != 0 && r.IntN(41) < 20*loops {
				e = entry(from)
			}
			l.set(from, only(column), e)
		}
	}
	for i := range l.outputs[:rows*rowSlots] {
		l.slots[i] = uint16(r.IntN(rows * rowSlots))
		l.outputs[i] = randomOutput(r, i%maxPendingTokens == maxPendingTokens-1 || i == rows*rowSlots-1)
	}
	c := new(contents)
	c.layout.Store(l)
	fast, portable = &Walker{contents: c, row: rowSlots}, &Walker{contents: c, row: rowSlots, Tuning: Tuning{Portable: true}}
	fast.lanes.trace, portable.lanes.trace = new([blockBytes]entry), new([blockBytes]entry)
	return fast, portable
}

func TestAssemblyEqualsPlainGo(t *testing.T) {
	if !haveAssembly {
		t.Skip("there is no assembly for this processor")
	}
	r, columns := rand.New(rand.NewPCG(1, 2)), new([blockBytes]byte)
	for i := range columns {
		columns[i] = byte(r.IntN(rowLength))
	}
	for range 300 {
		fast, portable := randomWalkers(r)
		length, lane, earlier := 1+r.IntN(laneBytes), r.IntN(laneCount), r.IntN(10)
		text := columns[lane*laneBytes:][:length]
		useTrace := r.IntN(2) == 0
		var tokens [2][]state.Token
		var stops [2][]string
		var stopped [2]bool
		var found [2]Found
		seed, columnOf := r.Uint64(), []*columnMap{&sameColumns, &sameColumns, &bareColumns}[r.IntN(3)]
		for i, w := range []*Walker{fast, portable} {
			w.traceLanes(columns, length)
			trace := noTrace[:length]
			if useTrace {
				trace = w.lanes.trace[lane*laneBytes:][:length]
			}
			f := &found[i]
			*f = Found{read: earlier, count: earlier / 2, origin: 1 << 30, layout: w.contents.layout.Load(), assembly: w.usesAssembly()}
			if stopped[i] = w.walk(append(make([]byte, earlier), text...), columnOf, trace, f); !stopped[i] {
				w.followTrace(trace[f.read-earlier-1:], f)
			}
			tokens[i], stops[i] = emitAll(f, rand.New(rand.NewPCG(seed, 0)))
		}
		a, b := &found[0], &found[1]
		switch {
		case *fast.lanes.trace != *portable.lanes.trace:
			t.Fatalf("the traces of %d bytes differ", length)
		case stopped[0] != stopped[1] || fast.row != portable.row || a.read != b.read || !slices.Equal(a.transitions[:a.count], b.transitions[:b.count]):
			t.Fatalf("the walks differ: row %d after %d bytes, and row %d after %d", fast.row, a.read, portable.row, b.read)
		case !slices.Equal(tokens[0], tokens[1]):
			t.Fatalf("the tokens differ:\n%v\n%v", tokens[0], tokens[1])
		case !slices.Equal(stops[0], stops[1]):
			t.Fatalf("the moves differ:\n%q\n%q", stops[0], stops[1])
		}
	}
}

func TestEachColumnHasOneUse(t *testing.T) {
	uses := map[byte]int{endColumn: 1, innerColumn: 1, otherColumn: 1}
	for _, column := range classColumns {
		uses[column]++
	}
	for column := range byte(rowLength) {
		if plain.Has(column) {
			uses[column]++
		}
		if uses[column] != 1 {
			t.Errorf("column %d has %d uses", column, uses[column])
		}
	}
}
