package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/semtok"
)

// FuzzMessages sends each line as a message. Whatever they hold, nothing panics,
// each request gets an answer, and the tokens are still those of the text.
func FuzzMessages(f *testing.F) {
	const uri = "untitled:a"
	request := func(method, params string) string {
		return `{"jsonrpc":"2.0","id":1,"method":"` + method + `","params":` + params + "}\n"
	}
	notification := func(method, params string) string { return strings.Replace(request(method, params), `"id":1,`, "", 1) }
	change := notification("textDocument/didChange", about(uri, `"contentChanges":[`+replace(span(0, 1, 1, 2), "😀\r/*")+`]`))
	for _, seed := range []string{
		change + request("textDocument/semanticTokens/full/delta", about(uri, `"previousResultId":"1"`)) + change,
		request("textDocument/semanticTokens/range", about(uri, span(0, 3, 2, 1))) + notification("$/cancelRequest", `{"id":1}`),
		request("textDocument/foldingRange", about(uri)) + request("lexls/inspect", about(uri, at(1, 1))),
		request("textDocument/selectionRange", about(uri, `"positions":[{"line":2,"character":4}]`)),
		notification("textDocument/didOpen", `{"textDocument":{"uri":"untitled:g","languageId":"lexls","text":"let a = /b/\nc = a -> push main"}}`) +
			request("textDocument/hover", about("untitled:g", at(1, 4))) + request("textDocument/definition", about("untitled:g", at(1, 4))),
		notification("workspace/didChangeConfiguration", `{"settings":{"lexls":{"maxDiagnostics":1}}}`) + notification("textDocument/didClose", about(uri)),
		request("lexls/language", about("untitled:b", `"firstLine":"#!/bin/sh"`)) + request("shutdown", "null") + `{"jsonrpc":"2.0","id":[],"result":1}`,
		`{"jsonrpc":"2.0","id":[],"method":"a","result":1}` + "\n" + `{"jsonrpc":"2.0","id":1}`,
	} {
		for format := range byte(6) {
			f.Add(format, seed)
		}
	}
	f.Fuzz(func(t *testing.T, format byte, lines string) {
		bodies := slices.Concat([]string{
			notification("textDocument/didOpen", `{"textDocument":{"uri":"untitled:a","languageId":"go","text":"// é\r\nx := f(\"😀\")\r/* a\nb */"}}`),
			request("textDocument/semanticTokens/full", about(uri)),
		}, strings.Split(lines, "\n"))

		var in, out bytes.Buffer
		due := 0
		for _, body := range bodies {
			in.WriteString(frame(body))
			m, err := jsonrpc2.DecodeMessage([]byte(body))
			if _, isCall := m.(*jsonrpc2.Call); isCall || err != nil && !isResponse(body) {
				due++
			} else if n, ok := m.(*jsonrpc2.Notification); ok && n.Method() == "exit" {
				break
			}
		}
		s := newServer(Options{})
		// Not by initialize, whose reading of every grammar would take most of the time.
		s.pace, s.session.phase = quickPace, running
		s.session.format = semtok.Format{Encoding: incremental.Encoding(format % 3), Multiline: format%2 == 0, Legend: semtok.NewLegend(nil)}
		if err := s.serve(t.Context(), &in, &out); err != nil && err != errNoShutdown {
			t.Fatal(err)
		}
		if answers := countAnswers(t, &out); answers != due {
			t.Errorf("%d answers to %d requests", answers, due)
		}
		s.session.locked(func() {
			if doc := s.documents.byURI[uri]; doc != nil && doc.languageID == "go" {
				lx, _ := grammars.Load("go")
				kept, _ := doc.text.Scan(t.Context(), incremental.MaxSize)
				text := kept.AppendText(nil, 0, kept.Len())
				if !slices.Equal(slices.Collect(kept.Tokens(0, len(text))), slices.Collect(lx.Tokens(text))) {
					t.Errorf("the tokens of %q are not those of a fresh scan", text)
				}
			}
		})
	})
}

func isResponse(body string) bool {
	var members map[string]json.RawMessage
	json.Unmarshal([]byte(body), &members)
	return members["method"] == nil && (members["result"] != nil || members["error"] != nil)
}

func countAnswers(t *testing.T, out io.Reader) (n int) {
	for in := bufio.NewReader(out); ; {
		m, err := readMessage(in)
		switch {
		case err == io.EOF:
			return n
		case err != nil:
			t.Fatalf("%v in %s", err, m.raw)
		case m.Method == "window/logMessage" && holds(m.raw, "a bug in lexls", "goroutine "), m.Error != nil && m.Error.Code == -32603:
			t.Fatal(m.raw)
		case m.Method == "":
			n++
		}
	}
}
