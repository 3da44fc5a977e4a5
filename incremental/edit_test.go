package incremental

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/store/chunksize"
)

func tokenTexts(doc *Document, from, to int) string {
	var texts []string
	for tok := range doc.Tokens(from, to) {
		texts = append(texts, string(doc.AppendText(nil, tok.Start, tok.End)))
	}
	return strings.Join(texts, "|")
}

// The example of section 7 of Yang's paper on the look-ahead problem.
func TestYangsExample(t *testing.T) {
	lx := compile(t, "language yang\na = \"a\"\nb = \"b\"\nd = \"d\"\nbc = \"bc\"\nabcd = \"abcd\"\n")
	tr := startTrial(t, lx, []byte("bdabcabcd"))
	if got := tokenTexts(tr.doc, 0, 9); got != "b|d|a|bc|abcd" {
		t.Fatalf("before the edit: %s", got)
	}
	change := tr.edit(t, 5, 6, []byte("d"))
	if got := tokenTexts(tr.doc, 0, 9); got != "b|d|abcd|bc|d" {
		t.Errorf("after the edit: %s", got)
	}
	if change.Start.Tokens != 2 || change.OldEnd.Tokens != 5 || change.NewEnd.Tokens != 5 {
		t.Errorf("%+v should replace the last three tokens and leave the first two alone", change)
	}
	if change.Rescanned != len("abcdbcd") {
		t.Errorf("rescanned %d bytes, want the 7 after the first two tokens", change.Rescanned)
	}
}

const smallGrammar = `language small
space    = /[ \r\n]+/
name     = /[a-z]+/
comment  = "/*" ! /([^*]|\*+[^*\/])*\*+\//
string   = /"[^"]*"/
operator = /[*\/]/
open     = "(" -> push inner
mode inner {
  space = " "
  name  = /[a-z]+/
  open  = "(" -> push inner
  close = ")" -> pop
}
`

func TestChangeIsTrimmed(t *testing.T) {
	for _, c := range []struct {
		name, text  string
		start, end  int
		replacement string
		want        string // the new tokens
		removed     int
	}{
		{"inside a token", "aa bb cc", 4, 4, "x", "bxb", 1},
		{"the token before only looked", "aa bb cc", 3, 3, "x", "xbb", 1},
		{"same bounds, other pieces", "a /*xyz*/ b", 5, 6, "\n", "/*x\nz*/", 1},
		{"only inserts", "aa cc", 3, 3, "bb ", "bb| ", 0},
		{"only deletes", "aa bb cc", 0, 3, "", "", 2},
		{"deletes all", "aa bb", 0, 5, "", "", 3},
		{"into nothing", "", 0, 0, "a b", "a| |b", 0},
		{"changes nothing", "aa bb cc", 1, 4, "a b", "", 0},
		{"whole text", "aa bb cc", 0, 8, "aa bx cc", "bx", 1},
		{"far lookahead", `a "b c d`, 8, 8, `"`, `"b c d"`, 6},
		{"only the state differs", "(a b c", 2, 2, "(", "(", 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			tr := startTrial(t, compile(t, smallGrammar), []byte(c.text))
			change := tr.edit(t, c.start, c.end, []byte(c.replacement))
			got, removed := tokenTexts(tr.doc, change.Start.Bytes, change.NewEnd.Bytes), change.OldEnd.Tokens-change.Start.Tokens
			if got != c.want || removed != c.removed {
				t.Errorf("%q replaces %d tokens, want %q for %d", got, removed, c.want, c.removed)
			}
		})
	}
}

func TestRescanningStaysLocal(t *testing.T) {
	const line = "total := price(item) + 12 // with tax\n"
	for _, lines := range []int{10, 20_000} {
		doc := open(t, load(t, "go"), bytes.Repeat([]byte(line), lines))
		for _, key := range []string{"x", " ", "(", "{", `"`, "'", "/", "\n", "é"} {
			for column := range len(line) {
				at := lines/2*len(line) + column
				typed, erased := mustEdit(t, doc, at, at, key), mustEdit(t, doc, at, at+len(key), "")
				if n := max(typed.Rescanned, erased.Rescanned); n == 0 || n > 2*len(line) {
					t.Fatalf("%q at column %d of %d lines rescans %d bytes", key, column, lines, n)
				}
			}
		}
	}
}

func TestRescannedBytes(t *testing.T) {
	const n = 100_000
	long := strings.Repeat("x", n)
	for _, c := range []struct {
		name, text  string
		at          int
		key         string
		least, most int
	}{
		// To resume, the lexer checks the token's last character.
		{"the end of a huge token resumes", "a " + long, n + 2, "y", 1, 1 + utf8.UTFMax},
		{"the middle of one leaps", "a " + long, n / 2, "y", chunksize.Segment, 5 * chunksize.Segment},
		{"next to one", "a b /*" + long + "*/", 2, "y", 3, 4},
		{"an opened comment", "a b " + long, 2, "/*", n + 4, n + 5},
	} {
		tr := startTrial(t, compile(t, smallGrammar), []byte(c.text))
		if got := tr.edit(t, c.at, c.at, []byte(c.key)).Rescanned; got < c.least || got > c.most {
			t.Errorf("%s: rescanned %d bytes, want %d to %d", c.name, got, c.least, c.most)
		}
	}
}

