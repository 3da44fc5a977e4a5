// Package pieces counts the pieces of a token: its longest runs of bytes other
// than "\r" and "\n". So the count does not depend on whether a "\r" at the
// token's end pairs with a "\n" after it.
package pieces

import (
	"bytes"
	"io"
)

// A Range is the bytes [Start, End) of a text.
type Range struct {
	Start, End int
	LineStart  bool // no piece goes on into it
}

// A Counter is a text that can count without reading all of a range.
type Counter interface {
	CountPieces(r Range, buffer []byte) int
}

// Count returns how many pieces start in the range. It reads the text into buffer.
func (r Range) Count(text io.ReaderAt, buffer []byte) (pieces int) {
	inPiece := !r.LineStart
	for start := r.Start; start < r.End; start += len(buffer) {
		n, _ := text.ReadAt(buffer[:min(len(buffer), r.End-start)], int64(start))
		// One search each for "\r" and "\n", not one for the nearer of the two,
		// which would have no vector code behind it.
		for block := buffer[:n]; len(block) > 0; {
			line, rest, fed := bytes.Cut(block, []byte{'\n'})
			for len(line) > 0 {
				piece, more, returned := bytes.Cut(line, []byte{'\r'})
				if len(piece) > 0 && !inPiece {
					pieces++
				}
				line, inPiece = more, !returned
			}
			block, inPiece = rest, inPiece && !fed
		}
	}
	return pieces
}
