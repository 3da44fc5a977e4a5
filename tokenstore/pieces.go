package tokenstore

import (
	"io"

	"github.com/lexls/lexls/internal/store/pieces"
	"github.com/lexls/lexls/lexer"
)

// countPieces returns the number of pieces in a token.
func countPieces(r lexer.Record, start int, text io.ReaderAt, buffer []byte) int32 {
	switch t := r.Shape.Type; {
	case t.Class == "":
		return 0
	case !t.Multiline:
		return 1
	}
	if counter, ok := text.(pieces.Counter); ok {
		return int32(counter.CountPieces(pieces.Range{Start: start, End: r.End, LineStart: true}, buffer))
	}
	return int32(pieces.Range{Start: start, End: r.End, LineStart: true}.Count(text, buffer))
}
