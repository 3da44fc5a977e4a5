package rope

import (
	"bytes"
	"math/rand"
	"testing"
)

func tallyPlain(text []byte) (t tally) {
	for i, c := range text {
		switch {
		case c == '\r', c == '\n' && (i == 0 || text[i-1] != '\r'):
			t.lineEnds++
		case c&0xc0 == 0x80:
			t.continuations++
		case c >= 0xf0:
			t.fourByteLeads++
		}
	}
	return t
}

func TestEveryCounterAgrees(t *testing.T) {
	rng := rand.New(rand.NewSource(1))
	noise := make([]byte, 2000)
	rng.Read(noise)
	for _, text := range [][]byte{
		noise,
		randomText(rng, validParts, 300),
		randomText(rng, allParts, 300),
		randomText(rng, []string{"\r", "\n"}, 300),
		randomText(rng, []string{"a", "\xf0", "\xc3"}, 300),
	} {
		for start := range len(text) - 140 {
			for length := range 140 {
				part := text[start : start+length]
				want := tallyPlain(part)
				if native, words := tallyBytes(part), tallyWords(part); native != want || words != want {
					t.Fatalf("%q tallies as %v natively and %v by words, want %v", part, native, words, want)
				}
				if start < 100 && Measure(part) != measurePlain(part) {
					t.Fatalf("Measure(%q) = %v, want %v", part, Measure(part), measurePlain(part))
				}
			}
		}
	}
}

func BenchmarkTally(b *testing.B) {
	text := bytes.Repeat([]byte("\tif err != nil { return err }\r\n"), 32)
	for name, count := range map[string]func([]byte) tally{"native": tallyBytes, "words": tallyWords, "plain": tallyPlain} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				count(text)
			}
		})
	}
}

func BenchmarkPosition(b *testing.B) {
	for name, unit := range map[string]string{"short lines": "\tif err != nil { return err }\n", "one line": `{"name":"é😀","n":1234567890},`} {
		r := New(bytes.Repeat([]byte(unit), 10<<20/len(unit)))
		b.Run(name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				line, column := r.Position(r.Len()/2+i%5000, UTF16)
				r.Offset(line, column, UTF16)
			}
		})
	}
}
