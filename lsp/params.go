package lsp

import (
	"math"
	"strconv"

	"github.com/go-json-experiment/json/jsontext"
	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/semtok"
	"github.com/lexls/lexls/lsp/internal/transport"
)

// Params are decoded into the types here, since those of package protocol
// rewrite URIs, and read a missing or malformed position as some other edit.

func invalidParams(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.InvalidParams, format, args...)
}

// documentParams is embedded in the params of each method for a document.
type documentParams struct {
	TextDocument struct {
		URI     string `json:"uri"`
		Version int32  `json:"version"`
	} `json:"textDocument"`
}

func (p *documentParams) uri() string { return p.TextDocument.URI }

// A coordinate is a line or a column that knows whether it was given.
type coordinate struct {
	n     int
	given bool
}

// UnmarshalJSONFrom clamps a huge number: clients send their largest for "the end".
func (c *coordinate) UnmarshalJSONFrom(decoder *jsontext.Decoder) error {
	value, err := decoder.ReadValue()
	if err != nil {
		return err
	}
	n, err := strconv.ParseUint(string(value), 10, 64)
	if err != nil {
		return transport.Mismatch(value[:min(len(value), 40)])
	}
	*c = coordinate{int(min(n, math.MaxInt32-1)), true}
	return nil
}

type position struct {
	Line      coordinate `json:"line"`
	Character coordinate `json:"character"`
}

func (p position) check() error {
	if !p.Line.given || !p.Character.given {
		return invalidParams("a position needs a line and a character")
	}
	return nil
}

func (p position) isBefore(other position) bool {
	return p.Line.n < other.Line.n || p.Line.n == other.Line.n && p.Character.n < other.Character.n
}

type textRange struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

func (r textRange) check() error {
	if r.Start.check() != nil || r.End.check() != nil {
		return invalidParams("a range needs a start and an end, each with a line and a character")
	}
	if from, to := r.Start, r.End; to.isBefore(from) {
		return invalidParams("a range ends at %d:%d, before its start at %d:%d", to.Line.n, to.Character.n, from.Line.n, from.Character.n)
	}
	return nil
}

func (s *session) offset(text semtok.Text, p position) int {
	return text.Offset(incremental.Position{Line: p.Line.n, Column: p.Character.n}, s.format.Encoding)
}

func (s *session) offsets(text semtok.Text, r textRange) (start, end int) {
	if start = s.offset(text, r.Start); r.End == r.Start {
		return start, start
	}
	return start, s.offset(text, r.End)
}

func (s *session) rangeOf(text semtok.Text, start, end int) protocol.Range {
	position := func(offset int) protocol.Position {
		p := text.Position(offset, s.format.Encoding)
		return protocol.Position{Line: uint32(p.Line), Character: uint32(p.Column)}
	}
	return protocol.Range{Start: position(start), End: position(end)}
}
