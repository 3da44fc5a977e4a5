package lsp

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

// words is a grammar for *.NAME files in which "a" has this class.
func words(name, class string) string {
	return "language " + name + "\nfiles \"*." + name + "\"\nspace = \" \"\na as " + class + " = \"a\"\n"
}

func grammarPath(project, name string) string { return filepath.Join(project, ".lexls", name+".lexls") }

func neverPolls(s *server) { s.pace.poll = time.Hour }

func TestEachDocumentHasItsOwnSearch(t *testing.T) {
	root, user := t.TempDir(), t.TempDir()
	one, two := filepath.Join(root, "my 項目"), filepath.Join(root, "проект #2")
	save(t, grammarPath(one, "x"), words("x", "keyword"))
	save(t, grammarPath(two, "x"), words("x", "string"))
	save(t, filepath.Join(user, "x.lexls"), words("x", "number"))
	save(t, grammarPath(one, "toy"), words("toy", "macro"))
	e := start(t, `{"workspaceFolders":[{"uri":`+quote(fileURI(two))+`}]}`, withToy(t), func(s *server) { s.options.Search.UserFolder = user })
	for _, test := range []struct{ uri, languageID, want string }{
		{fileURI(one, "deep", "er", "A.X"), "", "0:0+1=keyword"},
		{fileURI(one, "a.x"), "json", "0:0+1=keyword"},
		{fileURI(two, "a.x"), "", "0:0+1=string"},
		{fileURI(root, "a.x"), "", "0:0+1=number"},
		{"untitled:1", "x", "0:0+1=string"},
		{fileURI(one, "a.toy"), "", ""},
	} {
		e.open(test.uri, test.languageID, "a")
		e.wantPaint(e.full(test.uri), test.want)
	}

	e.notify("workspace/didChangeWorkspaceFolders", `{"event":{"added":[{"uri":`+quote(fileURI(one))+`}],"removed":[{"uri":`+quote(fileURI(two))+`}]}}`)
	e.next("lexls/grammarsChanged", `["untitled:1"]`)
	e.wantPaint(e.full("untitled:1"), "0:0+1=keyword")
	e.open("untitled:2", "x", "a")
	e.wantPaint(e.full("untitled:2"), "0:0+1=keyword")
}

func TestAGrammarIsCreatedSavedAndDeleted(t *testing.T) {
	project := t.TempDir()
	uri, other := fileURI(project, "src", "a.x"), fileURI(project, "a.json")
	e := start(t, capabilities("utf-16", false, true))
	e.open(uri, "", "a")
	e.change(uri, 2, replace(span(0, 0, 0, 0), " "))
	json := (&model{uri: other, text: "1"}).open(e, "")
	recoloured := func(want string) {
		t.Helper()
		e.next("lexls/grammarsChanged", `{"uris":["`+uri+`"]}`)
		e.next("workspace/semanticTokens/refresh")
		e.wantPaint(e.full(uri), want)
	}

	path := save(t, grammarPath(project, "x"), words("x", "string"))
	recoloured("0:1+1=string")
	m := &model{uri: uri}
	m.update(e, e.full(uri))

	save(t, path, words("x", "number")) // of the same size, in the same instant
	e.next("lexls/grammarsChanged", uri)
	e.next("workspace/semanticTokens/refresh")
	e.wantPaint(e.delta(uri, m.resultID), "0:1+1=number")

	os.Remove(path)
	recoloured("null")
	if json.update(e, e.delta(other, json.resultID)) != 0 {
		t.Error("a document of another language was scanned again")
	}
	e.none("lexls/grammarsChanged")
	e.none("window/showMessage")
}

func TestReloadReachesThroughExtendsAndEmbed(t *testing.T) {
	project := t.TempDir()
	base := save(t, grammarPath(project, "base"), words("base", "keyword"))
	save(t, grammarPath(project, "child"), "language child\nextends base\nfiles \"*.child\"\n")
	save(t, grammarPath(project, "outer"), "language outer\nfiles \"*.outer\"\n"+`open = "<" -> embed child up to ">"`+"\nclose = \">\"\n")
	e := start(t, `{}`)
	child, outer := fileURI(project, "a.child"), fileURI(project, "a.outer")
	e.open(child, "", "a")
	e.open(outer, "", "<a>")
	e.wantPaint(e.full(outer), "0:1+1=keyword")

	save(t, base, words("base", "string"))
	e.next("lexls/grammarsChanged", child, outer)
	e.wantPaint(e.full(child), "0:0+1=string")
	e.wantPaint(e.full(outer), "0:1+1=string")
	e.none("workspace/semanticTokens/refresh") // this client has none

	save(t, base, words("base", "strnig"))
	e.next("window/showMessage", "base.lexls:4:6", "strnig")
	e.none("window/showMessage")
	e.wantPaint(e.full(child), "0:0+1=string")
	e.wantPaint(e.full(outer), "0:1+1=string")
}

