package lsp

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexls/lexls/lexer"
)

func TestEditsKeepTheirOrder(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", "")
	var want strings.Builder
	var asked []string
	for i := range 2000 {
		word := fmt.Sprint(i, " ")
		e.change(toyURI, i+2, replace(span(0, want.Len(), 0, want.Len()), word))
		if want.WriteString(word); i%100 == 0 {
			asked = append(asked, e.send("textDocument/semanticTokens/full", about(toyURI)))
		}
	}
	e.wantText(toyURI, want.String())
	for i, id := range asked {
		if got := strings.Count(e.paint(e.answer(id)), "number"); got != 100*i+1 {
			t.Errorf("a request after %d edits saw %d", 100*i+1, got)
		}
	}
}

func TestChanges(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	for _, test := range []struct{ changes, want string }{
		{`{"text":"new"}`, "new"},
		{`{"range":null,"text":"new"}`, "new"},
		{`{"text":""}`, ""},
		{``, "a😀\r\nb"},
		{replace(span(0, 99, 0, 99), "!"), "a😀!\r\nb"},
		{replace(span(99, 0, 99, 5), "!"), "a😀\r\nb!"},
		{replace(span(0, 1, 0, 3)+`,"rangeLength":77`, ""), "a\r\nb"},
		{replace(span(0, 2, 0, 2), "!"), "a!😀\r\nb"},
		{`{"range":{"start":{"line":1,"character":0},"end":{"line":9007199254740991,"character":4294967295}},"text":"!"}`, "a😀\r\n!"},
		{replace(span(0, 0, 1, 0), "") + "," + replace(span(0, 1, 0, 1), "c"), "bc"},
		{`{"text":"\ud83d\ude00 \ud83d \u00e9\/"}`, "😀 \ufffd é/"},
		{"{\"text\":\"\xe2\x82\"}," + "{" + span(0, 2, 0, 2) + ",\"text\":\"\xac\"}", "\ufffd\ufffd\ufffd"},
	} {
		e.open(toyURI, "", "a😀\r\nb")
		e.change(toyURI, 2, test.changes)
		e.wantText(toyURI, test.want)
	}
	e.none("window/logMessage")
}

// Neovim sends a Latin-1 byte as it is, and counts it as one.
func TestInvalidBytesKeepTheirWidthInUTF8(t *testing.T) {
	e := start(t, capabilities("utf-8", false, false), withToy(t))
	e.open(toyURI, "", "")
	e.change(toyURI, 2, "{\"text\":\"\xe9 1\"}", replace(span(0, 2, 0, 2), "2"))
	e.wantText(toyURI, "\xe9 21")
	e.wantPaint(e.full(toyURI), "0:2+2=number")
}

func TestABadChangeIsRefusedWhole(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	const end = `"end":{"line":0,"character":1}`
	for change, cause := range map[string]string{
		replace(span(-1, 0, 0, 1), "x"):                                         "contentChanges/1/range/start/line cannot be -1",
		`{"range":{"start":{"line":0,"character":1.0},` + end + `},"text":"x"}`: "character cannot be 1.0",
		`{"range":{"start":{"line":null,"character":0},` + end + `},"text":""}`: "line cannot be null",
		`{"range":{"start":{"line":0},` + end + `},"text":"x"}`:                 "a range needs",
		`{"range":{},"text":"x"}`:                                               "a range needs",
		`{"range":"all","text":"x"}`:                                            "range cannot be a string",
		replace(span(0, 2, 0, 1), "x"):                                          "ends at 0:1, before its start at 0:2",
		`{` + span(0, 0, 0, 1) + `}`:                                            "a change needs a text",
		`{"text":7}`:                                                            "text cannot be a number",
		`{"text":null}`:                                                         "text cannot be null",
		`null`:                                                                  "a change needs a text",
	} {
		e.open(toyURI, "", "if 1")
		for range 2 {
			e.change(toyURI, 2, replace(span(0, 0, 0, 0), "good"), change)
			e.next("window/logMessage", `"type":1`, cause)
		}
		e.next("window/showMessage", "refused a change to /a.toy", cause)
		e.none("window/showMessage")
		e.wantText(toyURI, "if 1")
	}
}

func TestDocumentsThatAreNotOpen(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", "1")
	e.close(toyURI)
	e.wantError(e.full(toyURI), -32602, "a.toy", "is not open")
	e.change(toyURI, 2, `{"text":""}`)
	e.next("window/logMessage", "didChange", "is not open")
	e.close(toyURI)
	e.next("window/logMessage", "didClose", "is not open")
	e.notify("textDocument/didOpen", about(toyURI))
	e.next("window/logMessage", "didOpen", "needs a uri and a text")
}

