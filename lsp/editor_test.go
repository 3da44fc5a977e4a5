package lsp

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"go.lsp.dev/uri"

	"github.com/lexls/lexls/lexer"
)

// patience only ends a test that has already failed.
const patience = 30 * time.Second

var quickPace = pace{
	poll:      5 * time.Millisecond,
	settle:    time.Millisecond,
	diagnose:  time.Millisecond,
	resume:    time.Millisecond,
	release:   time.Hour,
	stall:     time.Hour,
	farewell:  patience,
	clientAck: 50 * time.Millisecond,
	budget:    allowance{least: time.Hour},
	grace:     allowance{least: patience},
}

// A message is one from the server, read with none of the server's own code.
type message struct {
	ID     json.RawMessage
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct {
		Code    int
		Message string
	}
	raw string
}

func readMessage(in *bufio.Reader) (m message, err error) {
	header, err := textproto.NewReader(in).ReadMIMEHeader()
	if err != nil {
		return m, err
	}
	length, err := strconv.Atoi(header.Get("Content-Length"))
	if err != nil {
		return m, err
	}
	body := make([]byte, length)
	if _, err := io.ReadFull(in, body); err != nil {
		return m, err
	}
	m.raw = string(body)
	return m, json.Unmarshal(body, &m)
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

// An editor is the client of a server of its own.
type editor struct {
	t      testing.TB
	server *server
	in     *io.PipeWriter
	out    *io.PipeReader
	lastID int
	legend struct{ TokenTypes, TokenModifiers []string }

	ended chan struct{}
	err   error // from serve, once ended

	mu      sync.Mutex
	arrived signal
	inbox   []message
}

// launch starts a server, and reads nothing from it.
func launch(t testing.TB, adjust ...func(*server)) *editor {
	s := newServer(Options{})
	s.pace = quickPace
	for _, f := range adjust {
		f(s)
	}
	serverIn, in := io.Pipe()
	out, serverOut := io.Pipe()
	e := &editor{t: t, server: s, in: in, out: out, ended: make(chan struct{}), arrived: make(signal, 1)}
	go func() {
		defer close(e.ended)
		e.err = s.serve(t.Context(), serverIn, serverOut)
		serverIn.Close()
		serverOut.Close()
	}()
	t.Cleanup(func() { <-e.ended })
	return e
}

func (e *editor) listen() *editor {
	go func() {
		for in := bufio.NewReader(e.out); ; {
			m, err := readMessage(in)
			if err != nil {
				return
			}
			e.mu.Lock()
			e.inbox = append(e.inbox, m)
			e.mu.Unlock()
			e.arrived.raise()
		}
	}()
	return e
}

// start returns an editor whose server is initialized with these params.
func start(t testing.TB, params string, adjust ...func(*server)) *editor {
	t.Helper()
	return launch(t, adjust...).listen().initialize(params)
}

func (e *editor) initialize(params string) *editor {
	e.t.Helper()
	var result struct {
		Capabilities struct {
			SemanticTokensProvider struct{ Legend json.RawMessage }
		}
	}
	e.decode(e.call("initialize", params), &result)
	json.Unmarshal(result.Capabilities.SemanticTokensProvider.Legend, &e.legend)
	e.notify("initialized", `{}`)
	return e
}

func (e *editor) write(bytes string) {
	e.t.Helper()
	if _, err := io.WriteString(e.in, bytes); err != nil {
		e.t.Fatalf("the server has ended: %v", e.wait())
	}
}

func (e *editor) notify(method, params string) {
	e.t.Helper()
	e.write(frame(fmt.Sprintf(`{"jsonrpc":"2.0","method":%q,"params":%s}`, method, params)))
}

func (e *editor) send(method, params string) (id string) {
	e.t.Helper()
	e.lastID++
	e.write(frame(fmt.Sprintf(`{"jsonrpc":"2.0","id":%d,"method":%q,"params":%s}`, e.lastID, method, params)))
	return strconv.Itoa(e.lastID)
}

func (e *editor) call(method, params string) message {
	e.t.Helper()
	return e.answer(e.send(method, params))
}

func (e *editor) answer(id string) message {
	e.t.Helper()
	return e.await("the answer to "+id, func(m message) bool { return m.Method == "" && string(m.ID) == id })
}

// next waits for a message from the server whose params hold all these strings.
func (e *editor) next(method string, parts ...string) message {
	e.t.Helper()
	return e.await(fmt.Sprint(method, parts), func(m message) bool { return m.Method == method && holds(string(m.Params), parts...) })
}

func (e *editor) await(what string, match func(message) bool) message {
	e.t.Helper()
	timeout := time.NewTimer(patience)
	defer timeout.Stop()
	for {
		if m, ok := e.take(match); ok {
			return m
		}
		select {
		case <-e.arrived:
		case <-timeout.C:
			e.t.Fatalf("still waiting for %s, with %.2000q", what, e.drain())
		}
	}
}

func (e *editor) take(match func(message) bool) (message, bool) {
	e.mu.Lock()
	defer e.mu.Unlock()
	i := slices.IndexFunc(e.inbox, match)
	if i < 0 {
		return message{}, false
	}
	m := e.inbox[i]
	e.inbox = slices.Delete(e.inbox, i, i+1)
	return m, true
}

func (e *editor) drain() (raw []string) {
	e.mu.Lock()
	defer e.mu.Unlock()
	for _, m := range e.inbox {
		raw = append(raw, m.raw)
	}
	e.inbox = nil
	return raw
}

// sync returns once all that was sent is handled, and all that this caused has come.
func (e *editor) sync() {
	e.t.Helper()
	if e.call("test/sync", `{}`); !e.server.dispatcher.queues.isEmpty() {
		e.until("the queues are empty", e.server.dispatcher.queues.isEmpty)
		e.call("test/sync", `{}`)
	}
}

func (e *editor) until(what string, isSo func() bool) {
	e.t.Helper()
	for begun := time.Now(); !isSo(); time.Sleep(time.Millisecond) {
		if time.Since(begun) > patience {
			e.t.Fatalf("still waiting until %s", what)
		}
	}
}

// settle returns once every open document is scanned and diagnosed.
func (e *editor) settle() {
	e.t.Helper()
	e.sync()
	e.until("the server is idle", func() (idle bool) {
		e.server.session.locked(func() {
			idle = !slices.ContainsFunc(e.server.documents.sorted(), func(doc *document) bool { return doc.followed })
		})
		return idle
	})
	e.sync()
}

// setLexer gives an open document a lexer that no grammar file could.
func (e *editor) setLexer(uri string, lx *lexer.Lexer) {
	e.settle()
	e.server.session.locked(func() { e.server.reloader.dropTokens(e.server.documents.byURI[uri], lx) })
}

// none checks that no such message has come, after the server has done all that was due.
func (e *editor) none(method string) {
	e.t.Helper()
	e.sync()
	e.server.reloader.poll()
	e.settle()
	if m, ok := e.take(func(m message) bool { return m.Method == method }); ok {
		e.t.Errorf("unwanted %s", m.raw)
	}
}

func (e *editor) wait() error {
	e.t.Helper()
	select {
	case <-e.ended:
	case <-time.After(patience):
		e.t.Fatal("the server has not ended")
	}
	return e.err
}

func (e *editor) decode(m message, result any) {
	e.t.Helper()
	if err := json.Unmarshal(m.Result, result); err != nil {
		e.t.Fatalf("%v in %.500s", err, m.raw)
	}
}

func (e *editor) wantResult(m message, want string) {
	e.t.Helper()
	if string(m.Result) != want {
		e.t.Errorf("got %.1000s\nwant the result %s", m.raw, want)
	}
}

func (e *editor) wantError(m message, code int, parts ...string) {
	e.t.Helper()
	if m.Error == nil || m.Result != nil || m.Error.Code != code || !holds(m.Error.Message, parts...) {
		e.t.Errorf("got %.500s\nwant error %d with %q", m.raw, code, parts)
	}
}

func holds(s string, parts ...string) bool {
	return !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(s, part) })
}

