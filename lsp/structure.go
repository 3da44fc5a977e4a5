package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/structure"
)

// maxFolds is VS Code's own limit, for a client that names none.
const maxFolds = 5000

// outline answers the requests for a text's structure.
type outline struct {
	session *session
	finder  *finder
	scans   *scans
	jobs    *jobs
}

// answer builds an answer in its turn, once the tokens are there.
func (o *outline) answer(v version, n need, build func(context.Context, *incremental.Snapshot) (any, error)) job {
	return o.scans.then(v, n, func(ctx context.Context, text *incremental.Snapshot) (any, error) {
		return o.jobs.inTurn(ctx, true, func() (any, error) { return build(ctx, text) })
	})
}

// foldingRange answers null when nothing folds, which leaves folding to the editor.
func (o *outline) foldingRange(data []byte) (any, error) {
	doc, err := o.finder.decode(data, new(documentParams))
	if err != nil || doc.isPlain() {
		return nil, err
	}
	limit := maxFolds
	if o.session.client.foldLimit > 0 {
		limit = o.session.client.foldLimit
	}
	return o.answer(doc.text, doc.text.everything(), func(ctx context.Context, text *incremental.Snapshot) (any, error) {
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

func (o *outline) selectionRange(data []byte) (any, error) {
	var params struct {
		documentParams
		Positions []position `json:"positions"`
	}
	doc, err := o.finder.decode(data, &params)
	if err != nil || doc.isPlain() {
		return nil, err
	}
	if params.Positions == nil {
		return nil, invalidParams("positions is missing")
	}
	var last position
	for _, p := range params.Positions {
		if err := p.check(); err != nil {
			return nil, err
		}
		if last.isBefore(p) {
			last = p
		}
	}
	upTo := o.session.offset(doc.text.Snapshot(), last) + structure.ReachBytes
	return o.answer(doc.text, need{upTo: upTo}, func(ctx context.Context, text *incremental.Snapshot) (any, error) {
		ranges := make([]*protocol.SelectionRange, len(params.Positions))
		for i := 0; i < len(ranges) && ctx.Err() == nil; i++ {
			for _, span := range slices.Backward(structure.Selections(text, o.session.offset(text, params.Positions[i]))) {
				ranges[i] = &protocol.SelectionRange{Range: o.session.rangeOf(text, span.Start, span.End), Parent: ranges[i]}
			}
		}
		return ranges, nil
	}), nil
}
