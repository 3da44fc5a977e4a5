// Package ascii has sets of ASCII characters, in 128 bits, and skips runs of them.
package ascii

import "unicode/utf8"

// A Set has a bit for each ASCII character.
type Set struct{ low, high uint64 }

// All holds every ASCII character, and LineEnds \n and \r.
var (
	All      = Range(0, utf8.RuneSelf-1)
	LineEnds = Range('\n', '\n').Or(Range('\r', '\r'))
)

// Range returns the ASCII characters from first through last.
func Range(first, last rune) Set { return below(last + 1).Without(below(first)) }

func below(limit rune) Set { return Set{1<<uint(limit) - 1, 1<<uint(max(limit-64, 0)) - 1} }

// FromWords is the inverse of Words.
func FromWords(low, high uint64) Set { return Set{low, high} }

// Words returns the bits of the characters below 64, and of the others.
func (s Set) Words() (low, high uint64) { return s.low, s.high }

// And returns the characters of both sets.
func (s Set) And(t Set) Set { return Set{s.low & t.low, s.high & t.high} }

// Or returns the characters of either set.
func (s Set) Or(t Set) Set { return Set{s.low | t.low, s.high | t.high} }

// Without returns the characters that t lacks.
func (s Set) Without(t Set) Set { return Set{s.low &^ t.low, s.high &^ t.high} }

// Has reports whether the set holds b, which must be ASCII.
func (s Set) Has(b byte) bool {
	word := s.low
	if b >= 64 {
		word = s.high
	}
	return word>>(b&63)&1 != 0
}

// Like keeps the characters that are on the same side of t as b is.
func (s Set) Like(b byte, t Set) Set {
	if t.Has(b) {
		return s.And(t)
	}
	return s.Without(t)
}

// Span returns how many bytes at the start of text are in the set.
func (s Set) Span(text []byte) int {
	n := 0
	if haveVectors && len(text) >= vectorBytes {
		if n = spanVectors(s, text); n+vectorBytes <= len(text) {
			return n
		}
	}
	return n + s.spanBytes(text[n:])
}

const vectorBytes = 32

func (s Set) spanBytes(text []byte) int {
	for n, b := range text {
		if b >= utf8.RuneSelf || !s.Has(b) {
			return n
		}
	}
	return len(text)
}
