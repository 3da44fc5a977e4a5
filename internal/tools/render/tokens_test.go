package render

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/lexls/lexls/lexer"
)

type piece struct {
	*lexer.Type
	text string
}

var (
	space    = &lexer.Type{Kind: "space", Mode: "main", Language: "calc"}
	keyword  = &lexer.Type{Kind: "keyword", Class: "keyword", Mode: "main", Language: "calc"}
	escape   = &lexer.Type{Kind: "escape", Class: "string.escape", Mode: "text", Language: "inner"}
	unclosed = &lexer.Type{Kind: "comment", Class: "comment", Mode: "main", Language: "calc", Invalid: true, Problem: "not closed by \x1b"}
)

func feed(each func(lexer.Token, []byte) error, pieces ...piece) {
	at := 0
	for _, p := range pieces {
		end := at + len(p.text)
		each(lexer.Token{Start: at, End: end, Lookahead: end + 1, Type: p.Type}, []byte(p.text))
		at = end
	}
}

var sample = []piece{{keyword, "é"}, {keyword, "<"}, {space, " \r"}, {space, "\n"}, {escape, `\n`}, {unclosed, "/*\x1b\r&"}}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%q\nwant:\n%q", got, want)
	}
}

func TestTable(t *testing.T) {
	var out strings.Builder
	w := newTable(&out, "calc")
	feed(w.token, sample...)
	w.flush()
	expect(t, out.String(), `LINE:COL  START   END     LOOKAHEAD KIND           CLASS                  MODE         TEXT
1:1       0       2       3         keyword        keyword                main         "é"
1:2       2       3       4         keyword        keyword                main         "<"
1:3       3       5       6         space          -                      main         " \r"
2:1       5       6       7         space          -                      main         "\n"
2:1       6       8       9         escape         string.escape          inner/text   "\\n"
2:3       8       13      14        comment        comment                main         "/*\x1b\r&"  invalid: not closed by \x1b
`)
}

func TestJSON(t *testing.T) {
	var out strings.Builder
	w := newJSONLines(&out)
	feed(w.token, piece{space, " "}, piece{unclosed, "/*"})
	w.flush()
	expect(t, out.String(), `{"start":0,"end":1,"lookahead":2,"kind":"space","class":"","mode":"main","invalid":false}
{"start":1,"end":3,"lookahead":4,"kind":"comment","class":"comment","mode":"main","invalid":true}
`)
}

type fullDisk struct{ writes int }

var errFull = errors.New("full")

func (d *fullDisk) Write([]byte) (int, error) { d.writes++; return 0, errFull }

func TestAWriteErrorStopsTheOutput(t *testing.T) {
	lx, err := lexer.Compile("x", []byte(`x = "x"`))
	if err != nil {
		t.Fatal(err)
	}
	for i, write := range []func(io.Writer, *lexer.Lexer, io.Reader) error{Table, JSON} {
		var disk fullDisk
		if err := write(&disk, lx, strings.NewReader(strings.Repeat("x", 2*flushSize))); err != errFull || disk.writes != 1 {
			t.Errorf("format %d: got %v after %d writes", i, err, disk.writes)
		}
	}
}
