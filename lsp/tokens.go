package lsp

import (
	"context"
	"fmt"
	"path/filepath"
	"strconv"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/semtok"
)

const (
	// Up to these sizes an answer takes a millisecond or less, and need not wait its turn.
	quickBytes   = 128 << 10
	quickEntries = 16 << 10

	// entryBytes is a little more than an entry takes in JSON, on average.
	entryBytes = 14
)

// colours answers the requests for semantic tokens.
type colours struct {
	peer    *peer
	session *session
	finder  *finder
	scans   *scans
	jobs    *jobs

	results int // so far, for their ids
}

// A result is an array of semantic tokens that the client may hold.
type result struct {
	id    string
	text  version
	whole atomic.Bool // it is written, with no line cut short, so a delta can build on it
}

func (c *colours) newResult(doc *document) *result {
	c.results++
	doc.result = &result{id: strconv.Itoa(c.results), text: doc.text}
	return doc.result
}

// begin starts the JSON of an answer, up to the array that is its field.
func (r *result) begin(field string, entries int) []byte {
	json := make([]byte, 0, 128+entries*entryBytes)
	json = append(append(json, `{"resultId":"`...), r.id...)
	return append(append(append(json, `","`...), field...), `":`...)
}

func endObject(json []byte) jsonrpc2.RawMessage { return append(json, '}') }

// useRanges refuses a full result in the way that keeps a client asking for ranges.
// Neovim logs any error, on each scroll. VS Code drops its colours for null, and shows
// a popup for any code but ServerCancelled, which to other clients means "ask again".
func (c *colours) useRanges() (any, error) {
	code := protocol.LSPErrorCodesRequestFailed
	switch client := &c.session.client; {
	case client.isNeovim:
		return nil, nil
	case client.isVSCode && client.serverCancels:
		code = protocol.LSPErrorCodesServerCancelled
	}
	return nil, jsonrpc2.NewError(jsonrpc2.Code(code), "the document is too big for full semantic tokens, or has too long a line; ask for ranges")
}

func (c *colours) full(data []byte) (any, error) {
	doc, err := c.finder.decode(data, new(documentParams))
	if err != nil || doc.isPlain() {
		return nil, err
	}
	return c.whole(doc)
}

func (c *colours) whole(doc *document) (any, error) {
	// After one full result editors ask for no more ranges, so it is then too late.
	mayRefuse := c.session.client.rangeRequests && !doc.hadFull.Load()
	if mayRefuse && doc.text.Snapshot().Len() > c.session.settings.maxFullBytes {
		return c.useRanges()
	}
	r := c.newResult(doc)
	return c.scans.then(r.text, r.text.everything(), func(ctx context.Context, text *incremental.Snapshot) (any, error) {
		return c.encodeFull(ctx, doc, r, text, mayRefuse)
	}), nil
}

func (c *colours) encodeFull(ctx context.Context, doc *document, r *result, text *incremental.Snapshot, mayRefuse bool) (any, error) {
	return c.jobs.inTurn(ctx, true, func() (any, error) {
		format := &c.session.format
		json, cuts := format.AppendFull(ctx, r.begin("data", format.Entries(text.Total())), text)
		if cuts != nil && mayRefuse {
			return c.useRanges()
		}
		if ctx.Err() == nil {
			r.whole.Store(cuts == nil)
			doc.hadFull.Store(true)
		}
		return endObject(c.appendCuts(json, doc, cuts)), nil
	})
}

// appendCuts tells the client where lines were cut short, and the user of the first.
func (c *colours) appendCuts(json []byte, doc *document, cuts []incremental.Position) []byte {
	if cuts == nil {
		return json
	}
	if !doc.toldOfCut.Swap(true) {
		c.peer.show(protocol.MessageTypeInfo, fmt.Sprintf("line %d of %s is too long to colour whole", cuts[0].Line+1, filepath.Base(doc.path)))
	}
	json = append(json, `,"cutAt":[`...)
	for _, at := range cuts {
		json = fmt.Appendf(json, `{"line":%d,"character":%d},`, at.Line, at.Column)
	}
	return append(json[:len(json)-1], ']')
}

func (c *colours) delta(data []byte) (any, error) {
	var params struct {
		documentParams
		Previous string `json:"previousResultId"`
	}
	doc, err := c.finder.decode(data, &params)
	if err != nil || doc.isPlain() {
		return nil, err
	}
	previous := doc.result
	if previous == nil || previous.id != params.Previous || !previous.whole.Load() {
		return c.whole(doc)
	}
	r, format := c.newResult(doc), &c.session.format
	return c.scans.then(r.text, r.text.everything(), func(ctx context.Context, text *incremental.Snapshot) (any, error) {
		changes, err := r.text.Changes(ctx, previous.text.Draft)
		if err != nil {
			return nil, err
		}
		delta := format.NewDelta(previous.text.Snapshot(), text, changes)
		json, err := c.jobs.inTurn(ctx, delta.Entries() > quickEntries, func() (any, error) {
			if json, ok := format.AppendDelta(ctx, r.begin("edits", delta.Entries()), text, delta); ok {
				r.whole.Store(ctx.Err() == nil)
				return endObject(json), nil
			}
			return nil, nil
		})
		if json == nil && err == nil {
			return c.encodeFull(ctx, doc, r, text, false)
		}
		return json, err
	}), nil
}

func (c *colours) ranged(data []byte) (any, error) {
	var params struct {
		documentParams
		Range textRange `json:"range"`
	}
	doc, err := c.finder.decode(data, &params)
	if err == nil {
		err = params.Range.check()
	}
	if err != nil || doc.isPlain() {
		return nil, err
	}
	text := doc.text.Snapshot()
	from, to := c.session.offsets(text, params.Range)
	var n need
	if from < to {
		n = c.needOfRange(text, from, to, params.Range.End.Line.n)
	}
	return c.scans.then(doc.text, n, func(ctx context.Context, text *incremental.Snapshot) (any, error) {
		return c.jobs.inTurn(ctx, to-from > quickBytes, func() (any, error) {
			json := append(make([]byte, 0, 64+2*min(to-from, quickBytes)), `{"data":`...)
			json, cuts := c.session.format.AppendRange(ctx, json, text, from, to)
			return endObject(c.appendCuts(json, doc, cuts)), nil
		})
	}), nil
}

// needOfRange asks for no more of the last token than the piece that is sent of it.
func (c *colours) needOfRange(text semtok.Text, from, to, lastLine int) need {
	if _, lineEnd := text.Line(lastLine); to > text.Total().Bytes && !c.session.format.Multiline && lineEnd-to <= quickBytes {
		return need{upTo: lineEnd, peeks: true, from: from}
	}
	return need{upTo: to}
}
