package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/lsp/internal/structure"
)

// maxFolds is VS Code's own limit, for a client that names none.
const maxFolds = 5000

// foldingRange answers null when nothing folds, which leaves folding to the editor.
func (s *server) foldingRange(data []byte) (any, error) {
	doc, err := s.decode(data, new(documentParams))
	if err != nil || doc.plain {
		return nil, err
	}
	text, limit := doc.text.Snapshot(), maxFolds
	if s.client.foldLimit > 0 {
		limit = s.client.foldLimit
	}
	return s.heavy(func(ctx context.Context) (any, error) {
		var ranges []protocol.FoldingRange
		for _, fold := range structure.Folds(ctx, text, limit) {
			r := protocol.FoldingRange{StartLine: uint32(fold.First), EndLine: uint32(fold.Last)}
			if fold.Comment {
				r.Kind = protocol.FoldingRangeKindComment
			}
			ranges = append(ranges, r)
		}
		if ranges == nil {
			return nil, nil
		}
		return ranges, nil
	}), nil
}

func (s *server) selectionRange(data []byte) (any, error) {
	var params struct {
		documentParams
		Positions []position `json:"positions"`
	}
	doc, err := s.decode(data, &params)
	if err != nil || doc.plain {
		return nil, err
	}
	if params.Positions == nil {
		return nil, invalidParams("positions is missing")
	}
	for _, p := range params.Positions {
		if err := p.check(); err != nil {
			return nil, err
		}
	}
	text := doc.text.Snapshot()
	return s.heavy(func(ctx context.Context) (any, error) {
		ranges := make([]*protocol.SelectionRange, len(params.Positions))
		for i := 0; i < len(ranges) && ctx.Err() == nil; i++ {
			for _, span := range slices.Backward(structure.Selections(text, s.offset(text, params.Positions[i]))) {
				ranges[i] = &protocol.SelectionRange{Range: s.rangeOf(text, span.Start, span.End), Parent: ranges[i]}
			}
		}
		return ranges, nil
	}), nil
}
