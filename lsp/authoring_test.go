package lsp

import (
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/check"
	"github.com/lexls/lexls/lexer"
)

const grammarURI = "file:///my%20grammars/x.lexls"

func TestAGrammarIsHighlightedAndChecked(t *testing.T) {
	e := start(t, `{"initializationOptions":{"diagnostics":false}}`)
	e.open(grammarURI, "", "# c\nlet digit = /[0-9]/\nnumber = \"😀\" digti\n")
	if got := e.paint(e.full(grammarURI)); !strings.HasPrefix(got, "0:0+3=comment 1:0+3=keyword") {
		t.Errorf("got %s", got)
	}
	if got := strings.Join(e.diagnostics(grammarURI, 1), "|"); !holds(got, "2:14-2:19 1 unknown name `digti`\ndid you mean `digit`?") {
		t.Errorf("got %q", got)
	}
	e.change(grammarURI, 2, replace(span(2, 14, 2, 19), "digit\nagain = \"😀1\""))
	e.wantDiagnostics(grammarURI, 2, "3:0-3:")
	e.change(grammarURI, 3, replace(span(3, 0, 4, 0), ""))
	e.wantDiagnostics(grammarURI, 3)

	e.change(grammarURI, 4, `{"text":`+quote(strings.Repeat("#\n", syntax.MaxSourceBytes))+`}`)
	e.wantDiagnostics(grammarURI, 4, "0:0-0:0 1 ")
}

func TestANewLimitAppliesToAnOpenGrammar(t *testing.T) {
	e := start(t, `{}`)
	e.open(grammarURI, "", "a = one\nb = two\n")
	e.wantDiagnostics(grammarURI, 1, "0:4-0:7", "1:4-1:7")
	e.notify("workspace/didChangeConfiguration", `{"settings":{"lexls":{"maxDiagnostics":1}}}`)
	e.wantDiagnostics(grammarURI, 1, "0:4-0:7")
}

func TestDefinitionAndHover(t *testing.T) {
	project := t.TempDir()
	base := save(t, grammarPath(project, "base"), "\ufefflet far = \"f\"\nlanguage base\nf = far\n")
	uri := fileURI(grammarPath(project, "x"))
	e := start(t, `{"capabilities":{"textDocument":{"hover":{"contentFormat":["markdown"]}}}}`)
	e.open(uri, "lexls", "extends base\nlet near = \"n\"\nstring = \"😀\" near far -> push inner\nmode inner { x = \"x\" -> pop }\n")
	definition := func(line, column int) message { return e.call("textDocument/definition", about(uri, at(line, column))) }
	e.wantResult(definition(2, 15), `{"uri":"`+uri+`",`+span(1, 4, 1, 8)+`}`)
	e.wantResult(definition(2, 33), `{"uri":"`+uri+`",`+span(3, 5, 3, 10)+`}`)
	e.wantResult(definition(2, 20), `{"uri":"`+fileURI(base)+`",`+span(0, 4, 0, 7)+`}`)
	e.wantResult(definition(9, 0), "null")

	if m := e.call("textDocument/hover", about(uri, at(2, 1))); !holds(m.raw, `"kind":"markdown"`, "lookahead", span(2, 0, 2, 6)) {
		t.Errorf("got %s", m.raw)
	}
	e.wantResult(e.call("textDocument/hover", about(uri, at(9, 0))), "null")

	// A mistake in the base shows on the extends line, as soon as it is saved.
	e.wantDiagnostics(uri, 1)
	save(t, grammarPath(project, "worse"), "language worse\nf = missing\n")
	e.change(uri, 2, `{"text":"extends worse\n"}`)
	e.notify("workspace/didChangeWatchedFiles", `{}`)
	e.next("textDocument/publishDiagnostics", span(0, 8, 0, 13), "worse.lexls:2:5: unknown name")

	e.change(uri, 3, `{"text":"extends json\nx = quoted\n"}`)
	e.wantResult(definition(1, 5), "null")
}