func TestRefusedEditsLoseNothing(t *testing.T) {
	tr := startTrial(t, compile(t, smallGrammar), []byte("aa bb"))
	huge := make([]byte, MaxSize+1) // never touched, so never resident
	for _, c := range []struct {
		start, end  int
		replacement []byte
		want        error
		message     string
	}{
		{-1, 2, nil, ErrOutOfRange, "edit out of range: bytes -1 to 2 of a text of 5"},
		{3, 2, nil, ErrOutOfRange, "edit out of range: bytes 3 to 2 of a text of 5"},
		{5, 6, nil, ErrOutOfRange, "edit out of range: bytes 5 to 6 of a text of 5"},
		{0, 1, huge[:MaxSize-3], ErrTooLarge, "document too large: 1073741825 bytes, and the limit is 1073741824"},
	} {
		if _, err := tr.doc.Edit(c.start, c.end, c.replacement); !errors.Is(err, c.want) || err.Error() != c.message {
			t.Errorf("got %v, want %s", err, c.message)
		}
		tr.want.check(t, &tr.doc.contents)
	}
	tr.edit(t, 5, 5, []byte(" cc"))
	if _, err := New(tr.doc.Lexer(), huge); !errors.Is(err, ErrTooLarge) {
		t.Errorf("New gives %v, want %v", err, ErrTooLarge)
	}
}

func TestNewRefusesANilLexer(t *testing.T) {
	if _, err := New(nil, []byte("a")); err == nil || !strings.Contains(err.Error(), "lexer is nil") {
		t.Errorf("got %v", err)
	}
}

func TestCallersKeepTheirBytes(t *testing.T) {
	text, replacement := []byte("aa bb"), []byte("cc")
	doc := open(t, compile(t, smallGrammar), text)
	clear(text)
	if _, err := doc.Edit(0, 2, replacement); err != nil {
		t.Fatal(err)
	}
	clear(replacement)
	if got := tokenTexts(doc, 0, 5); got != "cc| |bb" {
		t.Errorf("got %q", got)
	}
}

func TestTokensOverlapTheRange(t *testing.T) {
	doc := open(t, compile(t, smallGrammar), []byte("aa bb cc"))
	for bounds, want := range map[[2]int]string{
		{1, 4}: "aa| |bb", {2, 3}: " ", {4, 4}: "", {5, 1}: "", {8, 9}: "", {-5, 0}: "",
		{math.MinInt, math.MaxInt}: "aa| |bb| |cc",
	} {
		if got := tokenTexts(doc, bounds[0], bounds[1]); got != want {
			t.Errorf("Tokens%v = %q, want %q", bounds, got, want)
		}
	}
}

func TestEditingInsideALoop(t *testing.T) {
	doc := open(t, compile(t, smallGrammar), bytes.Repeat([]byte("ab "), 1000))
	removed := 0
	for tok := range doc.Tokens(0, doc.Len()) {
		if tok.Kind == "name" {
			mustEdit(t, doc, tok.Start-removed, tok.End-removed, "c")
			removed++
		}
	}
	want := scanFresh(doc.Lexer(), bytes.Repeat([]byte("c "), 1000))
	want.check(t, &doc.contents)
}

func TestSetLexer(t *testing.T) {
	shrink(t)
	tr := startTrial(t, compile(t, smallGrammar), goSource(t, 1000))
	snapshot, old := tr.doc.Snapshot(), tr.want
	tr.doc.SetLexer(load(t, "go"))
	tr.want = scanFresh(load(t, "go"), old.text)
	tr.want.check(t, &tr.doc.Snapshot().contents)
	tr.edit(t, 500, 500, []byte("`"))
	old.check(t, &snapshot.contents)
}

func TestEditsThatJoinAndSplit(t *testing.T) {
	tr := startTrial(t, compile(t, smallGrammar), []byte("a\rx\nb\xf0\x9fx\x98\x80c"))
	for _, step := range []struct {
		start, end  int
		replacement string
		want        []Position // of the end, in each encoding
	}{
		{2, 3, "", []Position{{1, 7}, {1, 7}, {1, 7}}},
		{6, 7, "", []Position{{1, 6}, {1, 4}, {1, 3}}},
		{2, 2, "x", []Position{{2, 6}, {2, 4}, {2, 3}}},
		{6, 6, "\r", []Position{{3, 4}, {3, 4}, {3, 4}}},
	} {
		tr.edit(t, step.start, step.end, []byte(step.replacement))
		var got []Position
		for _, enc := range []Encoding{UTF8, UTF16, UTF32} {
			got = append(got, tr.doc.Position(tr.doc.Len(), enc))
			if back := tr.doc.Offset(got[enc], enc); back != tr.doc.Len() {
				t.Errorf("%q: %v is at %d", tr.want.text, got[enc], back)
			}
		}
		if !slices.Equal(got, step.want) {
			t.Errorf("%q ends at %v, want %v", tr.want.text, got, step.want)
		}
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if got := recover(); got != "broken" {
			t.Errorf("recovered %v", got)
		}
	}()
	runAll([]func(){func() {}, func() { panic("broken") }}, true)
}
