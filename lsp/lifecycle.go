package lsp

import (
	"io"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lsp/internal/semtok"
	"github.com/lexls/lexls/lsp/internal/transport"
)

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

func (s *server) initialize(data []byte) (any, error) {
	var params object
	if err := transport.Unmarshal(data, &params); err != nil {
		return nil, err
	}
	s.client = describeClient(params)
	s.clientProcess.Store(s.client.process)
	s.workspace = workspaceFolders(params)
	s.settings.folding, s.settings.selectionRanges = !s.client.isVSCode, !s.client.isVSCode
	s.configure(get[object](params, "initializationOptions"))

	s.format.Encoding, s.format.Multiline = encodings[s.client.encoding], s.client.multilineTokens
	s.format.Legend = semtok.NewLegend(s.ownClasses())
	s.phase = initializing
	return &protocol.InitializeResult{Capabilities: s.capabilities(), ServerInfo: s.info()}, nil
}

// ownClasses lists the classes of the user's grammars. Parsing them all takes less time than
// compiling one. The legend adds the modifiers of the built-in grammars, as far as it has room.
func (s *server) ownClasses() (classes []string) {
	parsed := map[string]bool{}
	var add func(catalog *grammars.Catalog, name, from string)
	add = func(catalog *grammars.Catalog, name, from string) {
		file, source, ok := catalog.Resolve(name, from)
		if !ok || parsed[file] || strings.HasPrefix(file, "<built-in>/") {
			return
		}
		parsed[file] = true
		tree, _ := syntax.Parse(file, source)
		for _, rule := range tree.Rules() {
			classes = append(classes, grammar.ExpandClass(rule.Class.Text))
		}
		for _, base := range tree.Bases() { // a library or a hidden grammar is not listed
			add(catalog, base, file)
		}
	}
	for _, dir := range s.workspaceDirs() {
		catalog := s.refresh(dir)
		for _, g := range catalog.Grammars() {
			add(catalog, g.Name, "")
		}
	}
	return classes
}

func (s *server) info() protocol.ServerInfo {
	info := protocol.ServerInfo{Name: "lexls"}
	if s.options.Version != "" {
		info.Version.Set(s.options.Version)
	}
	return info
}

func (s *server) capabilities() protocol.ServerCapabilities {
	const yes = protocol.Boolean(true)
	c := protocol.ServerCapabilities{
		PositionEncoding: s.client.encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true),
			Change:    new(protocol.TextDocumentSyncKindIncremental),
			Save:      yes,
		},
		SemanticTokensProvider: &protocol.SemanticTokensOptions{
			Legend: protocol.SemanticTokensLegend{TokenTypes: s.format.Legend.Types, TokenModifiers: s.format.Legend.Modifiers},
			Range:  yes,
			Full:   &protocol.SemanticTokensFullDelta{Delta: new(true)},
		},
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
		},
	}
	if s.settings.folding {
		c.FoldingRangeProvider = yes
	}
	if s.settings.selectionRanges {
		c.SelectionRangeProvider = yes
	}
	if !s.client.registersHover {
		c.HoverProvider = yes
	}
	if !s.client.registersDefinition {
		c.DefinitionProvider = yes
	}
	return c
}

// initialized registers what only grammar files have. Neovim would otherwise
// take over K and CTRL-] in every buffer.
func (s *server) initialized([]byte) error {
	if s.registered {
		return nil
	}
	s.registered = true
	const selector = `{"documentSelector":[{"language":"lexls"},{"pattern":"**/*.lexls"}]}`
	var params protocol.RegistrationParams
	register := func(method string, dynamic bool) {
		if dynamic {
			params.Registrations = append(params.Registrations,
				protocol.Registration{ID: method, Method: method, RegisterOptions: protocol.LSPAny(selector)})
		}
	}
	register(protocol.MethodTextDocumentHover, s.client.registersHover)
	register(protocol.MethodTextDocumentDefinition, s.client.registersDefinition)
	if len(params.Registrations) > 0 {
		s.request(protocol.MethodClientRegisterCapability, &params)
	}
	return nil
}

func (s *server) shutdown([]byte) (any, error) {
	s.phase = shutDown
	return nil, nil
}

func (s *server) exitNow([]byte) error {
	if s.exit = io.EOF; s.phase != shutDown {
		s.exit = errNoShutdown
	}
	return nil
}
