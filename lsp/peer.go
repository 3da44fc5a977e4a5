package lsp

import (
	"context"
	"fmt"
	"runtime/debug"
	"strings"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/internal/tools/printable"
)

// A peer speaks to the client, and lasts as long as the connection. It needs no lock.
type peer struct {
	pace *pace

	// Fixed once serving starts.
	ctx  context.Context
	conn jsonrpc2.Conn
}

// A signal wakes a worker. Those raised while it is busy make one.
type signal chan struct{}

func (s signal) raise() {
	select {
	case s <- struct{}{}:
	default:
	}
}

// work runs task a delay after each signal, until the server ends.
func (p *peer) work(wake signal, delay time.Duration, task func()) {
	for {
		select {
		case <-p.ctx.Done():
			return
		case <-wake:
			if p.sleep(delay) {
				p.survive(task)
			}
		}
	}
}

// sleep reports whether the server is still running afterwards.
func (p *peer) sleep(d time.Duration) bool {
	select {
	case <-p.ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

// survive runs f, and turns a panic into an error and a line of the client's log.
func (p *peer) survive(f func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "a bug in lexls: %v", cause)
			p.log(protocol.MessageTypeError, fmt.Sprintf("%v\n%s", err, debug.Stack()))
		}
	}()
	f()
	return nil
}

func (p *peer) notify(method string, params any) {
	_ = p.conn.Notify(p.ctx, method, params) // it fails only when the connection is ending
}

// request asks the client for something, and does not mind the answer. A call
// from a handler would wait for a message that only its own goroutine can read.
func (p *peer) request(method string, params any) {
	go func() {
		ctx, cancel := context.WithTimeout(p.ctx, p.pace.clientAck)
		defer cancel()
		_, _ = p.conn.Call(ctx, method, params, nil)
	}()
}

func (p *peer) log(level protocol.MessageType, text string) {
	p.notify(protocol.MethodWindowLogMessage, &protocol.LogMessageParams{Type: level, Message: printable.Text(text)})
}

// show tells the user. The text may quote a file, and VS Code would make a link
// that runs a command out of "[text](command:name)".
func (p *peer) show(level protocol.MessageType, text string) {
	text = strings.ReplaceAll(printable.Line(text), "](", "] (")
	p.notify(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: level, Message: "lexls: " + text})
}
