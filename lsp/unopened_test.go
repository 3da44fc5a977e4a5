package lsp

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestARequestForAFileThatIsNotOpen(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "a.toy")
	uri := fileURI(path)
	e := start(t, `{}`, withToy(t))
	for _, saved := range []string{"é 1 ?", "\ufeffé 1 ?", "\xff\xfe\xe9\x00 \x001\x00 \x00?\x00"} {
		save(t, path, saved)
		e.wantPaint(e.full(uri), "0:0+1=variable.readonly 0:2+1=number")
	}
	e.none("textDocument/publishDiagnostics")

	var first struct{ ResultID string }
	e.decode(e.full(uri), &first)
	save(t, path, "if")
	e.wantPaint(e.delta(uri, first.ResultID), "0:0+2=keyword")

	e.open(uri, "", "1")
	e.wantPaint(e.full(uri), "0:0+1=number")
	e.close(uri)
	e.wantPaint(e.full(uri), "0:0+2=keyword")
	e.change(uri, 2, `{"text":""}`)
	e.next("window/logMessage", "is not open")

	grammar := fileURI(save(t, filepath.Join(dir, "g.lexls"), "let a = \"a\"\nb = a missing\n"))
	e.wantResult(e.call("textDocument/definition", about(grammar, at(1, 4))), `{"uri":"`+grammar+`",`+span(0, 4, 0, 5)+`}`)
	e.none("textDocument/publishDiagnostics")
}

func TestFilesThatAreNotServedFromDisk(t *testing.T) {
	const limit = 1 << 20
	dir, large := t.TempDir(), strings.Repeat("1 ", limit)
	e := start(t, `{}`, withToy(t), func(s *server) { s.limits.document = limit })
	e.wantError(e.full(fileURI(dir)), -32602, "not a regular file")
	e.wantError(e.full(fileURI(dir, "missing.toy")), -32602, "is not open, and cannot be read")
	e.wantError(e.full(fileURI(save(t, filepath.Join(dir, "large.toy"), large))), -32602, "limit of 1024 KiB")

	usual := start(t, `{}`, withToy(t))
	usual.wantError(usual.full(fileURI(save(t, filepath.Join(dir, "larger.toy"), strings.Repeat(large, 3)))), -32602, "limit of 4096 KiB")

	// While the client has it open, the saved text is not the document's.
	uri := fileURI(save(t, filepath.Join(dir, "a.toy"), "1"))
	e.open(uri, "", large)
	e.wantError(e.full(uri), -32602, "is not open")
	e.close(uri)
	e.wantPaint(e.full(uri), "0:0+1=number")
}
