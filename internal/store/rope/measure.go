package rope

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/store/sumtree"
)

// The dimensions in which text is measured. A byte that is not valid UTF-8 is
// one unit in each encoding, as the U+FFFD that an editor shows for it is.
const (
	Bytes = sumtree.Bytes + iota
	Lines // line ends: "\n", "\r\n" or a lone "\r"
	UTF16
	UTF32
)

// Measure counts text in every dimension.
func Measure(text []byte) sumtree.Sum {
	t := tallyBytes(text)
	// With no continuation byte, every byte is a character, valid or not.
	if t.continuations == 0 {
		t.fourByteLeads = 0
	} else if !utf8.Valid(text) {
		return measurePlain(text)
	}
	characters := len(text) - t.continuations
	return sumtree.Sum{
		Bytes: int32(len(text)),
		Lines: int32(t.lineEnds),
		UTF16: int32(characters + t.fourByteLeads),
		UTF32: int32(characters),
	}
}

// measurePlain is the definition of Measure.
func measurePlain(text []byte) (sum sumtree.Sum) {
	for len(text) > 0 {
		character := measureFirst(text)
		sum.Add(&character)
		text = text[character[Bytes]:]
	}
	sum[sumtree.Reach] = 0
	return sum
}

// measureFirst measures the first character of text, or its first "\r\n".
func measureFirst(text []byte) sumtree.Sum {
	switch c := text[0]; {
	case c == '\r' && len(text) > 1 && text[1] == '\n':
		return sumtree.Sum{Bytes: 2, Lines: 1, UTF16: 2, UTF32: 2}
	case c == '\r' || c == '\n':
		return sumtree.Sum{Bytes: 1, Lines: 1, UTF16: 1, UTF32: 1}
	case c < utf8.RuneSelf:
		return sumtree.Sum{Bytes: 1, UTF16: 1, UTF32: 1}
	}
	r, size := utf8.DecodeRune(text)
	return sumtree.Sum{Bytes: int32(size), UTF16: int32(utf16.RuneLen(r)), UTF32: 1}
}

// A tally counts the kinds of byte from which the measures of valid UTF-8
// follow. The assembly depends on the order of its fields.
type tally struct {
	lineEnds      int // each "\r", and each "\n" that does not follow one
	continuations int // 10xxxxxx
	fourByteLeads int // 1111xxxx
}

// tallyWords tallies eight bytes at a time. Each mask has the top bit set in
// the bytes that match.
func tallyWords(text []byte) (t tally) {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	zeros := func(w uint64) uint64 { return ^((w&^tops + 0x7f*ones) | w) & tops }
	var afterReturn uint64
	for len(text) > 0 {
		var w uint64
		if len(text) >= 8 {
			w, text = binary.LittleEndian.Uint64(text), text[8:]
		} else {
			var padded [8]byte
			copy(padded[:], text)
			w, text = binary.LittleEndian.Uint64(padded[:]), nil
		}
		returns, feeds := zeros(w^'\r'*ones), zeros(w^'\n'*ones)
		t.lineEnds += bits.OnesCount64(returns | feeds&^(returns<<8|afterReturn))
		afterReturn = returns >> 56
		if w&tops != 0 {
			t.continuations += bits.OnesCount64(w &^ (w << 1) & tops)
			t.fourByteLeads += bits.OnesCount64(w & (w << 1) & (w << 2) & (w << 3) & tops)
		}
	}
	return t
}
