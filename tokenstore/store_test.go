package tokenstore

import (
	"bytes"
	"math/rand"
	"slices"
	"testing"

	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/internal/store/sumtree"
	"github.com/lexls/lexls/lexer"
)

// A sample is a token with no position, as a plain list would hold it.
type sample struct {
	text  []byte
	ahead int
	shape *lexer.Shape
}

func (s sample) counts() Counts {
	c := Counts{Bytes: len(s.text), Tokens: 1}
	if t := s.shape.Type; t.Class != "" {
		c.Highlighted = 1
		c.Pieces = len(bytes.FieldsFunc(s.text, func(r rune) bool { return r == '\r' || r == '\n' }))
	}
	if s.shape.Type.Invalid {
		c.Invalid = 1
	}
	return c
}

func (c *Counts) fields() []*int {
	return []*int{&c.Bytes, &c.Tokens, &c.Highlighted, &c.Pieces, &c.Invalid}
}

// testShapes returns shapes with every trait and several states, and then
// copies of them whose hints collide, until there are n.
func testShapes(t *testing.T, n int) (shapes []*lexer.Shape) {
	lx, err := lexer.Compile("test.lexls", []byte(`language test
space   = /[ \r\n]+/
name    = /[a-z]+/
number  = /[0-9]+/
comment = "{" ! /[^}]*\}/
string  = "'" -> push text
mode text {
  string = /[^']+/
  string = "'" -> pop
}
`))
	if err != nil {
		t.Fatal(err)
	}
	for records := range lx.Records([]byte("a 1 ? 'b' {c} {d")) {
		for _, r := range records {
			shapes = append(shapes, r.Shape)
		}
	}
	for i := 0; len(shapes) < n; i++ {
		twin := *shapes[i]
		shapes = append(shapes, &twin)
	}
	return shapes
}

func randomSamples(rng *rand.Rand, shapes []*lexer.Shape, n int) []sample {
	rare := func(sizes ...int) int {
		if rng.Intn(20) == 0 {
			return sizes[rng.Intn(len(sizes))]
		}
		return 1 + rng.Intn(3)
	}
	samples := make([]sample, n)
	for i := range samples {
		s := sample{
			text:  bytes.Repeat([]byte{'x'}, rare(maxLength, maxLength+1, maxLength+2, 9000)),
			ahead: rare(maxAhead, maxAhead+1, maxAhead+2, 700),
			shape: shapes[rng.Intn(len(shapes))],
		}
		for j := rng.Intn(4); s.shape.Type.Multiline && j < len(s.text); j += 1 + rng.Intn(3) {
			s.text[j] = "\r\n"[rng.Intn(2)]
		}
		samples[i] = s
	}
	return samples
}

func layOut(samples []sample) (text []byte, records []lexer.Record) {
	for _, s := range samples {
		text = append(text, s.text...)
		records = append(records, lexer.Record{End: len(text), Lookahead: len(text) + s.ahead, Shape: s.shape})
	}
	return text, records
}

// replace makes the same change to a store and to its list.
func replace(rng *rand.Rand, store *Store, samples []sample, i, j int, insert []sample) []sample {
	samples = slices.Concat(samples[:i], insert, samples[j:])
	text, records := layOut(samples[:i+len(insert)])
	from, until := store.Find(ByTokens, i), store.Find(ByTokens, j)
	splice := store.Splice(&from, bytes.NewReader(text))
	for batch := range slices.Chunk(records[i:], 1+rng.Intn(400)) {
		splice.Add(batch)
	}
	splice.Commit(&until)
	return samples
}

func checkStore(t *testing.T, rng *rand.Rand, store *Store, samples []sample) {
	t.Helper()
	text, records := layOut(samples)
	var before Counts
	var state lexer.State
	walker := store.Find(ByBytes, 0)
	for i, s := range samples {
		cursors, counts := []Cursor{walker}, s.counts()
		if m := rng.Intn(5); *counts.fields()[m] > 0 {
			cursors = append(cursors, store.Find(Measure(m), *before.fields()[m]+rng.Intn(*counts.fields()[m])))
		}
		for _, c := range cursors {
			if !c.Valid() || c.Record() != records[i] || c.Before() != before || c.State() != state {
				t.Fatalf("token %d follows %+v, want %+v and record %+v", i, c.Before(), before, records[i])
			}
		}
		walker.Next()
		state = s.shape.Next
		for m, n := range counts.fields() {
			*before.fields()[m] += *n
		}
	}
	for _, end := range []Cursor{walker, store.Find(ByInvalid, before.Invalid), store.Find(ByBytes, -1)} {
		if end.Valid() || end.Before() != before || end.State() != state || store.Total() != before {
			t.Fatalf("the end follows %+v and the total is %+v, want %+v", end.Before(), store.Total(), before)
		}
	}
	for range min(len(samples), 20) {
		offset := rng.Intn(len(text) + 1)
		c := store.FirstAffected(offset)
		want := slices.IndexFunc(records, func(r lexer.Record) bool { return r.Lookahead > offset })
		if got := c.Before().Tokens; got != want {
			t.Fatalf("FirstAffected(%d) is token %d, want %d", offset, got, want)
		}
		target := offset + 1 + rng.Intn(3000)
		c.SkipTo(target)
		want = 1 + slices.IndexFunc(records, func(r lexer.Record) bool { return r.End >= min(target, len(text)) })
		if got := c.Before().Tokens; got != want {
			t.Fatalf("SkipTo(%d) is at token %d, want %d", target, got, want)
		}
	}
}

func spliceRandomly(t *testing.T, seed int64, shapes []*lexer.Shape, size, edits int) {
	rng := rand.New(rand.NewSource(seed))
	store := New()
	samples := replace(rng, store, nil, 0, 0, randomSamples(rng, shapes, size))
	clone, cloned := store.Clone(), samples
	for range edits {
		most := []int{2, 2, 10, size}[rng.Intn(4)]
		i := rng.Intn(len(samples) + 1)
		j := min(i+rng.Intn(most+1), len(samples))
		samples = replace(rng, store, samples, i, j, randomSamples(rng, shapes, rng.Intn(most+1)))
		checkStore(t, rng, store, samples)
	}
	store.Append(clone)
	checkStore(t, rng, store, slices.Concat(samples, cloned))
	checkStore(t, rng, clone, cloned)
}

func TestSplicesMatchASlice(t *testing.T) {
	spliceRandomly(t, 1, testShapes(t, 0), 1000, 20)
	spliceRandomly(t, 2, testShapes(t, 600), 1000, 20)
	defer chunksize.Shrink()()
	for seed := range int64(10) {
		spliceRandomly(t, seed, testShapes(t, 0), 40, 50)
	}
}

func TestDeletionsLeaveNoSmallChunks(t *testing.T) {
	rng := rand.New(rand.NewSource(1))
	store := New()
	one := sample{[]byte("x"), 1, testShapes(t, 0)[0]}
	samples := replace(rng, store, nil, 0, 0, slices.Repeat([]sample{one}, 5000))
	for len(samples) > 500 {
		i := rng.Intn(len(samples) - 20)
		samples = replace(rng, store, samples, i, i+20, nil)
	}
	var chunks []chunk
	for at := 0; at < store.chunks.Len(); {
		place := store.chunks.Seek(sumtree.Bytes, at)
		chunks, at = append(chunks, place.Item), place.End
	}
	for _, k := range chunks[:len(chunks)-1] {
		if len(k.cells) < chunksize.Tokens.Min {
			t.Errorf("a chunk is left with %d tokens", len(k.cells))
		}
	}
}