func TestUsersTextStaysTextInHover(t *testing.T) {
	const hostile = "``` [a](command:b) <img>"
	for format, kind := range map[string]string{
		`["markdown"]`: "markdown", `["html",{},"markdown","plaintext"]`: "markdown",
		`["plaintext"]`: "plaintext", `["plaintext","markdown"]`: "plaintext", `null`: "plaintext",
	} {
		e := start(t, `{"capabilities":{"textDocument":{"hover":{"contentFormat":`+format+`}}}}`)
		e.open(grammarURI, "", "let x = \""+hostile+"\"\nstring = x\n")
		let := "let x = \"" + hostile + "\""
		if kind == "markdown" {
			let = "````lexls\n" + let + "\n````"
		}
		for line, want := range []string{let, "```` \"" + hostile + "\" ````"} {
			var hover struct{ Contents struct{ Kind, Value string } }
			e.decode(e.call("textDocument/hover", about(grammarURI, at(line, 4))), &hover)
			if hover.Contents.Kind != kind || !holds(hover.Contents.Value, want) || line == 0 && hover.Contents.Value != want {
				t.Errorf("got %+v, want %s with %s", hover.Contents, kind, want)
			}
		}
	}
}

func TestASlowCheckBlocksNothing(t *testing.T) {
	begun, release := make(chan string, 10), make(chan struct{})
	e := start(t, `{}`, withToy(t), func(s *server) {
		s.checker.check = func(file string, source []byte, resolve lexer.Resolver) *check.Report {
			begun <- string(source)
			if <-release; string(source) == "panic" {
				panic("in the check")
			}
			return check.Grammar(file, source, resolve)
		}
	})
	e.open(grammarURI, "", "first")
	<-begun
	hover := func() string { return e.send("textDocument/hover", about(grammarURI, at(0, 0))) }

	e.open(toyURI, "", "?")
	e.wantDiagnostics(toyURI, 1, "0:0-0:1")
	cancelled := hover()
	e.change(grammarURI, 2, `{"text":"skipped"}`)
	abandoned := hover()
	e.change(grammarURI, 3, `{"text":"# last\na = \"a\""}`)
	for _, id := range []string{cancelled, abandoned} {
		e.notify("$/cancelRequest", `{"id":`+id+`}`)
		e.wantError(e.answer(id), -32800)
	}
	e.wantPaint(e.ranged(grammarURI, span(0, 0, 1, 0)), "0:0+6=comment")

	close(release)
	e.wantDiagnostics(grammarURI, 3)
	if second := <-begun; !holds(second, "last") {
		t.Errorf("the second check was of %q", second)
	}
	e.none("textDocument/publishDiagnostics")

	e.change(grammarURI, 4, `{"text":"panic"}`)
	e.wantError(e.answer(hover()), -32603, "in the check")
	e.change(grammarURI, 5, `{"text":"a = \"a\""}`)
	e.wantDiagnostics(grammarURI, 5)
}

func TestAChangeCancelsNoRequest(t *testing.T) {
	begun, release := make(chan struct{}, 10), make(chan struct{})
	e := start(t, `{}`, func(s *server) {
		s.checker.check = func(file string, source []byte, resolve lexer.Resolver) *check.Report {
			begun <- struct{}{}
			<-release
			return check.Grammar(file, source, resolve)
		}
	})
	e.open(grammarURI, "", "")
	<-begun
	e.change(grammarURI, 2, `{"text":"old = \"a\""}`)
	hover := e.send("textDocument/hover", about(grammarURI, at(0, 0)))
	e.change(grammarURI, 3, `{"text":"new = \"a\""}`)
	e.close(grammarURI)
	e.sync()
	close(release)
	if m := e.answer(hover); !holds(string(m.Result), "Kind `old`") {
		t.Errorf("got %s", m.raw)
	}
	e.none("textDocument/publishDiagnostics")
}

func TestADefinitionInAnotherOpenGrammar(t *testing.T) {
	const text = "let far = \"f\"\nlanguage base\nf = far\n"
	project := t.TempDir()
	base := strings.Replace(fileURI(save(t, grammarPath(project, "base"), text)), "base.lexls", "%62ase.lexls", 1)
	uri := fileURI(grammarPath(project, "x"))
	e := start(t, `{}`)
	e.open(uri, "", "extends base\nstring = far\n")
	e.open(base, "", text)
	definition := func() message { return e.call("textDocument/definition", about(uri, at(1, 10))) }
	e.wantResult(definition(), `{"uri":"`+base+`",`+span(0, 4, 0, 7)+`}`)
	e.change(base, 2, replace(span(0, 0, 0, 0), "# not saved\n"))
	e.wantResult(definition(), `{"uri":"`+base+`",`+span(1, 4, 1, 7)+`}`)
	e.change(base, 3, `{"text":"language base\nf = \"f\"\n"}`)
	e.wantResult(definition(), "null")
}
