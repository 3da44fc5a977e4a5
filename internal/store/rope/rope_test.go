package rope

import (
	"bytes"
	"io"
	"math"
	"math/rand"
	"slices"
	"testing"
	"testing/iotest"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/internal/store/sumtree"
)

var (
	validParts = []string{"a", "bc", "defghijk", " ", "\n", "\r", "\r\n", "é", "€", "😀", "\u2028", "\ufffd", "\x00"}
	// Halves of characters, which edits join, and bytes that are never valid.
	allParts = append([]string{"\xf0", "\x9f", "\x98\x80", "\xf0\x9f", "\xc3", "\xa9", "\xff", "\xed\xa0\x80"}, validParts...)
	units    = []sumtree.Dimension{Bytes, UTF16, UTF32}
)

func randomText(rng *rand.Rand, parts []string, n int) (text []byte) {
	for range n {
		text = append(text, parts[rng.Intn(len(parts))]...)
	}
	return text
}

// plainLines splits text into lines of character offsets. Each line's last
// offset is that of its end.
func plainLines(text []byte) [][]int {
	lines := [][]int{nil}
	for i := range string(text) {
		if i > 0 && text[i-1] == '\r' && text[i] == '\n' {
			continue
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], i)
		if text[i] == '\r' || text[i] == '\n' {
			lines = append(lines, nil)
		}
	}
	lines[len(lines)-1] = append(lines[len(lines)-1], len(text))
	return lines
}

func plainWidth(text []byte, unit sumtree.Dimension) int {
	switch unit {
	case UTF16:
		return len(utf16.Encode(bytes.Runes(text)))
	case UTF32:
		return utf8.RuneCount(text)
	}
	return len(text)
}

func checkPositions(t *testing.T, r *Rope, text []byte, unit sumtree.Dimension) {
	t.Helper()
	lines := plainLines(text)
	if r.Lines() != len(lines) {
		t.Fatalf("%q has %d lines, want %d", text, r.Lines(), len(lines))
	}
	all := append(slices.Concat(lines...), len(text)+2)
	for n, line := range lines {
		if start, end := r.Line(n); start != line[0] || end != line[len(line)-1] {
			t.Fatalf("%q: Line(%d) = %d, %d, want %v", text, n, start, end, line)
		}
		for i, offset := range line {
			column, width := plainWidth(text[line[0]:offset], unit), 4
			if i+1 < len(line) {
				width = plainWidth(text[offset:line[i+1]], unit)
			}
			for c := column; c < column+width; c++ {
				if got := r.Offset(n, c, unit); got != offset {
					t.Fatalf("%q: Offset(%d, %d, %d) = %d, want %d", text, n, c, unit, got, offset)
				}
			}
			all = all[1:]
			for inside := offset; inside < all[0]; inside++ {
				if l, c := r.Position(inside, unit); l != n || c != column {
					t.Fatalf("%q: Position(%d, %d) = %d:%d, want %d:%d", text, inside, unit, l, c, n, column)
				}
			}
		}
	}
}

func editRandomly(t *testing.T, seed int64, size, edits int) {
	rng := rand.New(rand.NewSource(seed))
	parts := [][]string{validParts, allParts}[seed%2]
	text := randomText(rng, parts, size)
	r := New(text)
	for i := range edits {
		most := []int{2, 2, 5, size}[rng.Intn(4)]
		start := rng.Intn(len(text) + 1)
		end := min(start+rng.Intn(2*most), len(text))
		insert := randomText(rng, parts, rng.Intn(most))
		before, oldText := r.Clone(), text
		r.Replace(start, end, insert)
		text = slices.Concat(text[:start], insert, text[end:])
		clear(insert)
		if got := r.Append(nil, 0, r.Len()); !bytes.Equal(got, text) {
			t.Fatalf("seed %d: got %q, want %q", seed, got, text)
		}
		if got := before.Append(nil, -1, math.MaxInt); !bytes.Equal(got, oldText) {
			t.Fatalf("seed %d: a clone became %q, want %q", seed, got, oldText)
		}
		checkPositions(t, r, text, units[i%len(units)])
	}
}

func TestEditsMatchASlice(t *testing.T) {
	for seed := range int64(2) {
		editRandomly(t, seed, 1500, 6)
	}
	defer chunksize.Shrink()()
	for seed := range int64(10) {
		editRandomly(t, seed, 40, 60)
	}
}

