package lsp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"testing/synctest"
	"time"
	"unicode/utf8"

	"github.com/lexls/lexls/lsp/internal/transport"
)

func TestLifecycle(t *testing.T) {
	e := launch(t, withToy(t)).listen()
	e.open(toyURI, "", "1")
	e.wantError(e.full(toyURI), -32002)
	e.wantError(e.call("initialize", `[]`), -32602, "cannot be an array")
	e.call("initialize", `{}`)
	e.wantError(e.call("initialize", `{}`), -32600, "already")
	e.wantError(e.full(toyURI), -32602, "not open")

	e.write(frame(`{"jsonrpc":"2.0","id":"last","method":"shutdown"}`))
	if m := e.answer(`"last"`); m.raw != `{"jsonrpc":"2.0","id":"last","result":null}` {
		t.Errorf("shutdown answered %s", m.raw)
	}
	e.wantError(e.full(toyURI), -32600, "shut down")
	e.write(frame(`{"jsonrpc":"2.0","method":"exit"}`))
	if err := e.wait(); err != nil {
		t.Errorf("exit after shutdown: %v", err)
	}
}

func TestExitWithoutShutdownFails(t *testing.T) {
	for _, e := range []*editor{launch(t).listen(), start(t, `{}`)} {
		if e.notify("exit", "null"); e.wait() != errNoShutdown {
			t.Errorf("got %v", e.err)
		}
	}
}

func TestAMistypedCapabilityCostsOnlyItself(t *testing.T) {
	e := start(t, `{"processId":"me","rootUri":7,"workspaceFolders":{},"initializationOptions":[],"clientInfo":null,
		"capabilities":{"workspace":[],"general":{"positionEncodings":["utf-8"]},"textDocument":{"semanticTokens":[],"hover":true}}}`, withToy(t))
	e.open(toyURI, "", "é")
	e.wantPaint(e.full(toyURI), "0:0+2=variable.readonly")
}

func TestUnknownMethods(t *testing.T) {
	e := start(t, `{}`)
	e.notify("$/setTrace", `{"value":"off"}`)
	e.none("window/logMessage")
	e.notify("shutdown", "null") // not as a notification
	e.next("window/logMessage", "ignored the notification shutdown")
	for _, method := range []string{"textDocument/rename", "$/anything", "textDocument/didOpen"} {
		e.wantError(e.call(method, `{}`), -32601, method)
	}
}

func TestBadParams(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", "1")
	e.wantError(e.call("textDocument/semanticTokens/full", `null`), -32602, "missing")
	e.wantError(e.call("textDocument/semanticTokens/full", `{"textDocument":{"uri":5}}`), -32602, "params/textDocument/uri cannot be a number")
	e.wantError(e.call("textDocument/semanticTokens/range", about(toyURI)), -32602, "a range needs")
	e.wantError(e.ranged(toyURI, span(1, 0, 0, 0)), -32602, "before its start")
	e.wantError(e.call("lexls/inspect", about(toyURI)), -32602, "a position needs")
	e.wantError(e.call("lexls/language", `{}`), -32602, "needs a uri")
	e.wantError(e.call("textDocument/selectionRange", about(toyURI)), -32602, "positions is missing")
	e.wantError(e.call("textDocument/selectionRange", about(toyURI, `"positions":[{}]`)), -32602, "a position needs")
	e.wantError(e.call("textDocument/semanticTokens/full", `{"textDocument":,}`), -32700, "malformed JSON")
}

