package lsp

import (
	"strings"
	"testing"
)

func (e *editor) wantLanguage(params, name string) {
	e.t.Helper()
	var got struct{ Name string }
	if e.decode(e.call("lexls/language", params), &got); got.Name != name {
		e.t.Errorf("%s: the language is %q, want %q", params, got.Name, name)
	}
}

func TestTypingNeverUndoesAChoiceByContent(t *testing.T) {
	const uri, tag = "file:///page.html", "{% if a %}"
	e := start(t, `{}`)
	saved := func() { e.notify("textDocument/didSave", about(uri)) }
	e.open(uri, "html", "<p>\n\n</p>\n")
	e.change(uri, 2, replace(span(1, 0, 1, 0), tag))
	e.wantLanguage(about(uri), "html")
	saved()
	e.next("lexls/grammarsChanged", uri)
	e.wantLanguage(about(uri), "html+jinja")

	e.change(uri, 3, replace(span(1, 0, 1, len(tag)), ""))
	saved()
	e.change(uri, 4, `{"text":"<p>sent whole</p>"}`)
	e.wantLanguage(about(uri), "html+jinja")

	e.change(uri, 5, replace(span(0, 0, 0, 0), "<!-- vim: ft=html -->\n"))
	saved()
	e.wantLanguage(about(uri), "html")
	e.change(uri, 6, replace(span(0, 0, 2, 0), "{{ .Title }}\n")) // select all, and paste
	e.wantLanguage(about(uri), "html+gohtml")
}

func TestBothEndsOfALongTextTellItsLanguage(t *testing.T) {
	e := start(t, `{}`)
	filler := strings.Repeat("x = 1\n", 5000)
	e.open("file:///a", "plaintext", filler+"# vim: ft=python\n")
	e.wantLanguage(about("file:///a"), "python")
	e.open("file:///b.html", "html", filler+"{% if a %}\n"+filler)
	e.wantLanguage(about("file:///b.html"), "html")
	e.wantLanguage(about("file:///c.html", `"languageId":"html"`, `"text":"<p>\n{% if a %}"`), "html+jinja")
}

func TestAGuessedGrammarReportsNoErrors(t *testing.T) {
	const text = "<?xml version='1.0'?>\n<!-- open"
	for _, test := range []struct {
		name, id string
		reported bool
	}{
		{"a.xml", "xml", true}, {"a.xml", "", true}, {"a.xml", "plaintext", true}, {"notes", "xml", true},
		{"a.xml", "some-template-language", false}, {"a.xml.in", "", false}, {"notes", "", false},
	} {
		e, uri := start(t, `{}`), "file:///"+test.name
		e.open(uri, test.id, text)
		e.wantLanguage(about(uri), "xml")
		if test.reported {
			e.wantDiagnostics(uri, 1, "1:0-")
		} else {
			e.settle()
			e.none("textDocument/publishDiagnostics")
		}
	}
}
