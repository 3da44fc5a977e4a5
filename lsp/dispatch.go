package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/lsp/internal/transport"
)

// A method handles one kind of message, under the session's lock. Just one of its
// functions is set. The params are valid only until that returns.
type method struct {
	request      func(params []byte) (any, error) // its result may be a job
	notification func(params []byte) error

	locksItself bool // it has work to do on a text, and takes the lock only around that
	readsFile   bool // a small message may be as much work as a big one
}

// A dispatcher takes each message to its method.
type dispatcher struct {
	peer    *peer
	session *session
	limits  *limits
	jobs    *jobs
	queues  *queues
	memory  *memory
	methods map[string]method

	droppedSome bool // the user has been told of a dropped message
}

// handle runs on the goroutine that reads messages, so edits keep their order.
// It gives no error for a notification, which would close the connection.
func (d *dispatcher) handle(ctx context.Context, req *jsonrpc2.Request) (any, error) {
	result, err := d.route(req)
	if !req.IsCall() {
		return nil, nil
	}
	if slow, ok := result.(job); ok {
		result, err = d.jobs.run(ctx, req.ID(), d.peer, slow)
	}
	if err != nil {
		return nil, transport.WireError(err)
	}
	return result, nil
}

// route handles a message at once, unless it is big or one for its document is still queued.
func (d *dispatcher) route(req *jsonrpc2.Request) (any, error) {
	m, err := d.admit(req)
	if m == nil {
		return nil, err
	}
	name, params := req.Method(), []byte(req.Params())
	big := len(params) >= d.limits.bigMessage || m.readsFile
	if !big && d.queues.isEmpty() {
		return d.call(m, name, params)
	}
	uri := transport.DocumentURI(params)
	if uri == "" || !big && !d.queues.has(uri) {
		return d.call(m, name, params)
	}

	name, params = strings.Clone(name), transport.Keep(params)
	var result any
	handled := make(chan struct{})
	d.queues.add(uri, big, func() {
		defer close(handled)
		result, err = d.call(m, name, params)
		d.memory.freed(len(params))
	})
	return job(func(ctx context.Context) (any, error) {
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-handled:
		}
		if slow, ok := result.(job); ok {
			return slow(ctx)
		}
		return result, err
	}), nil
}

// admit returns the method for a message, or nil if there is none to call now.
func (d *dispatcher) admit(req *jsonrpc2.Request) (*method, error) {
	name := req.Method()
	if err := d.session.admit(name); err != nil {
		return nil, err
	}
	switch m := d.methods[name]; {
	case req.IsCall() && m.request != nil, !req.IsCall() && m.notification != nil:
		return &m, nil
	case req.IsCall():
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "lexls has no request %.100q", name)
	case !strings.HasPrefix(name, "$/"): // those are optional
		d.peer.log(protocol.MessageTypeLog, "ignored the notification "+name[:min(len(name), 100)])
	}
	return nil, nil
}

func (d *dispatcher) call(m *method, name string, params []byte) (result any, err error) {
	bug := d.peer.survive(func() {
		if !m.locksItself {
			d.session.mu.Lock()
			defer d.session.mu.Unlock()
		}
		if m.request != nil {
			result, err = m.request(params)
		} else if err := m.notification(params); err != nil {
			d.peer.log(protocol.MessageTypeError, name+": "+err.Error())
		}
	})
	if bug != nil {
		return nil, bug
	}
	return result, err
}

// refused hears of each message that was too malformed or too large to handle.
// It may have been an edit, so the user should know of the first.
func (d *dispatcher) refused(err error) {
	d.session.locked(func() {
		if d.session.phase == starting || d.session.phase == shutDown {
			return
		}
		text := "dropped a message from the editor: " + err.Error()
		if d.peer.log(protocol.MessageTypeError, text); !d.droppedSome {
			d.droppedSome = true
			d.peer.show(protocol.MessageTypeWarning, text)
		}
	})
}