func TestTheClientsURIIsTheKey(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	uris := []string{
		"file:///c%3A/My%20Code/A.TOY", "file:///C:/My Code/A.TOY", "file:///c:/My%20Code/A.TOY", "file://server/share/a.toy",
		"file:///%E6%97%A5%E6%9C%AC/a.toy", "file:///日本/a.toy", "file:///100%/#1.toy", "git:/a.toy?%7B%22ref%22%7D", "untitled:Untitled-1", "no scheme",
	}
	for i, uri := range uris {
		languageID := "toy"
		if holds(strings.ToLower(uri), ".toy") {
			languageID = ""
		}
		e.open(uri, languageID, strings.Repeat("1", i+1)+"?")
	}
	for i, uri := range uris {
		e.wantPaint(e.full(uri), fmt.Sprintf("0:0+%d=number", i+1))
		if !strings.HasPrefix(uri, "git:") {
			e.next("textDocument/publishDiagnostics", `"uri":"`+uri+`"`)
		}
	}
}

func TestURIPath(t *testing.T) {
	for _, test := range []struct {
		uri           string
		windows       bool
		path          string
		notOnThisDisk bool
	}{
		{uri: "file:///a%20b/%D0%B6.go", path: "/a b/ж.go"},
		{uri: "FILE://localhost/a+b.go", path: "/a+b.go"},
		{uri: "file:/a/c#/100%.go", path: "/a/c#/100%.go"},
		{uri: "file://host/a.go", path: "/a.go", notOnThisDisk: true},
		{uri: "file:a.go", path: "a.go", notOnThisDisk: true},
		{uri: "untitled:Untitled-1", path: "Untitled-1", notOnThisDisk: true},
		{uri: "vscode-notebook-cell://host/a.py#W0", path: "/a.py", notOnThisDisk: true},
		{uri: "file:///c%3A/My%20Code/a.go", windows: true, path: `C:\My Code\a.go`},
		{uri: "file:///C:/a.go", windows: true, path: `C:\a.go`},
		{uri: `file://C:\a\b.go`, windows: true, path: `C:\a\b.go`},
		{uri: "file://wsl%24/Debian/a.go", windows: true, path: `\\wsl$\Debian\a.go`},
		{uri: "file:////server/share/a.go", windows: true, path: `\\server\share\a.go`},
		{uri: "file:///home/a.go", windows: true, path: "/home/a.go", notOnThisDisk: true},
	} {
		if path, local := uriPath(test.uri, test.windows); path != test.path || local == test.notOnThisDisk {
			t.Errorf("uriPath(%q, %t) = %q, %t", test.uri, test.windows, path, local)
		}
	}
}

func TestTheLimitOnADocument(t *testing.T) {
	e := start(t, `{}`, withToy(t), func(s *server) { s.limits.document = 1 << 20 })
	most := strings.Repeat("a", 1<<20)
	e.open(toyURI, "", most+"a")
	e.next("window/showMessage", "/a.toy is not highlighted", "over the limit of 1 MiB")

	e.open(toyURI, "", most)
	e.change(toyURI, 2, replace(span(0, 0, 0, 0), "b"))
	e.next("window/showMessage", "refused a change", "over the limit")
	e.wantText(toyURI, most)
}

func TestTypingAShebangGivesALanguage(t *testing.T) {
	e := start(t, capabilities("utf-16", false, false), withToy(t))
	const uri = "file:///script"
	e.open(uri, "", "#!/bin/to\n1")
	e.wantPaint(e.full(uri), "null")
	e.change(uri, 2, replace(span(0, 9, 0, 9), "y"))
	e.next("lexls/grammarsChanged", uri)
	e.next("workspace/semanticTokens/refresh")
	e.wantPaint(e.full(uri), "0:0+10=comment 1:0+1=number")
}

func TestAPanicInAScanLosesNoText(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", "1")
	e.sync()
	faulty, err := lexer.Compile("faulty.lexls", []byte(`number = "1"`+"\n"+`open = "<" (name: "x") -> embed $name up to ">"`),
		lexer.WithResolver(func(string, string) (string, []byte, bool) { panic("faulty") }))
	if err != nil {
		t.Fatal(err)
	}
	e.setLexer(toyURI, faulty)
	e.change(toyURI, 2, replace(span(0, 1, 0, 1), "<x22>"))
	e.next("window/logMessage", "a bug in lexls: faulty")
	e.wantError(e.full(toyURI), -32603, "faulty")
	e.wantText(toyURI, "1<x22>")
	e.change(toyURI, 3, replace(span(0, 1, 0, 6), "1"))
	e.wantPaint(e.full(toyURI), "0:0+1=number 0:1+1=number")
}
