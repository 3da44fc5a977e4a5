package tokenstore

import (
	"github.com/lexls/lexls/internal/store/sumtree"
	"github.com/lexls/lexls/lexer"
)

// A chunk is an immutable run of tokens, at three bytes for most. It holds no
// offset, so it stays valid wherever an edit moves it.
type chunk struct {
	cells []cell
	// palette holds the shapes that the cells refer to. Neighbouring chunks may
	// share one; a document has none of its own, so that a lexer state is freed
	// with the last chunks that used it.
	palette []*lexer.Shape
	// outsized holds the sizes of the cells marked isOutsized, in their order.
	outsized []size
}

// A cell is one token.
type cell struct {
	length uint8 // 0 if outsized
	shape  uint8 // an index into the palette
	traits uint8 // the flags below, and how far the token looks past its end
}

const (
	maxLength = 1<<8 - 1
	maxAhead  = 1<<highlightedBit - 1

	highlightedBit = 5
	invalidBit     = 6

	isHighlighted = 1 << highlightedBit
	isInvalid     = 1 << invalidBit
	isOutsized    = 1 << 7
)

// A size is the extent of a token. One that a cell cannot express is outsized.
type size struct {
	length int32
	ahead  int32 // lookahead position less end
	pieces int32
}

func (c cell) highlighted() int32 { return int32(c.traits >> highlightedBit & 1) }
func (c cell) invalid() int32     { return int32(c.traits >> invalidBit & 1) }
func (c cell) outsized() bool     { return c.traits&isOutsized != 0 }

// size returns the size of a cell that is not outsized.
func (c cell) size() size {
	return size{int32(c.length), int32(c.traits & maxAhead), c.highlighted()}
}

// A tally adds up cells in one word, in fields that no chunk can overflow.
const (
	tallyField = 1<<11 - 1

	tallyHighlighted = 20 // the bits below it hold the lengths
	tallyInvalid     = tallyHighlighted + 11
	tallyOutsized    = tallyInvalid + 11
	tallyPieces      = tallyOutsized + 11 // of the cells that are not outsized
)

// tallies has what a cell's traits add to a tally.
var tallies = func() (all [256]uint64) {
	for traits := range all {
		c := cell{traits: uint8(traits)}
		all[traits] = uint64(c.highlighted())<<tallyHighlighted | uint64(c.invalid())<<tallyInvalid
		if c.outsized() {
			all[traits] |= 1 << tallyOutsized
		} else {
			all[traits] |= uint64(c.highlighted()) << tallyPieces
		}
	}
	return all
}()

// sum measures the first n tokens, and counts the outsized among them.
func (k *chunk) sum(n int) (sum sumtree.Sum, outsized int) {
	var tally uint64
	cells := k.cells[:n]
	for i := range cells {
		tally += uint64(cells[i].length) + tallies[cells[i].traits]
	}
	sum = sumtree.Sum{
		ByBytes:       int32(tally & (1<<tallyHighlighted - 1)),
		ByTokens:      int32(n),
		ByHighlighted: int32(tally >> tallyHighlighted & tallyField),
		ByPieces:      int32(tally >> tallyPieces),
		ByInvalid:     int32(tally >> tallyInvalid & tallyField),
	}
	sizes, furthest := k.outsized[:tally>>tallyOutsized&tallyField], int32(maxAhead)
	for _, s := range sizes {
		sum[ByBytes] += s.length
		sum[ByPieces] += s.pieces
		furthest = max(furthest, s.ahead)
	}
	sum[sumtree.Reach] = reach(cells, sizes, sum[ByBytes], furthest)
	return sum, len(sizes)
}

// reach returns the furthest lookahead position of some tokens. Only the last few
// can have it, since none looks further past its own end than furthest.
func reach(cells []cell, outsized []size, end, furthest int32) (reach int32) {
	for i := len(cells) - 1; i >= 0 && furthest > reach-end; i-- {
		s := cells[i].size()
		if last := len(outsized) - 1; cells[i].outsized() {
			s, outsized = outsized[last], outsized[:last]
		}
		reach, end = max(reach, end+s.ahead), end-s.length
	}
	return reach
}

// find returns the index of the first token through which dimension d of the
// chunk's sum exceeds target. There must be one.
func (k *chunk) find(d sumtree.Dimension, target int32) int {
	outsized := k.outsized
	for i, c := range k.cells {
		s := c.size()
		if c.outsized() {
			s, outsized = outsized[0], outsized[1:]
		}
		var beyond int32
		switch Measure(d) {
		case ByBytes:
			target -= s.length
		case ByTokens:
			target--
		case ByHighlighted:
			target -= c.highlighted()
		case ByPieces:
			target -= s.pieces
		case ByInvalid:
			target -= c.invalid()
		default:
			target, beyond = target-s.length, s.ahead
		}
		if beyond > target {
			return i
		}
	}
	panic("tokenstore: a chunk disagrees with its sum")
}
