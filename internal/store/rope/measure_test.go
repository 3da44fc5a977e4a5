package rope

import (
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
