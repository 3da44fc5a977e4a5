package transport

import (
	"io"
	"slices"
	"strconv"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
)

// maxBacklogBytes is how much may wait for the client before senders wait too.
const maxBacklogBytes = 64 << 20

// An outbox writes messages in order from a goroutine of its own. A client that
// is busy sending, and reads nothing meanwhile, therefore cannot deadlock with
// the server, and one that has stopped reading cannot hide its exit.
//
// What the system takes at once is written by the sender, since waking the
// goroutine costs as much as the work of a key.
type outbox struct {
	out            io.Writer
	writeInstantly func([]byte) int // nil if out has no such way
	done           chan struct{}    // closed when the goroutine has ended

	mu           sync.Mutex
	changed      sync.Cond
	queue        []byte
	writingSince time.Time // zero while no write is under way
	closed       bool
	err          error
}

func newOutbox(out io.Writer) *outbox {
	o := &outbox{out: out, writeInstantly: instantWriter(out), done: make(chan struct{})}
	o.changed.L = &o.mu
	go o.deliver()
	return o
}

// send writes or queues one framed message, and returns its size.
func (o *outbox) send(message jsonrpc2.Message) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	for len(o.queue) > maxBacklogBytes && !o.closed {
		o.changed.Wait()
	}
	if o.closed {
		return 0, io.ErrClosedPipe
	}
	start := len(o.queue)
	o.queue = jsonrpc2.AppendMessage(o.queue, message)
	header := append(make([]byte, 0, 48), lengthField+" "...)
	header = strconv.AppendInt(header, int64(len(o.queue)-start), 10)
	o.queue = slices.Insert(o.queue, start, append(header, "\r\n\r\n"...)...)
	size := len(o.queue) - start
	if isNext := start == 0 && o.writingSince.IsZero(); isNext && o.writeInstantly != nil && size <= bufferBytes {
		o.queue = slices.Delete(o.queue, 0, o.writeInstantly(o.queue))
	}
	if len(o.queue) > 0 {
		o.changed.Broadcast()
	}
	return size, nil
}

func (o *outbox) deliver() {
	defer close(o.done)
	o.mu.Lock()
	defer o.mu.Unlock()
	var batch []byte
	for o.err == nil && !(o.closed && len(o.queue) == 0) {
		if len(o.queue) == 0 {
			o.changed.Wait()
			continue
		}
		batch, o.queue = o.queue, batch[:0]
		o.changed.Broadcast()
		o.err = o.write(batch)
		if cap(batch) > bufferBytes {
			batch = nil
		}
	}
	o.closed, o.queue = true, nil
	o.changed.Broadcast()
}

// write goes piece by piece, so that a slow reader is not taken for a stuck one.
// It gives up the lock during each.
func (o *outbox) write(batch []byte) (err error) {
	for len(batch) > 0 && err == nil {
		piece := batch[:min(len(batch), bufferBytes)]
		o.writingSince = time.Now()
		o.mu.Unlock()
		_, err = o.out.Write(piece)
		o.mu.Lock()
		o.writingSince = time.Time{}
		batch = batch[len(piece):]
	}
	return err
}

// isEmpty reports whether no message waits for the goroutine.
func (o *outbox) isEmpty() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	return len(o.queue) == 0
}

// stalled returns how long the current write has waited for the client.
func (o *outbox) stalled() time.Duration {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.writingSince.IsZero() {
		return 0
	}
	return time.Since(o.writingSince)
}

// close refuses further messages. Those in the queue are still written.
func (o *outbox) close() {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.closed = true
	o.changed.Broadcast()
}
