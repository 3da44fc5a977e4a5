// Package transport carries JSON-RPC messages in LSP's framing.
//
// It stands in for jsonrpc2's own stream, which sets no useful limits, closes
// the connection on the first malformed message, and blocks the reading of
// requests while an answer waits to be written.
package transport

import (
	"bytes"
	"context"
	"errors"
	"io"
	"runtime"
	"time"

	"github.com/go-json-experiment/json/jsontext"
	"go.lsp.dev/jsonrpc2"
)

// A Stream is a [jsonrpc2.Stream] that answers malformed messages itself.
type Stream struct {
	frames  *frameReader
	outbox  *outbox
	refused func(error)
}

// NewStream returns a stream that also tells refused of each message it drops.
func NewStream(in io.Reader, out io.Writer, refused func(error)) *Stream {
	return &Stream{frames: newFrameReader(in), outbox: newOutbox(out), refused: refused}
}

// Read returns the next well-formed message. The caller may overwrite its
// params, which are valid until the next call. Once ctx has ended it starts no
// further message and returns none: jsonrpc2 leaves that to its stream.
func (s *Stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	// Let the outbox write a waiting answer from this thread, before a read blocks
	// it. Waking another thread takes longer than a whole request.
	if !s.HasInput() && !s.outbox.isEmpty() {
		runtime.Gosched()
	}
	for ctx.Err() == nil {
		body, err := s.frames.next()
		if ctx.Err() != nil {
			break
		}
		if bad, ok := errors.AsType[headerError](err); ok {
			s.refuse(jsonrpc2.ID{}, jsonrpc2.NewError(jsonrpc2.InvalidRequest, bad.Error()))
			continue
		}
		if err != nil {
			return nil, 0, err
		}
		if message, err := jsonrpc2.DecodeMessage(body); err == nil {
			return message, int64(len(body)), nil
		}
		if !isResponse(body) {
			s.refuse(diagnose(body))
		}
	}
	return nil, 0, ctx.Err()
}

// HasInput reports whether some of the next message has been read. It is for the goroutine that calls Read.
func (s *Stream) HasInput() bool { return s.frames.in.Buffered() > 0 }

// Keep returns params that stay valid after the next Read. Only those of a small message need a copy.
func Keep(params []byte) []byte {
	if len(params) > bufferBytes {
		return params
	}
	return bytes.Clone(params)
}

func (s *Stream) refuse(id jsonrpc2.ID, err *jsonrpc2.Error) {
	_, _ = s.outbox.send(jsonrpc2.NewResponse(id, nil, WireError(err))) // Done reports a failure
	s.refused(err)
}

// Write sends a message, and queues what the client cannot take at once.
func (s *Stream) Write(_ context.Context, message jsonrpc2.Message) (int64, error) {
	n, err := s.outbox.send(message)
	return int64(n), err
}

// Close refuses further writes. It neither waits nor closes the reader or writer.
func (s *Stream) Close() error {
	s.outbox.close()
	return nil
}

// Done is closed when writing has failed, or all is written after Close.
func (s *Stream) Done() <-chan struct{} { return s.outbox.done }

// Err says why writing failed. Call it only after Done.
func (s *Stream) Err() error { return s.outbox.err }

// Stalled returns how long the client has left output unread.
func (s *Stream) Stalled() time.Duration { return s.outbox.stalled() }

// isResponse knows one that jsonrpc2 refuses, as it does "error": null beside a
// result. A response must get no answer, and losing one costs the user nothing.
func isResponse(body []byte) bool {
	var members map[string]jsontext.Value
	return Unmarshal(body, &members) == nil && members["method"] == nil && (members["result"] != nil || members["error"] != nil)
}

// diagnose says why body is not a message, and finds the id to answer to.
func diagnose(body []byte) (jsonrpc2.ID, *jsonrpc2.Error) {
	var envelope struct {
		ID     ID             `json:"id"`
		Method jsontext.Value `json:"method"`
	}
	if err := checkSyntax(body); err != nil {
		return jsonrpc2.ID{}, err
	}
	// Without a method, the id may be one of the server's.
	if Unmarshal(body, &envelope) != nil || envelope.Method == nil {
		envelope.ID = ID{}
	}
	return envelope.ID.ID, jsonrpc2.NewError(jsonrpc2.InvalidRequest,
		`not a JSON-RPC message: want one object with "jsonrpc": "2.0", a string for "method", and an integer or a string for "id"`)
}
