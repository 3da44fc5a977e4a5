package lsp

import (
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/lsp/internal/semtok"
)

// A session is what the client and the server have agreed on. Its lock also
// guards the documents and the grammars, and is never held for long.
type session struct {
	// Fixed by initialize.
	client client
	format semtok.Format

	mu       sync.Mutex
	phase    phase
	settings settings
}

func (s *session) locked(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	f()
}

type phase int

const (
	starting phase = iota
	// Until the answer to initialize is on its way, which the client's next message
	// proves, the server may send nothing but messages for the user and the log.
	initializing
	running
	shutDown
)

func (p phase) admits(method string) error {
	switch {
	case method == protocol.MethodExit:
	case p == starting && method != protocol.MethodInitialize:
		return jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case p == running && method == protocol.MethodInitialize:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is already initialized")
	case p == shutDown && method != protocol.MethodCancelRequest:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is shut down")
	}
	return nil
}

// admit refuses a message that is out of place in the protocol's life cycle.
func (s *session) admit(method string) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.phase == initializing {
		s.phase = running
	}
	return s.phase.admits(method)
}
