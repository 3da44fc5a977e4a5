// Package lsp is the lexls language server. It serves semantic tokens,
// diagnostics, folding and selection ranges for every language that has a
// grammar, and reloads grammars as they are saved. docs/lsp.md describes what a
// client sees.
package lsp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"go.lsp.dev/jsonrpc2"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lsp/internal/transport"
)

// Options configure a server. The zero Options serve the built-in grammars, and
// those of each document's project.
type Options struct {
	// Search says where grammars are. Each document has its own Dir; this one
	// is for documents that are not files, when the client names no workspace.
	Search grammars.Search

	// Version is told to the client.
	Version string
}

// Serve speaks LSP with one client until it exits, closes in, stops reading out
// or dies, or until ctx ends. It returns nil for exit after shutdown, and for
// the end of in between messages.
//
// Serve closes neither in nor out. If it returns for another reason than those
// two, a Read or a Write may still be under way, until the caller closes them.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options Options) error {
	return newServer(options).serve(ctx, in, out)
}

// A pace holds the server's waits, so that tests can shorten them.
type pace struct {
	poll      time.Duration // between looks at the grammar folders and the client's process
	settle    time.Duration // for another program to finish saving a grammar
	diagnose  time.Duration // from a change to its diagnostics, to gather a burst of keys
	resume    time.Duration // from a change to the background scan that it stopped
	release   time.Duration // from closing a big document to giving its memory back
	stall     time.Duration // for a client that reads nothing, before giving it up
	farewell  time.Duration // for answers under way, once the client has left
	clientAck time.Duration // for the answer to a request to the client

	budget allowance // of the processor, for one scan, before its document goes plain
	grace  allowance // of the same, for a scan that a request waits for, once its document or the client has gone
}

var usualPace = pace{
	poll:      500 * time.Millisecond,
	settle:    50 * time.Millisecond,
	diagnose:  100 * time.Millisecond,
	resume:    10 * time.Millisecond,
	release:   2 * time.Second,
	stall:     30 * time.Second,
	farewell:  2 * time.Second,
	clientAck: 5 * time.Second,
	budget:    allowance{3 * time.Second, time.Second}, // a hundred times what real grammars take
	grace:     allowance{500 * time.Millisecond, 10 * time.Millisecond},
}

var (
	errNoShutdown = errors.New("the client sent exit without shutdown")
	errClientGone = errors.New("the client's process is gone")
	errStalled    = errors.New("the client has stopped reading")
)

func (s *server) serve(ctx context.Context, in io.Reader, out io.Writer) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	stream := &lastingStream{Stream: transport.NewStream(in, out, s.dispatcher.refused), server: s, ended: make(chan struct{})}
	defer stream.Close()

	s.peer.ctx, s.peer.conn = ctx, jsonrpc2.NewConn(stream, jsonrpc2.WithCodec(transport.Codec{}))
	s.dispatcher.jobs.hasInput = stream.HasInput
	s.peer.conn.Go(ctx, s.dispatcher.handle)
	go s.reloader.watchGrammars()
	go s.scans.meter(s.peer, s.reloader.giveUp)
	go s.peer.work(s.checker.wake, 0, s.checker.checkPending)
	go s.peer.work(s.memory.wake, s.pace.release, s.memory.giveBack)

	err := s.supervise(stream, out)
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	select {
	case <-stream.ended:
		stream.Close()
		s.flush(stream.Stream)
		return stream.err
	default:
		return err
	}
}

// supervise waits until the input has ended, or the client is no more use.
// It never takes the session's lock, which a handler may hold while it waits to write.
func (s *server) supervise(stream *lastingStream, out io.Writer) error {
	ticker := time.NewTicker(s.pace.poll)
	defer ticker.Stop()
	for {
		select {
		case <-stream.ended:
			return nil
		case <-s.peer.ctx.Done():
			return nil
		case <-stream.Done():
			if err := stream.Err(); err != nil {
				return fmt.Errorf("writing to the client: %w", err)
			}
			return s.peer.conn.Err()
		case <-ticker.C:
			if pid := int(s.lifecycle.clientProcess.Load()); pid > 0 && !processExists(pid) {
				return errClientGone
			}
			// A handler that is busy reads no input, and so would not see its end.
			if stream.Stalled() > s.pace.stall || hungUp(out) {
				return errStalled
			}
		}
	}
}

// flush waits for the last answers to be written, as long as the client reads them.
func (s *server) flush(stream *transport.Stream) {
	ticker := time.NewTicker(s.pace.farewell / 4)
	defer ticker.Stop()
	for stream.Stalled() < s.pace.farewell {
		select {
		case <-stream.Done():
			return
		case <-s.peer.ctx.Done():
			return
		case <-ticker.C:
		}
	}
}

// A lastingStream holds back the end of the input until the requests under way
// are answered, because jsonrpc2 writes nothing after it.
type lastingStream struct {
	*transport.Stream
	server *server
	ended  chan struct{}
	err    error // why, if not for a good reason; set before ended is closed
}

func (l *lastingStream) Read(ctx context.Context) (message jsonrpc2.Message, size int64, err error) {
	if err = l.server.lifecycle.exit; err == nil {
		if message, size, err = l.Stream.Read(ctx); err == nil {
			return message, size, nil
		}
	}
	if err == io.ErrUnexpectedEOF {
		l.err = errors.New("the input ended inside a message")
	} else if err != io.EOF {
		l.err = err
	}
	l.server.scans.leave()
	l.server.dispatcher.jobs.finish(l.server.pace.farewell)
	close(l.ended)
	return nil, 0, io.EOF
}
