package lsp

import (
	"io"
	"strings"
	"sync/atomic"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lsp/internal/semtok"
	"github.com/lexls/lexls/lsp/internal/transport"
)

// lifecycle handles the messages that begin and end a session.
type lifecycle struct {
	peer      *peer
	session   *session
	workspace *workspace
	reloader  *reloader
	options   *Options

	clientProcess atomic.Int32 // 0 if it cannot be watched
	registered    bool         // initialized has come
	exit          error        // set by exit: io.EOF after shutdown
}

func (l *lifecycle) initialize(data []byte) (any, error) {
	var params object
	if err := transport.Unmarshal(data, &params); err != nil {
		return nil, err
	}
	s := l.session
	s.client = describeClient(params)
	// A client that is speaking has not died. One that cannot be seen is beyond a container, or on another machine.
	if pid := s.client.process; pid > 0 && processExists(int(pid)) {
		l.clientProcess.Store(pid)
	}
	l.workspace.folders = workspaceFolders(params)
	s.settings.folding, s.settings.selectionRanges = !s.client.isVSCode, !s.client.isVSCode
	s.settings.configure(get[object](params, "initializationOptions"), l.peer)

	s.format.Encoding, s.format.Multiline = encodings[s.client.encoding], s.client.multilineTokens
	s.format.Legend = semtok.NewLegend(l.ownClasses())
	s.phase = initializing
	return &protocol.InitializeResult{Capabilities: s.capabilities(), ServerInfo: l.info()}, nil
}

// ownClasses lists the classes of the user's grammars. Parsing them all takes less time than
// compiling one. The legend adds the modifiers of the built-in grammars, as far as it has room.
func (l *lifecycle) ownClasses() (classes []string) {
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
	for _, dir := range l.workspace.dirs() {
		catalog := l.reloader.refresh(dir)
		for _, g := range catalog.Grammars() {
			add(catalog, g.Name, "")
		}
	}
	return classes
}

func (l *lifecycle) info() protocol.ServerInfo {
	info := protocol.ServerInfo{Name: "lexls"}
	if l.options.Version != "" {
		info.Version.Set(l.options.Version)
	}
	return info
}

func (s *session) capabilities() protocol.ServerCapabilities {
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
	if s.settings.outline {
		c.DocumentSymbolProvider = yes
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
func (l *lifecycle) initialized([]byte) error {
	if l.registered {
		return nil
	}
	l.registered = true
	const selector = `{"documentSelector":[{"language":"lexls"},{"pattern":"**/*.lexls"}]}`
	var params protocol.RegistrationParams
	register := func(method string, dynamic bool) {
		if dynamic {
			params.Registrations = append(params.Registrations,
				protocol.Registration{ID: method, Method: method, RegisterOptions: protocol.LSPAny(selector)})
		}
	}
	register(protocol.MethodTextDocumentHover, l.session.client.registersHover)
	register(protocol.MethodTextDocumentDefinition, l.session.client.registersDefinition)
	if len(params.Registrations) > 0 {
		l.peer.request(protocol.MethodClientRegisterCapability, &params)
	}
	return nil
}

func (l *lifecycle) shutdown([]byte) (any, error) {
	l.session.phase = shutDown
	return nil, nil
}

func (l *lifecycle) exitNow([]byte) error {
	if l.exit = io.EOF; l.session.phase != shutDown {
		l.exit = errNoShutdown
	}
	return nil
}
