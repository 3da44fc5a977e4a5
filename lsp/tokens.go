package lsp

import (
	"context"
	"strconv"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/semtok"
)

const (
	// Up to these sizes an answer takes a millisecond or less, and is not worth a job.
	quickBytes   = 128 << 10
	quickEntries = 16 << 10

	// entryBytes is a little more than an entry takes in JSON, on average.
	entryBytes = 14
)

// A result is an array of semantic tokens that the client may hold.
type result struct {
	id    string
	delta semtok.Delta // what has changed since
	whole atomic.Bool  // it is written, with no line cut short, so a delta can build on it
}

func (s *server) newResult(doc *document) *result {
	s.results++
	doc.result = &result{id: strconv.Itoa(s.results)}
	return doc.result
}

// begin starts the JSON of an answer, up to the array that is its field.
func (r *result) begin(field string, entries int) []byte {
	json := make([]byte, 0, 128+entries*entryBytes)
	json = append(append(json, `{"resultId":"`...), r.id...)
	return append(append(append(json, `","`...), field...), `":`...)
}

func endObject(json []byte) jsonrpc2.RawMessage { return append(json, '}') }

// useRanges cancels the request if the client allows that: VS Code shows a popup
// for any other code.
func (s *server) useRanges() error {
	code := protocol.LSPErrorCodesRequestFailed
	if s.client.serverCancels {
		code = protocol.LSPErrorCodesServerCancelled
	}
	return jsonrpc2.NewError(jsonrpc2.Code(code), "the document is too big for full semantic tokens, or has too long a line; ask for ranges")
}

func (s *server) tokensFull(data []byte) (any, error) {
	doc, err := s.decode(data, new(documentParams))
	if err != nil || doc.plain {
		return nil, err
	}
	return s.full(doc)
}

func (s *server) full(doc *document) (any, error) {
	// After one full result editors ask for no more ranges, so it is then too late.
	mayRefuse := s.client.rangeRequests && !doc.hadFull.Load()
	if mayRefuse && doc.text.Len() > s.settings.maxFullBytes {
		return nil, s.useRanges()
	}
	r, text := s.newResult(doc), doc.text.Snapshot()
	return s.heavy(func(ctx context.Context) (any, error) {
		json, cut := s.encodeFull(ctx, r, text)
		if cut && mayRefuse {
			return nil, s.useRanges()
		}
		if ctx.Err() == nil {
			doc.hadFull.Store(true)
		}
		return json, nil
	}), nil
}

func (s *server) encodeFull(ctx context.Context, r *result, text semtok.Text) (_ jsonrpc2.RawMessage, cut bool) {
	json, cut := s.format.AppendFull(ctx, r.begin("data", s.format.Entries(text.Total())), text)
	r.whole.Store(!cut && ctx.Err() == nil)
	return endObject(json), cut
}

func (s *server) tokensDelta(data []byte) (any, error) {
	var params struct {
		documentParams
		Previous string `json:"previousResultId"`
	}
	doc, err := s.decode(data, &params)
	if err != nil || doc.plain {
		return nil, err
	}
	previous := doc.result
	if previous == nil || previous.id != params.Previous || !previous.whole.Load() {
		return s.full(doc)
	}
	r, delta := s.newResult(doc), previous.delta
	if delta.Entries() <= quickEntries {
		if json, ok := s.encodeDelta(s.ctx, r, doc.text, delta); ok {
			return json, nil
		}
		return s.full(doc)
	}
	text := doc.text.Snapshot()
	return s.heavy(func(ctx context.Context) (any, error) {
		json, ok := s.encodeDelta(ctx, r, text, delta)
		if !ok {
			json, _ = s.encodeFull(ctx, r, text)
		}
		return json, nil
	}), nil
}

func (s *server) encodeDelta(ctx context.Context, r *result, text semtok.Text, delta semtok.Delta) (_ jsonrpc2.RawMessage, ok bool) {
	json, ok := s.format.AppendDelta(ctx, r.begin("edits", delta.Entries()), text, delta)
	r.whole.Store(ok && ctx.Err() == nil)
	return endObject(json), ok
}

func (s *server) tokensRange(data []byte) (any, error) {
	var params struct {
		documentParams
		Range textRange `json:"range"`
	}
	doc, err := s.decode(data, &params)
	if err == nil {
		err = params.Range.check()
	}
	if err != nil || doc.plain {
		return nil, err
	}
	from, to := s.offsets(doc.text, params.Range)
	text := doc.text.Snapshot()
	encode := func(ctx context.Context) (any, error) { return s.encodeRange(ctx, text, from, to), nil }
	if to-from > quickBytes {
		return s.heavy(encode), nil
	}
	return encode(s.ctx)
}

func (s *server) encodeRange(ctx context.Context, text *incremental.Snapshot, from, to int) jsonrpc2.RawMessage {
	json := append(make([]byte, 0, 64+2*min(to-from, quickBytes)), `{"data":`...)
	return endObject(s.format.AppendRange(ctx, json, text, from, to))
}