func TestMalformedMessagesLoseNoDocument(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", "1")
	for _, test := range []struct {
		bytes, id string
		code      int
		cause     string
	}{
		{frame(`{"jsonrpc":"2.0","id":1,"method":`), "null", -32700, "malformed JSON"},
		{frame(`{} {}`), "null", -32700, "more follows"},
		{frame(``), "null", -32700, "malformed JSON"},
		{frame(`[{"jsonrpc":"2.0","id":1,"method":"shutdown"}]`), "null", -32600, "one object"},
		{frame(`{"id":"x","method":"shutdown"}`), `"x"`, -32600, `"jsonrpc": "2.0"`},
		{frame(`{"jsonrpc":"2.0","id":1.5,"method":"shutdown"}`), "null", -32600, "an integer or a string"},
		{frame(`{"jsonrpc":"2.0","id":3}`), "null", -32600, "not a JSON-RPC message"},
		{"Content-Length: many\r\n\r\n{}", "null", -32600, `"many"`},
		{"Content-Length: 1073741824\r\n\r\n{}", "null", -32600, "over the limit of 512 MiB"},
		{"X: " + strings.Repeat("x", transport.MaxHeaderBytes), "null", -32600, "header is longer"},
	} {
		e.write(test.bytes)
		e.wantError(e.answer(test.id), test.code, test.cause)
		e.wantPaint(e.full(toyURI), "0:0+1=number")
	}
	e.next("window/showMessage", "dropped a message")
	e.none("window/showMessage")
}

func TestASloppyResponseIsPassedOver(t *testing.T) {
	e := start(t, `{}`)
	for _, members := range []string{`"result":null,"error":null`, `"result":null,"error":{"code":-32601,"message":"no"}`, `"error":"no"`} {
		e.write(frame(`{"jsonrpc":"2.0","id":1,` + members + `}`))
	}
	e.none("") // no answer
	e.none("window/showMessage")
}

func withMethod(name string, m method) func(*server) {
	return func(s *server) { s.dispatcher.methods[name] = m }
}

func withJob(name string, work job) func(*server) {
	return func(s *server) {
		heavy := job(func(ctx context.Context) (any, error) {
			return s.dispatcher.jobs.inTurn(ctx, true, func() (any, error) { return work(ctx) })
		})
		withMethod(name, method{request: func([]byte) (any, error) { return heavy, nil }})(s)
	}
}

func untilCancelled(ctx context.Context) (any, error) {
	<-ctx.Done()
	return nil, ctx.Err()
}

func TestAPanicFailsOneMessageAlone(t *testing.T) {
	e := start(t, `{}`, withToy(t),
		withMethod("test/request", method{request: func([]byte) (any, error) { panic("in a request") }}),
		withMethod("test/notification", method{notification: func([]byte) error { panic("in a notification") }}),
		withJob("test/job", func(context.Context) (any, error) { panic("in a job") }))
	e.open(toyURI, "", "1")
	e.wantError(e.call("test/request", `{}`), -32603, "in a request")
	for range maxHeavyJobs + 1 {
		e.wantError(e.call("test/job", `{}`), -32603, "in a job")
	}
	e.notify("test/notification", `{}`)
	e.next("window/logMessage", "in a notification", "lifecycle_test.go")
	e.wantPaint(e.full(toyURI), "0:0+1=number")
}

func TestCancellation(t *testing.T) {
	e := start(t, `{}`, withToy(t), withJob("test/slow", untilCancelled))
	e.open(toyURI, "", "1")
	ids := []string{`"named"`}
	e.write(frame(`{"jsonrpc":"2.0","id":"named","method":"test/slow"}`))
	for range 2 * maxHeavyJobs { // some wait their turn
		ids = append(ids, e.send("test/slow", `{}`))
	}
	e.wantPaint(e.ranged(toyURI, span(0, 0, 1, 0)), "0:0+1=number")
	for _, id := range ids {
		e.notify("$/cancelRequest", `{"id":`+id+`}`)
		e.wantError(e.answer(id), -32800)
	}

	// Too late, too early, and racing: with jsonrpc2's CancelHandler these crash.
	for range 200 {
		ids := []string{e.send("textDocument/semanticTokens/range", about(toyURI, span(0, 0, 1, 0))), e.send("textDocument/semanticTokens/full", about(toyURI))}
		for _, id := range append(ids, "99999") {
			e.notify("$/cancelRequest", `{"id":`+id+`}`)
		}
		for _, id := range ids {
			if m := e.answer(id); m.Error != nil {
				e.wantError(m, -32800)
			} else {
				e.wantPaint(m, "0:0+1=number")
			}
		}
	}
	e.none("")
}

