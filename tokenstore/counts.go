package tokenstore

import "github.com/lexls/lexls/internal/store/sumtree"

// Counts measures a run of tokens. For the run from the start of the text to a
// token, each count is that token's index in one measure.
type Counts struct {
	Bytes       int
	Tokens      int
	Highlighted int // tokens that have a class
	Pieces      int // non-empty parts of highlighted tokens between line ends
	Invalid     int // invalid tokens
}

// A Measure names a field of [Counts], to search by.
type Measure int

// The measures, one for each field of [Counts].
const (
	ByBytes Measure = iota
	ByTokens
	ByHighlighted
	ByPieces
	ByInvalid
)

func countsOf(sum *sumtree.Sum) Counts {
	return Counts{
		Bytes:       int(sum[ByBytes]),
		Tokens:      int(sum[ByTokens]),
		Highlighted: int(sum[ByHighlighted]),
		Pieces:      int(sum[ByPieces]),
		Invalid:     int(sum[ByInvalid]),
	}
}