func TestABrokenGrammarKeepsTheLastGoodOne(t *testing.T) {
	project := t.TempDir()
	path, uri := save(t, grammarPath(project, "x"), words("x", "keyword")), fileURI(project, "a.x")
	e := start(t, `{}`)
	e.open(uri, "", "a")
	e.sync()
	for range 2 { // the same mistake is news again once it has been mended
		save(t, path, words("x", "nope"))
		e.next("window/showMessage", `"type":1`, "x.lexls:4:6: unknown class `nope`")
		e.next("lexls/grammarsChanged", `"uris":[]`)

		save(t, path, words("x", "nope")+"# saved again\n")
		later := fileURI(project, "elsewhere", "b.x")
		e.open(later, "", "a")
		e.wantPaint(e.full(uri), "0:0+1=keyword")
		e.wantPaint(e.full(later), "0:0+1=keyword")
		if m := e.call("lexls/language", about(uri)); !holds(m.raw, `"name":"x"`, `"error":`, "nope") {
			t.Errorf("got %s", m.raw)
		}
		e.none("window/showMessage")

		e.drain()
		save(t, path, words("x", "keyword"))
		e.next("lexls/grammarsChanged")
		e.none("window/showMessage")
	}

	save(t, path, "languag")
	e.next("window/showMessage", "x.lexls:1:")
	e.wantPaint(e.full(uri), "0:0+1=keyword")
}

func TestAGrammarThatNeverWorked(t *testing.T) {
	project := t.TempDir()
	path := save(t, grammarPath(project, "x"), words("x", "nope"))
	e := start(t, `{}`)
	for _, name := range []string{"a.x", "b.x"} {
		e.open(fileURI(project, name), "", "a")
		e.wantPaint(e.full(fileURI(project, name)), "null")
	}
	e.next("window/showMessage", "x.lexls:4:6")
	save(t, grammarPath(project, "y"), words("y", "keyword"))
	e.next("lexls/grammarsChanged")
	e.none("window/showMessage")

	save(t, path, words("x", "string"))
	e.next("lexls/grammarsChanged", "a.x", "b.x")
	e.wantPaint(e.full(fileURI(project, "a.x")), "0:0+1=string")
}

const (
	embedsByName    = `open = "<" -> embed guest up to ">"` + "\nclose = \">\"\n"
	embedsByCapture = `open = (name: /[b-z]+/) "<" -> embed $name up to ">"` + "\nclose = \">\"\n"
)

func TestAnEmbeddedGrammarThatNeverWorked(t *testing.T) {
	for rules, text := range map[string]string{embedsByName: "     <a>", embedsByCapture: "guest<a>"} {
		project := t.TempDir()
		guest, uri := save(t, grammarPath(project, "guest"), words("guest", "nope")), fileURI(project, "a.host")
		save(t, grammarPath(project, "base"), "language base\nspace = \" \"\n"+rules)
		save(t, grammarPath(project, "host"), "language host\nextends base\nfiles \"*.host\"\n")
		e := start(t, `{}`)
		e.open(fileURI(project, "a.json"), "", "1")
		e.none("window/showMessage")
		e.open(uri, "", text)
		e.next("window/showMessage", "guest.lexls:4:6")
		e.wantPaint(e.full(uri), "")

		for _, name := range []string{"y", "z"} {
			save(t, grammarPath(project, name), words(name, "keyword"))
			e.next("lexls/grammarsChanged")
			e.none("window/showMessage")
		}
		save(t, guest, words("guest", "string"))
		e.next("lexls/grammarsChanged", uri)
		e.wantPaint(e.full(uri), "0:6+1=string")
	}
}

func TestAReloadScansOnlyWhatItCanChange(t *testing.T) {
	project := t.TempDir()
	write := func(name, text string) { save(t, grammarPath(project, name), text) }
	write("base", words("base", "keyword"))
	write("guest", "language guest\nextends base\nfiles \"*.guest\"\n")
	write("host", "language host\nfiles \"*.host\"\n"+embedsByName)
	write("fence", "language fence\nfiles \"*.fence\"\n"+embedsByCapture)
	e := start(t, `{}`, neverPolls)
	uri := func(extension string) string { return fileURI(project, "a."+extension) }
	for _, extension := range []string{"fence", "guest", "host", "lexls", "ts"} {
		e.open(uri(extension), "", "")
	}
	e.sync()
	wantScanned := func(extensions ...string) {
		t.Helper()
		var got struct{ URIs []string }
		e.notify("workspace/didChangeWatchedFiles", `{}`)
		json.Unmarshal(e.next("lexls/grammarsChanged").Params, &got)
		if !slices.EqualFunc(got.URIs, extensions, func(got, extension string) bool { return got == uri(extension) }) {
			t.Errorf("scanned %q, want %q", got.URIs, extensions)
		}
	}
	write("other", words("other", "string"))
	wantScanned("fence")
	write("base", words("base", "nope"))
	wantScanned("fence")
	write("base", words("base", "string"))
	wantScanned("fence", "guest", "host")
	write("javascript", "language javascript\nextends javascript\n")
	wantScanned("fence", "ts")

	// A lexer that was kept embeds what a new one would.
	e.change(uri("host"), 2, `{"text":"<a>"}`)
	e.wantPaint(e.full(uri("host")), "0:1+1=string")
}