func TestRequestsToTheClientBlockNothing(t *testing.T) {
	e := start(t, `{"capabilities":{"textDocument":{"hover":{"dynamicRegistration":true}}}}`, func(s *server) { s.pace.clientAck = time.Hour })
	request := e.next("client/registerCapability", `"method":"textDocument/hover"`, `"pattern":"**/*.lexls"`)
	e.sync()
	e.write(frame(`{"jsonrpc":"2.0","id":` + string(request.ID) + `,"error":{"code":-32601,"message":"no"}}`))
	e.write(frame(`{"jsonrpc":"2.0","id":12345,"result":null}`))
	e.wantResult(e.call("shutdown", "null"), "null")
}

func TestWhatIsOffered(t *testing.T) {
	const folding, selection, hover, definition = "foldingRangeProvider", "selectionRangeProvider", "hoverProvider", "definitionProvider"
	for params, want := range map[string]string{
		`{"clientInfo":{"name":"Neovim"}}`:                                                                                   folding + selection + hover + definition,
		`{"clientInfo":{"name":"Visual Studio Code"}}`:                                                                       hover + definition,
		`{"clientInfo":{"name":"A fork"},"capabilities":{"general":{"markdown":{"parser":"marked"}}}}`:                       hover + definition,
		`{"clientInfo":{"name":"Visual Studio Code"},"initializationOptions":{"folding":true}}`:                              folding + hover + definition,
		`{"initializationOptions":{"folding":false}}`:                                                                        selection + hover + definition,
		`{"capabilities":{"textDocument":{"hover":{"dynamicRegistration":true},"definition":{"dynamicRegistration":true}}}}`: folding + selection,
	} {
		m := launch(t).listen().call("initialize", params)
		for _, name := range []string{folding, selection, hover, definition} {
			if holds(m.raw, `"`+name+`":true`) != holds(want, name) {
				t.Errorf("%s: %s is wrong in %s", params, name, m.raw)
			}
		}
	}
}

func TestRequestsAreAnsweredAfterTheInputEnds(t *testing.T) {
	release := make(chan struct{})
	e := start(t, `{}`, withJob("test/slow", func(context.Context) (any, error) { <-release; return 7, nil }))
	id := e.send("test/slow", `{}`)
	e.in.Close()
	time.Sleep(10 * time.Millisecond) // so that the server, most likely, sees the end first
	close(release)
	if e.wantResult(e.answer(id), "7"); e.wait() != nil {
		t.Error(e.err)
	}

	e = start(t, `{}`, withJob("test/slow", untilCancelled), func(s *server) { s.pace.farewell = 300 * time.Millisecond })
	id = e.send("test/slow", `{}`)
	e.in.Close()
	e.wantError(e.answer(id), -32800)
}

func TestInputThatEndsInsideAMessage(t *testing.T) {
	e := start(t, `{}`)
	e.write("Content-Length: 10\r\n\r\n{")
	if e.in.Close(); !holds(fmt.Sprint(e.wait()), "inside a message") {
		t.Errorf("got %v", e.err)
	}
}

func TestAClientThatDoesNotRead(t *testing.T) {
	impatient := func(s *server) { s.pace.farewell = 10 * time.Millisecond }
	t.Run("yet", func(t *testing.T) {
		e := launch(t)
		e.send("initialize", `{}`)
		for range 1000 {
			e.send("lexls/unknown", `{}`)
		}
		e.listen().wantError(e.answer("1001"), -32601)
	})
	t.Run("any more", func(t *testing.T) {
		e := launch(t, func(s *server) { s.pace.stall = 10 * time.Millisecond })
		if e.send("initialize", `{}`); e.wait() != errStalled {
			t.Errorf("got %v", e.err)
		}
	})
	t.Run("and exits", func(t *testing.T) {
		e := launch(t, impatient)
		e.send("initialize", `{}`)
		e.send("shutdown", `null`)
		if e.notify("exit", `null`); e.wait() != nil {
			t.Errorf("got %v", e.err)
		}
	})
	t.Run("and closes its end", func(t *testing.T) {
		e := launch(t)
		e.out.Close()
		if e.send("initialize", `{}`); !errors.Is(e.wait(), io.ErrClosedPipe) {
			t.Errorf("got %v", e.err)
		}
	})
}

