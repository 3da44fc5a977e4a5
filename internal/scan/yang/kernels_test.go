package yang

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lexls/lexls/internal/scan/state"
)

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
		l.outputs[i] = Output{token: state.Token{End: -r.IntN(12), Lookahead: -r.IntN(12), Shape: state.Shape(r.Uint64())}, flags: uint16(r.IntN(40) / 39), mode: uint16(i)}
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
		var stopped [2]bool
		for i, w := range []*Walker{fast, portable} {
			w.traceLanes(columns, length)
			trace := noTrace[:length]
			if useTrace {
				trace = w.lanes.trace[lane*laneBytes:][:length]
			}
			f := &w.found
			f.read, f.count = earlier, earlier/2
			if stopped[i] = w.walk(text, trace); !stopped[i] {
				w.followTrace(trace[f.read-earlier-1:])
			}
			out := Found{transitions: f.transitions[:f.count], origin: 1 << 30, layout: w.contents.layout.Load(), assembly: w.usesAssembly()}
			tokens[i] = make([]state.Token, length/8)
			tokens[i] = tokens[i][:out.TakePlain(tokens[i])]
		}
		a, b := &fast.found, &portable.found
		switch {
		case *fast.lanes.trace != *portable.lanes.trace:
			t.Fatalf("the traces of %d bytes differ", length)
		case stopped[0] != stopped[1] || fast.row != portable.row || a.read != b.read || !slices.Equal(a.transitions[:a.count], b.transitions[:b.count]):
			t.Fatalf("the walks differ: row %d after %d bytes, and row %d after %d", fast.row, a.read, portable.row, b.read)
		case !slices.Equal(tokens[0], tokens[1]):
			t.Fatalf("the tokens differ:\n%v\n%v", tokens[0], tokens[1])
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
