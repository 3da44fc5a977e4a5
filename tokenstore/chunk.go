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

// sum measures the first n tokens, and counts the outsized among them.
func (k *chunk) sum(n int) (sum sumtree.Sum, outsized int) {
	var end, reach, highlighted, invalid, morePieces int32
	cells := k.cells[:n]
	for i := range cells {
		traits := int32(cells[i].traits)
		end += int32(cells[i].length)
		reach = max(reach, end+traits&maxAhead)
		highlighted += traits & isHighlighted
		if traits >= isInvalid { // or outsized: both are rare
			invalid += cells[i].invalid()
			if cells[i].outsized() {
				s := &k.outsized[outsized]
				outsized++
				end += s.length
				reach = max(reach, end+s.ahead)
				morePieces += s.pieces - cells[i].highlighted()
			}
		}
	}
	highlighted /= isHighlighted
	return sumtree.Sum{
		ByBytes:       end,
		ByTokens:      int32(n),
		ByHighlighted: highlighted,
		ByPieces:      highlighted + morePieces,
		ByInvalid:     invalid,
		sumtree.Reach: reach,
	}, outsized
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
