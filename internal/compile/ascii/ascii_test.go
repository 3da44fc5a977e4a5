package ascii

import (
	"math/rand/v2"
	"testing"
)

func TestRangeHoldsJustItsCharacters(t *testing.T) {
	for first := range rune(130) {
		for _, last := range []rune{first, 63, 64, 127, 128, 0x10ffff} {
			for b := range rune(128) {
				if got := Range(first, last).Has(byte(b)); got != (first <= b && b <= last) {
					t.Fatalf("Range(%d, %d).Has(%d) is %t", first, last, b, got)
				}
			}
		}
	}
}

func TestSpanEqualsThePlainLoop(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 5000 {
		set, text := FromWords(r.Uint64(), r.Uint64()), make([]byte, r.IntN(150))
		for i := range text {
			for text[i] = byte(r.IntN(256)); set.spanBytes(text[i:i+1]) == 0 && r.IntN(300) > 0; {
				text[i] = byte(r.IntN(256))
			}
		}
		if got, want := set.Span(text), set.spanBytes(text); got != want {
			t.Fatalf("%x spans %d bytes of %q, want %d", set, got, text, want)
		}
	}
}
