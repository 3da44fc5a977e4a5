package lsp

import (
	"slices"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/internal/tools/check"
)

// A server is the parts of one connection. It only puts them together: each part
// is given those that it needs, and none is given the server.
//
// Messages are handled in order, under the session's lock, and no lexer ever runs
// there. A request that needs tokens waits for them as a [job], and each document
// is scanned by goroutines of its own.
type server struct {
	// What tests replace before serving starts.
	options Options
	pace    pace
	limits  limits

	peer       *peer
	session    *session
	documents  *documents
	scans      *scans
	memory     *memory
	checker    *checker
	reloader   *reloader
	lifecycle  *lifecycle
	dispatcher *dispatcher
}

// limits holds the sizes that tests shrink.
type limits struct {
	document   int // bytes
	bigMessage int // from these bytes on, a message is decoded beside the reading of others
	farScan    int // a scan of more bytes is a long one
	savedPiece int // bytes that are read at once from a saved file; few enough to stay in the cache
}

// A document may be five times what VS Code gives to an extension.
var usualLimits = limits{document: 256 << 20, bigMessage: 2 << 20, farScan: 1 << 20, savedPiece: 256 << 10}

func newServer(options Options) *server {
	options.Search.Files = slices.Clone(options.Search.Files)
	for i, file := range options.Search.Files {
		options.Search.Files[i] = absolute(file) // a client has another working directory
	}
	s := &server{options: options, pace: usualPace, limits: usualLimits}
	peer, session, documents := &peer{pace: &s.pace}, &session{settings: defaultSettings}, newDocuments()
	jobs, scans, memory := newJobs(), newScans(&s.pace, &s.limits), newMemory()
	workspace, library := &workspace{search: &s.options.Search}, newLibrary(&s.options.Search, peer)

	checker := &checker{peer: peer, session: session, library: library, check: check.Grammar, wake: make(signal, 1)}
	diagnostics := &diagnostics{peer: peer, session: session, scans: scans, checker: checker}
	reloader := &reloader{peer: peer, session: session, documents: documents, workspace: workspace, library: library, scans: scans, diagnostics: diagnostics, memory: memory}
	texts := &texts{peer: peer, session: session, documents: documents, limits: &s.limits, reloader: reloader, scans: scans, diagnostics: diagnostics, memory: memory}
	finder := &finder{session: session, documents: documents, limits: &s.limits, reloader: reloader}
	lifecycle := &lifecycle{peer: peer, session: session, workspace: workspace, reloader: reloader, options: &s.options}

	colours := &colours{peer: peer, session: session, finder: finder, scans: scans, jobs: jobs}
	outline := &outline{session: session, finder: finder, scans: scans, jobs: jobs}
	navigator := &navigator{session: session, finder: finder, documents: documents, checker: checker}
	inspector := &inspector{session: session, finder: finder, scans: scans}
	languages := &languages{documents: documents, workspace: workspace, reloader: reloader}
	configuration := &configuration{peer: peer, session: session, documents: documents, diagnostics: diagnostics}

	s.peer, s.session, s.documents, s.scans, s.memory = peer, session, documents, scans, memory
	s.checker, s.reloader, s.lifecycle = checker, reloader, lifecycle
	s.dispatcher = &dispatcher{peer: peer, session: session, limits: &s.limits, jobs: jobs, queues: newQueues(), memory: memory}
	s.dispatcher.methods = map[string]method{
		protocol.MethodInitialize:    {request: lifecycle.initialize},
		protocol.MethodInitialized:   {notification: lifecycle.initialized},
		protocol.MethodShutdown:      {request: lifecycle.shutdown},
		protocol.MethodExit:          {notification: lifecycle.exitNow},
		protocol.MethodCancelRequest: {notification: jobs.cancelRequest},

		protocol.MethodWorkspaceDidChangeConfiguration:    {notification: configuration.didChange},
		protocol.MethodWorkspaceDidChangeWorkspaceFolders: {notification: reloader.didChangeWorkspaceFolders},
		protocol.MethodWorkspaceDidChangeWatchedFiles:     {notification: reloader.didChangeWatchedFiles},

		protocol.MethodTextDocumentDidOpen:   {notification: texts.didOpen, locksItself: true},
		protocol.MethodTextDocumentDidChange: {notification: texts.didChange, locksItself: true},
		protocol.MethodTextDocumentDidSave:   {notification: reloader.didSave},
		protocol.MethodTextDocumentDidClose:  {notification: texts.didClose},

		protocol.MethodTextDocumentSemanticTokensFull:      {request: colours.full},
		protocol.MethodTextDocumentSemanticTokensFullDelta: {request: colours.delta},
		protocol.MethodTextDocumentSemanticTokensRange:     {request: colours.ranged},
		protocol.MethodTextDocumentFoldingRange:            {request: outline.foldingRange},
		protocol.MethodTextDocumentSelectionRange:          {request: outline.selectionRange},
		protocol.MethodTextDocumentDocumentSymbol:          {request: outline.documentSymbol},
		protocol.MethodTextDocumentHover:                   {request: navigator.hover},
		protocol.MethodTextDocumentDefinition:              {request: navigator.definition},

		"lexls/languages": {request: languages.list},
		"lexls/language":  {request: languages.ofDocument},
		"lexls/inspect":   {request: inspector.inspect},
		"lexls/traits":    {request: outline.traits},
		"lexls/brackets":  {request: outline.brackets},
		"lexls/openSaved": {request: texts.openSaved, locksItself: true, readsFile: true},
	}
	return s
}