func quote(s string) string {
	quoted, _ := json.Marshal(s)
	return string(quoted)
}

// about gives params that name a document, with further members.
func about(uri string, members ...string) string {
	return "{" + strings.Join(append([]string{`"textDocument":{"uri":` + quote(uri) + "}"}, members...), ",") + "}"
}

func at(line, column int) string {
	return fmt.Sprintf(`"position":{"line":%d,"character":%d}`, line, column)
}

func span(line, column, endLine, endColumn int) string {
	return fmt.Sprintf(`"range":{"start":{"line":%d,"character":%d},"end":{"line":%d,"character":%d}}`, line, column, endLine, endColumn)
}

func replace(span, text string) string { return "{" + span + `,"text":` + quote(text) + "}" }

func (e *editor) open(uri, languageID, text string) {
	e.t.Helper()
	e.notify("textDocument/didOpen", fmt.Sprintf(`{"textDocument":{"uri":%s,"languageId":%q,"version":1,"text":%s}}`, quote(uri), languageID, quote(text)))
}

func (e *editor) change(uri string, version int, changes ...string) {
	e.t.Helper()
	e.notify("textDocument/didChange", fmt.Sprintf(`{"textDocument":{"uri":%s,"version":%d},"contentChanges":[%s]}`, quote(uri), version, strings.Join(changes, ",")))
}

