package incremental

import (
	"io"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan"
	"github.com/lexls/lexls/internal/store/checkpoint"
	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/internal/store/pieces"
)

// A source is the text as the lexer and the token store read it: with the
// checkpoints in its long tokens, which spare both from reading all of those.
type source struct {
	text io.ReaderAt
	*checkpoint.Tree

	// What the lexer has asked for in this edit.
	first int // which shows whether it resumed a token or started it again
	leapt int

	buffer []byte
}

var (
	_ scan.Checkpoints = (*source)(nil)
	_ pieces.Counter   = (*source)(nil)
)

func (s *source) beginEdit(size int) { s.first, s.leapt = size, 0 }

// rescanned returns how many bytes before reach the lexer has looked at in this edit.
func (s *source) rescanned(reach int) int { return max(reach-s.first-s.leapt, 0) }

func (s *source) ReadAt(p []byte, offset int64) (int, error) {
	s.first = min(s.first, int(offset))
	return s.text.ReadAt(p, offset)
}

func (s *source) Leapt(bytes int) { s.leapt += bytes }

func (s *source) Link(from, to scan.Checkpoint) {
	if s.buffer == nil {
		s.buffer = make([]byte, 2*chunksize.Segment)
	}
	s.Tree.Link(from, to, pieces.Range{Start: from.Pos, End: to.Pos, LineStart: from.LineStart}.Count(s.text, s.buffer))
}

func (s *source) CountPieces(r pieces.Range, buffer []byte) (count int) {
	for r.End-r.Start > chunksize.Segment {
		chain, ok := s.Chain(r.Start, r.End)
		if !ok {
			break
		}
		// The byte before a chain is no part of it, and may have changed.
		count += pieces.Range{Start: r.Start, End: chain.From.Pos, LineStart: r.LineStart}.Count(s.text, buffer)
		_, _ = s.text.ReadAt(buffer[:1], int64(chain.From.Pos-1))
		r.Start, r.LineStart = chain.From.Pos, pattern.EndsLine(rune(buffer[0]))
		if chain.To.Pos > r.Start && chain.From.LineStart == r.LineStart {
			count, r.Start, r.LineStart = count+chain.Pieces, chain.To.Pos, chain.To.LineStart
		}
	}
	return count + r.Count(s.text, buffer)
}