func TestPositionsOutsideTheText(t *testing.T) {
	r := New([]byte("ab\r\ncd"))
	for _, c := range []struct{ line, column, want int }{
		{-1, 1, 0}, {math.MinInt, 0, 0}, {1, -1, 4}, {0, math.MaxInt, 2}, {1, math.MaxInt, 6}, {2, 0, 6}, {math.MaxInt, math.MaxInt, 6},
	} {
		if got := r.Offset(c.line, c.column, UTF16); got != c.want {
			t.Errorf("Offset(%d, %d) = %d, want %d", c.line, c.column, got, c.want)
		}
	}
	for offset, want := range map[int][2]int{math.MinInt: {0, 0}, math.MaxInt: {1, 2}} {
		if line, column := r.Position(offset, UTF16); [2]int{line, column} != want {
			t.Errorf("Position(%d) = %d:%d, want %v", offset, line, column, want)
		}
	}
	for n, want := range map[int]int{-1: 0, 2: 6, math.MaxInt: 6} {
		if start, end := r.Line(n); start != want || end != want {
			t.Errorf("Line(%d) = %d, %d, want it empty at %d", n, start, end, want)
		}
	}
}

func TestReadAt(t *testing.T) {
	defer chunksize.Shrink()()
	text := randomText(rand.New(rand.NewSource(1)), allParts, 200)
	r := New(text)
	if err := iotest.TestReader(io.NewSectionReader(r, 0, int64(len(text))), text); err != nil {
		t.Error(err)
	}
	for offset, want := range map[int64]int{int64(len(text)) - 2: 2, int64(len(text)): 0, math.MaxInt64: 0} {
		if n, err := r.ReadAt(make([]byte, 3), offset); n != want || err != io.EOF {
			t.Errorf("ReadAt(%d) = %d, %v, want %d, EOF", offset, n, err, want)
		}
	}
	if _, err := r.ReadAt(make([]byte, 1), -1); err == nil || err == io.EOF {
		t.Errorf("ReadAt(-1) gives %v", err)
	}
}

func TestShared(t *testing.T) {
	defer chunksize.Shrink()()
	rng := rand.New(rand.NewSource(1))
	for range 2000 {
		text := randomText(rng, []string{"a", "aaaa", "b"}, 30)
		start := rng.Intn(len(text))
		old := text[start : start+rng.Intn(len(text)-start+1)]
		next := slices.Concat(old[:rng.Intn(len(old)+1)], []byte("ab")[:rng.Intn(3)], old[rng.Intn(len(old)+1):])
		most, prefix, suffix := min(len(old), len(next)), 0, 0
		for prefix < most && old[prefix] == next[prefix] {
			prefix++
		}
		for prefix+suffix < most && old[len(old)-1-suffix] == next[len(next)-1-suffix] {
			suffix++
		}
		if p, s := New(text).Shared(start, start+len(old), next); p != prefix || s != suffix {
			t.Fatalf("%q and %q share %d, %d, want %d, %d", old, next, p, s, prefix, suffix)
		}
	}
}

// A search reads one chunk, so bounded chunks are why no line is ever walked.
func TestChunksStayWithinBounds(t *testing.T) {
	rng := rand.New(rand.NewSource(1))
	r := New(bytes.Repeat([]byte("é😀x"), 30_000))
	for range 5000 {
		start := rng.Intn(r.Len() - 100)
		r.Replace(start, start+rng.Intn(100), bytes.Repeat([]byte{0x80}, rng.Intn(40)))
	}
	for chunk := range r.Chunks(0, r.Len()) {
		if len(chunk) < chunksize.Text.Min || len(chunk) > chunksize.Text.Max {
			t.Fatalf("a chunk has %d bytes, want %+v", len(chunk), chunksize.Text)
		}
	}
}

func TestAnEditJoinsBytesAcrossChunks(t *testing.T) {
	defer chunksize.Shrink()()
	for _, c := range []struct{ filler, insert string }{{"\x98", "\xf0"}, {"\x98", "\xe2"}, {"\r", "\n"}, {"\n", "\r"}} {
		old := bytes.Repeat([]byte(c.filler), 30)
		for at := range old {
			r := New(old)
			r.Replace(at, at+1, []byte(c.insert))
			checkPositions(t, r, slices.Concat(old[:at], []byte(c.insert), old[at+1:]), UTF16)
		}
	}
}
