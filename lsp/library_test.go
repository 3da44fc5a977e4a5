package lsp

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// inNewProject returns the URI of a file in a project that has a grammar folder of its own.
func inNewProject(t *testing.T, name string) string {
	project := t.TempDir()
	save(t, grammarPath(project, "own"), words("own", "macro"))
	return fileURI(project, name)
}

func TestAPipedGrammarServesEveryProject(t *testing.T) {
	pipe, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer pipe.Close()
	writer.WriteString(words("x", "keyword"))
	writer.Close()
	path := fmt.Sprint("/dev/fd/", pipe.Fd()) // as from --grammar <(generate)
	if _, err := os.Stat(path); err != nil {
		t.Skip(err)
	}
	e := launch(t, func(s *server) { s.options.Search.Files = []string{path} }).listen()
	e.sync()
	e.server.reloader.poll() // a client may be slow to initialize
	e.initialize(`{}`)
	for range 2 {
		uri := inNewProject(t, "a.x")
		e.open(uri, "", "a")
		e.wantPaint(e.full(uri), "0:0+1=keyword")
	}
	e.none("window/showMessage")
}

func TestTheLastGoodUserGrammarServesANewProject(t *testing.T) {
	user := t.TempDir()
	path := save(t, filepath.Join(user, "x.lexls"), words("x", "keyword"))
	e := start(t, `{"rootUri":`+quote(inNewProject(t, ""))+`}`, func(s *server) { s.options.Search.UserFolder = user })
	save(t, path, words("x", "string"))
	e.next("lexls/grammarsChanged")
	save(t, path, words("x", "nope"))
	e.next("window/showMessage", "x.lexls:4:6")

	uris := []string{inNewProject(t, "a.x"), fileURI(t.TempDir(), "a.x")}
	for _, uri := range uris {
		e.open(uri, "", "a")
		e.wantPaint(e.full(uri), "0:0+1=string")
		if m := e.call("lexls/language", about(uri)); !holds(m.raw, `"error":`, "nope") {
			t.Errorf("got %s", m.raw)
		}
	}
	e.none("window/showMessage")
	save(t, path, words("x", "number"))
	e.next("lexls/grammarsChanged", uris...)
	e.wantPaint(e.full(uris[0]), "0:0+1=number")
}

func TestAUserGrammarMayExtendAProjects(t *testing.T) {
	user, root := t.TempDir(), inNewProject(t, "")
	e := start(t, `{"rootUri":`+quote(root)+`}`, func(s *server) { s.options.Search.UserFolder = user })
	save(t, filepath.Join(user, "x.lexls"), "language x\nextends own\nfiles \"*.x\"\n")
	e.next("lexls/grammarsChanged")
	uri := inNewProject(t, "a.x")
	e.open(uri, "", "a")
	e.wantPaint(e.full(uri), "0:0+1=macro")
	e.none("window/showMessage")
}