func TestTheServerEndsWithTheClientsProcess(t *testing.T) {
	child := exec.Command(os.Args[0])
	child.Env = append(os.Environ(), "GORACE=atexit_sleep_ms=0", asClient+"=1")
	life, err := child.StdinPipe()
	if err != nil || child.Start() != nil {
		t.Fatal("cannot start a process", err)
	}
	params := fmt.Sprintf(`{"processId":%d}`, child.Process.Pid)
	e := start(t, params)
	e.none("window/showMessage")
	life.Close()
	if child.Wait(); e.wait() != errClientGone {
		t.Errorf("got %v", e.err)
	}

	// Through docker or ssh, the id is that of no process here.
	e = start(t, params)
	time.Sleep(10 * quickPace.poll)
	e.wantResult(e.call("shutdown", "null"), "null")
}

const asClient = "LEXLS_TEST_AS_CLIENT"

// TestMain can stand in for a client's process, which lives until its input ends.
func TestMain(m *testing.M) {
	if os.Getenv(asClient) == "" {
		m.Run()
	} else {
		io.Copy(io.Discard, os.Stdin)
	}
}

func TestServeEndsWithItsContext(t *testing.T) {
	in, silent := io.Pipe()
	defer silent.Close()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Serve(ctx, in, io.Discard, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestNothingIsReadOnceServeHasReturned(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, client := io.Pipe()
		defer client.Close()
		ctx, cancel := context.WithCancel(t.Context())
		go Serve(ctx, in, io.Discard, Options{})
		synctest.Wait()
		cancel()
		synctest.Wait()
		taken := make(chan error, 2)
		go func() {
			for range cap(taken) {
				_, err := io.WriteString(client, frame(`{"jsonrpc":"2.0","method":"$/anything"}`))
				taken <- err
			}
		}()
		if synctest.Wait(); len(taken) != 1 {
			t.Errorf("%d messages were taken, want only that of the read under way", len(taken))
		}
	})
}

func TestOnlyWindowMessagesPrecedeTheAnswerToInitialize(t *testing.T) {
	project := t.TempDir()
	saveGrammar := func(class string) { save(t, grammarPath(project, "x"), words("x", class)) }
	saveGrammar("keyword")
	var s *server
	slow := method{request: func(params []byte) (any, error) {
		s.reloader.refresh(project)
		saveGrammar("string") // between the readings of two workspace folders
		result, err := s.lifecycle.initialize(params)
		return job(func(context.Context) (any, error) {
			saveGrammar("number") // once the lock is free, and before the answer is written
			s.reloader.poll()
			return result, err
		}), nil
	}}
	e := launch(t, neverPolls, withMethod("initialize", slow)).listen()
	s = e.server
	e.call("initialize", `{"rootUri":`+quote(fileURI(project))+`}`)
	if early := e.drain(); len(early) > 0 {
		t.Errorf("got %q", early)
	}
}

func TestCapabilitiesAreRegisteredOnce(t *testing.T) {
	e := start(t, `{"capabilities":{"textDocument":{"hover":{"dynamicRegistration":true}}}}`)
	e.notify("initialized", `{}`)
	e.next("client/registerCapability")
	time.Sleep(10 * time.Millisecond) // each request has a goroutine of its own
	e.none("client/registerCapability")
}

func TestAnErrorHasACodeAndIsUTF8(t *testing.T) {
	e := start(t, `{}`, withJob("test/plain", func(context.Context) (any, error) { return nil, errors.New("no \xff") }),
		withJob("test/panic", func(context.Context) (any, error) { panic("no \xff") }))
	e.write("Content-Length: 99999999999999999999999\xff\r\n\r\n")
	for code, m := range map[int]message{-32600: e.answer("null"), -32803: e.call("test/plain", `{}`), -32603: e.call("test/panic", `{}`)} {
		if e.wantError(m, code); !utf8.ValidString(m.raw) {
			t.Errorf("got %q", m.raw)
		}
	}
}
