package lsp

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/internal/tools/check"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/lsp/internal/semtok"
)

// A server is the state of one connection.
//
// Messages are handled one at a time, in order, under mu. Whatever may be slow
// takes what it needs under mu and runs outside it: a request as a [job], and
// the polling and checking of grammars in goroutines of their own.
type server struct {
	// What tests replace before serving starts.
	pace             pace
	methods          map[string]method
	maxDocumentBytes int
	check            func(file string, source []byte, resolve lexer.Resolver) *check.Report

	// Fixed once serving starts.
	options         Options
	ctx             context.Context
	conn            jsonrpc2.Conn
	wakeDiagnostics signal
	wakeChecker     signal

	// Fixed by initialize.
	client        client
	format        semtok.Format
	clientProcess atomic.Int32

	// Only for the goroutine that reads messages.
	exit error // set by exit: io.EOF after shutdown

	jobs jobs

	mu          sync.Mutex
	phase       phase
	settings    settings
	workspace   []string // the URIs of its folders
	documents   map[string]*document
	tooLarge    map[string]bool // URIs that are open in the client, but not here
	stale       []*document     // their diagnostics are due
	unchecked   []*analysis     // oldest first
	library     library
	results     int  // semantic token results so far, for their ids
	registered  bool // initialized has come
	droppedSome bool // the user has been told of a dropped message
}

func newServer(options Options) *server {
	options.Search.Files = slices.Clone(options.Search.Files)
	for i, file := range options.Search.Files {
		options.Search.Files[i] = absolute(file) // a client has another working directory
	}
	return &server{
		options:          options,
		pace:             usualPace,
		methods:          methods,
		maxDocumentBytes: maxDocumentBytes,
		check:            check.Grammar,
		wakeDiagnostics:  make(signal, 1),
		wakeChecker:      make(signal, 1),
		jobs:             newJobs(),
		settings:         defaultSettings,
		documents:        map[string]*document{},
		tooLarge:         map[string]bool{},
		library:          newLibrary(),
	}
}

func (s *server) locked(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	f()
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
func (s *server) work(wake signal, delay time.Duration, task func()) {
	for {
		select {
		case <-s.ctx.Done():
			return
		case <-wake:
			if s.sleep(delay) {
				s.survive(task)
			}
		}
	}
}

// sleep reports whether the server is still running afterwards.
func (s *server) sleep(d time.Duration) bool {
	select {
	case <-s.ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

// survive runs f, and turns a panic into an error and a line of the client's log.
func (s *server) survive(f func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "a bug in lexls: %v", cause)
			s.log(protocol.MessageTypeError, fmt.Sprintf("%v\n%s", err, debug.Stack()))
		}
	}()
	f()
	return nil
}

func (s *server) notify(method string, params any) {
	_ = s.conn.Notify(s.ctx, method, params) // it fails only when the connection is ending
}

// request asks the client for something, and does not mind the answer. A call
// from a handler would wait for a message that only its own goroutine can read.
func (s *server) request(method string, params any) {
	go func() {
		ctx, cancel := context.WithTimeout(s.ctx, s.pace.clientAck)
		defer cancel()
		_, _ = s.conn.Call(ctx, method, params, nil)
	}()
}

func (s *server) log(level protocol.MessageType, text string) {
	s.notify(protocol.MethodWindowLogMessage, &protocol.LogMessageParams{Type: level, Message: printable.Text(text)})
}

// show tells the user. The text may quote a file, and VS Code would make a link
// that runs a command out of "[text](command:name)".
func (s *server) show(level protocol.MessageType, text string) {
	text = strings.ReplaceAll(printable.Line(text), "](", "] (")
	s.notify(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: level, Message: "lexls: " + text})
}

// refused hears of each message that was too malformed or too large to handle.
// It may have been an edit, so the user should know of the first.
func (s *server) refused(err error) {
	s.locked(func() {
		if s.phase == starting || s.phase == shutDown {
			return
		}
		text := "dropped a message from the editor: " + err.Error()
		if s.log(protocol.MessageTypeError, text); !s.droppedSome {
			s.droppedSome = true
			s.show(protocol.MessageTypeWarning, text)
		}
	})
}