func (e *editor) close(uri string) { e.notify("textDocument/didClose", about(uri)) }

func (e *editor) full(uri string) message {
	e.t.Helper()
	return e.call("textDocument/semanticTokens/full", about(uri))
}

func (e *editor) delta(uri, previous string) message {
	e.t.Helper()
	return e.call("textDocument/semanticTokens/full/delta", about(uri, `"previousResultId":`+quote(previous)))
}

func (e *editor) ranged(uri, span string) message {
	e.t.Helper()
	return e.call("textDocument/semanticTokens/range", about(uri, span))
}

// paint dumps an answer's tokens as LINE:COLUMN+LENGTH=CLASS, or gives "null".
func (e *editor) paint(m message) string {
	e.t.Helper()
	var result *struct{ Data []int }
	if e.decode(m, &result); result == nil {
		return "null"
	}
	var words []string
	line, column := 0, 0
	for entry := range slices.Chunk(result.Data, 5) {
		if line += entry[0]; entry[0] > 0 {
			column = 0
		}
		column += entry[1]
		class := e.legend.TokenTypes[entry[3]]
		for bit, name := range e.legend.TokenModifiers {
			if entry[4]>>bit&1 == 1 {
				class += "." + name
			}
		}
		words = append(words, fmt.Sprintf("%d:%d+%d=%s", line, column, entry[2], class))
	}
	return strings.Join(words, " ")
}

func (e *editor) wantPaint(m message, want string) {
	e.t.Helper()
	if got := e.paint(m); got != want {
		e.t.Errorf("got  %.1000s\nwant %.1000s", got, want)
	}
}

// wantText reads a document back from the server.
func (e *editor) wantText(uri, want string) {
	e.t.Helper()
	e.sync()
	e.server.session.locked(func() {
		text := e.server.documents.byURI[uri].text.Snapshot()
		if got := string(text.AppendText(nil, 0, text.Len())); got != want {
			e.t.Errorf("the text is %.200q, want %.200q", got, want)
		}
	})
}

// capabilities gives initialize's params.
func capabilities(encoding string, multiline, ranges bool) string {
	return fmt.Sprintf(`{"capabilities":{"general":{"positionEncodings":[%q]},"workspace":{"semanticTokens":{"refreshSupport":true}},
		"textDocument":{"semanticTokens":{"multilineTokenSupport":%t,"requests":{"range":%t}}}}}`, encoding, multiline, ranges)
}

// toy has tokens that end and start inside a "\r\n", and some that are only line ends.
const toy = `language toy
files "*.toy"
interpreters "toy"
space   = /[ \r\n]+/
comment = "#" /[^\n]*/
comment = "/*" ! until "*/"
keyword = "if"
name    = /[a-z]+/
number  = /[0-9]+/
emoji as variable.readonly = /[😀é€]+/
string  = "\"" -> push text
mode text {
  string                  = /[^"\\]+/
  escape as string.escape = /\\./
  string                  = "\"" -> pop
}
`

const toyURI = "file:///a.toy"

// save replaces a file in one step, so that the server never sees half of it.
func save(t testing.TB, path, text string) string {
	t.Helper()
	draft := filepath.Join(filepath.Dir(path), ".draft")
	for _, err := range []error{os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(draft, []byte(text), 0o666), os.Rename(draft, path)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	return path
}

func withToy(t testing.TB) func(*server) {
	path := save(t, filepath.Join(t.TempDir(), "toy.lexls"), toy)
	return func(s *server) { s.options.Search.Files = []string{path} }
}

func fileURI(path ...string) string { return string(uri.File(filepath.Join(path...))) }