func TestAMissingGrammarFileIsReported(t *testing.T) {
	path := filepath.Join(t.TempDir(), "[click](command:x)\u202e.lexls")
	e := start(t, `{}`, func(s *server) { s.options.Search.Files = []string{path} })
	e.next("window/showMessage", `[click] (command:x)\\u202e.lexls`)
	e.open("file:///a.x", "", "a")
	e.none("window/showMessage")
	save(t, path, words("x", "string"))
	e.next("lexls/grammarsChanged", "a.x")
}

func TestAClientThatKnowsOfASaveNeedNotWait(t *testing.T) {
	project := t.TempDir()
	path, uri := save(t, grammarPath(project, "x"), words("x", "keyword")), fileURI(project, "a.x")
	e := start(t, `{}`, neverPolls)
	e.open(uri, "", "a")
	e.sync()
	save(t, path, words("x", "string"))
	e.notify("textDocument/didSave", about(fileURI(path)))
	e.wantPaint(e.full(uri), "0:0+1=string")

	save(t, path, words("x", "number"))
	e.notify("workspace/didChangeWatchedFiles", `{"changes":[]}`)
	e.wantPaint(e.full(uri), "0:0+1=number")

	save(t, grammarPath(project, "y"), words("y", "macro"))
	e.open(fileURI(project, "a.y"), "", "a")
	e.wantPaint(e.full(fileURI(project, "a.y")), "0:0+1=macro")
}

func TestLanguageRequests(t *testing.T) {
	project, elsewhere := t.TempDir(), t.TempDir()
	path := save(t, grammarPath(project, "x"), words("x", "keyword")+"aliases \"ex\"\ninterpreters \"xsh\"\n")
	x := `{"name":"x","origin":"project","file":` + quote(path) + `,"files":["*.x"],"aliases":["ex"],"interpreters":["xsh"]}`
	e := start(t, `{}`, withToy(t))
	if m := e.call("lexls/languages", `{"uri":`+quote(fileURI(project))+`}`); !holds(m.raw,
		`{"languages":[{"name":"toy","origin":"flag","file":`, x, `{"name":"go","origin":"built-in","files":["*.go"]`) {
		t.Errorf("got %s", m.raw)
	}
	if m := e.call("lexls/languages", `null`); !holds(m.raw, `"go"`) || holds(m.raw, `"project"`) {
		t.Errorf("got %s", m.raw)
	}
	script := fileURI(project, "script")
	e.wantResult(e.call("lexls/language", about(fileURI(project, "a.x"))), x)
	e.wantResult(e.call("lexls/language", about(script, `"languageId":"ex"`)), x)
	e.wantResult(e.call("lexls/language", about(script, `"firstLine":"#!/usr/bin/env xsh"`)), x)
	e.open(script, "plaintext", "")
	e.wantResult(e.call("lexls/language", about(script, `"languageId":"ex"`)), "null")

	// Asking is enough to hear of a grammar that comes later.
	e.wantResult(e.call("lexls/language", about(fileURI(elsewhere, "a.y"))), "null")
	save(t, grammarPath(elsewhere, "y"), words("y", "keyword"))
	e.next("lexls/grammarsChanged", `"uris":[]`)
}

func TestInspect(t *testing.T) {
	project := t.TempDir()
	path, uri := save(t, grammarPath(project, "toy"), toy), fileURI(project, "a.toy")
	e := start(t, `{}`)
	e.open(uri, "", "😀 \"\\n\"?")
	e.wantResult(e.call("lexls/inspect", about(uri, at(0, 5))), `{`+span(0, 4, 0, 6)+`,"text":"\\n","kind":"escape","class":"string.escape",`+
		`"mode":"text","language":"toy","start":6,"end":8,"lookahead":9,"invalid":false,"rule":{"file":`+quote(path)+`,"line":14}}`)
	if m := e.call("lexls/inspect", about(uri, at(9, 9))); !holds(m.raw, `"text":"?","kind":"error"`, `"invalid":true,"problem":"`) || holds(m.raw, `"rule"`) {
		t.Errorf("got %s", m.raw)
	}
	e.open(uri, "", "")
	e.wantResult(e.call("lexls/inspect", about(uri, at(0, 0))), "null")
}
