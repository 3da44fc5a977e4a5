package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/lsp/internal/transport"
)

// A method handles one kind of message, under the server's lock. Just one of its
// fields is set. The params are valid only until it returns.
type method struct {
	request      func(s *server, params []byte) (any, error) // its result may be a job
	notification func(s *server, params []byte) error
}

var methods = map[string]method{
	protocol.MethodInitialize:    {request: (*server).initialize},
	protocol.MethodInitialized:   {notification: (*server).initialized},
	protocol.MethodShutdown:      {request: (*server).shutdown},
	protocol.MethodExit:          {notification: (*server).exitNow},
	protocol.MethodCancelRequest: {notification: (*server).cancelRequest},

	protocol.MethodWorkspaceDidChangeConfiguration:    {notification: (*server).didChangeConfiguration},
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: {notification: (*server).didChangeWorkspaceFolders},
	protocol.MethodWorkspaceDidChangeWatchedFiles:     {notification: (*server).didChangeWatchedFiles},

	protocol.MethodTextDocumentDidOpen:   {notification: (*server).didOpen},
	protocol.MethodTextDocumentDidChange: {notification: (*server).didChange},
	protocol.MethodTextDocumentDidSave:   {notification: (*server).didSave},
	protocol.MethodTextDocumentDidClose:  {notification: (*server).didClose},

	protocol.MethodTextDocumentSemanticTokensFull:      {request: (*server).tokensFull},
	protocol.MethodTextDocumentSemanticTokensFullDelta: {request: (*server).tokensDelta},
	protocol.MethodTextDocumentSemanticTokensRange:     {request: (*server).tokensRange},
	protocol.MethodTextDocumentFoldingRange:            {request: (*server).foldingRange},
	protocol.MethodTextDocumentSelectionRange:          {request: (*server).selectionRange},
	protocol.MethodTextDocumentHover:                   {request: (*server).hover},
	protocol.MethodTextDocumentDefinition:              {request: (*server).definition},

	"lexls/languages": {request: (*server).languages},
	"lexls/language":  {request: (*server).language},
	"lexls/inspect":   {request: (*server).inspect},
}

// handle runs on the goroutine that reads messages, so edits keep their order.
// It gives no error for a notification, which would close the connection.
func (s *server) handle(ctx context.Context, req *jsonrpc2.Request) (result any, err error) {
	if bug := s.survive(func() { result, err = s.dispatch(req) }); bug != nil {
		result, err = nil, bug
	}
	if !req.IsCall() {
		return nil, nil
	}
	if slow, ok := result.(job); ok {
		result, err = s.runJob(ctx, req.ID(), slow)
	}
	if err != nil {
		return nil, transport.WireError(err)
	}
	return result, nil
}

func (s *server) dispatch(req *jsonrpc2.Request) (any, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.phase == initializing {
		s.phase = running
	}
	name := req.Method()
	if err := s.phase.admits(name); err != nil {
		return nil, err
	}
	switch m := s.methods[name]; {
	case req.IsCall() && m.request != nil:
		return m.request(s, req.Params())
	case req.IsCall():
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "lexls has no request %.100q", name)
	case m.notification != nil:
		if err := m.notification(s, req.Params()); err != nil {
			s.log(protocol.MessageTypeError, name+": "+err.Error())
		}
	case !strings.HasPrefix(name, "$/"): // those are optional
		s.log(protocol.MessageTypeLog, "ignored the notification "+name[:min(len(name), 100)])
	}
	return nil, nil
}
