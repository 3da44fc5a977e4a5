package lsp

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestOtherSchemesFindTheirFilesProject(t *testing.T) {
	root, outside := t.TempDir(), t.TempDir()
	nested := filepath.Join(root, "my project")
	for dir, class := range map[string]string{root: "keyword", nested: "string", outside: "number"} {
		save(t, grammarPath(dir, "x"), words("x", class))
	}
	e := start(t, `{"rootUri":`+quote(fileURI(root))+`}`)
	for _, test := range []struct {
		scheme, dir, name, languageID, class string
		diagnosed                            bool
	}{
		{"git:", nested, "a.x?%7B%22ref%22%3A%22HEAD%22%7D", "", "string", false},
		{"git:", outside, "a.x", "", "number", false},
		{"gitlens://ab12", nested, "a.x", "", "string", false},
		{"vscode-notebook-cell:", nested, "a.ipynb#W0", "x", "string", false},
		{"untitled:", nested, "new.x", "", "string", true},
		{"ssh://host", outside, "a.x", "", "keyword", true}, // the same path here is another file
	} {
		uri := test.scheme + strings.TrimPrefix(fileURI(test.dir), "file://") + "/" + test.name
		e.open(uri, test.languageID, "a?")
		if e.wantPaint(e.full(uri), "0:0+1="+test.class); test.diagnosed {
			e.next("textDocument/publishDiagnostics", test.scheme)
		}
		e.none("textDocument/publishDiagnostics")
	}

	cell := "vscode-notebook-cell:/a.json#W0"
	e.open(cell, "plaintext", "1")
	e.wantPaint(e.full(cell), "null")
}
