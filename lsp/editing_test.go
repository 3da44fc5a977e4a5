package lsp

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

func withBlocks(t *testing.T, header string) func(*server) {
	path := save(t, filepath.Join(t.TempDir(), "toy.lexls"), toy+header+`
marks = /[()\[\]]+/
space = (keyword = "def") " " (name as function.declaration = /[a-zé]+/) (name as parameter.declaration = /:[a-z]+/)?
`)
	return func(s *server) { s.options.Search.Files = []string{path} }
}

func TestTraits(t *testing.T) {
	e := start(t, `{}`, withBlocks(t, ""))
	e.open(toyURI, "", "")
	e.wantResult(e.call("lexls/traits", about(toyURI)), `{"lineComment":"#","blockComment":["/*","*/"],"brackets":[["(",")"],["[","]"]],"quotes":["\""]}`)
	e.open("file:///a.unknown", "", "")
	e.wantResult(e.call("lexls/traits", about("file:///a.unknown")), "null")
}

func TestBrackets(t *testing.T) {
	const words = `brackets "if" "end" "do" "end" "(" ")"`
	for _, test := range []struct {
		header, text string
		from, to     int
		want         string
	}{
		{"", `(a ")" /* ( */ [b])`, 0, 1, "0>18"},
		{"", `(a ")" /* ( */ [b])`, 1, 99, "15>17 17>15 18>0"},
		{"", `(a ")" /* ( */ [b])`, 3, 14, ""},
		{"", `((é]))(`, 0, 99, "0>5 1>4 4>1 5>0"},
		{words, `if do [ending] end end`, 1, 8, "0>19 3>15"},
		{words + "\nkeyword = \"END\" | \"Do\"\nname = \"End\"", `Do End END`, 0, 1, "0>7"},
		{"", "(" + strings.Repeat("a ", 1<<17) + ")", 0, 1, ""},
	} {
		e := start(t, `{}`, withBlocks(t, test.header))
		e.open(toyURI, "", test.text)
		var answer []bracketInfo
		e.decode(e.call("lexls/brackets", about(toyURI, span(0, test.from, 0, test.to))), &answer)
		var got []string
		for _, b := range answer {
			got = append(got, fmt.Sprintf("%d>%d", b.Range.Start.Character, b.Partner.Start.Character))
		}
		if strings.Join(got, " ") != test.want {
			t.Errorf("%.40s from %d to %d: got %q, want %q", test.text, test.from, test.to, got, test.want)
		}
	}
}

func TestOutline(t *testing.T) {
	outline := func(e *editor, uri, text string) string {
		var symbols []struct {
			Name     string
			Kind     int
			Location struct{ Range protocol.Range }
		}
		e.open(uri, "", text)
		e.decode(e.call("textDocument/documentSymbol", about(uri)), &symbols)
		return fmt.Sprint(symbols)
	}
	const inGo = "func f() {}"
	plain, asked := start(t, `{}`, withBlocks(t, "")), start(t, `{"initializationOptions":{"builtInOutline":true}}`)
	for _, test := range [][2]string{
		{outline(plain, toyURI, "# def no\ndef é:x \"def no\" def g"), "[{é 12 {{{1 4} {1 5}}}} {g 12 {{{1 21} {1 22}}}}]"},
		{outline(plain, "file:///a.go", inGo), "[]"},
		{outline(asked, "file:///a.go", inGo), "[{f 12 {{{0 5} {0 6}}}}]"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %s, want %s", test[0], test[1])
		}
	}
}
