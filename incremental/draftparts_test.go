package incremental

import (
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/store/chunksize"
)

// A scan is cut short where it reads far past its goal, as the later parts of a match may make it do at once.
func TestAScanThatBeginsInsideADividedMatch(t *testing.T) {
	lx := compile(t, `name = /[a-z ]/
keyword = (type = /[AB]/) (number = "1") (operator = "-") (string = /s+/) (comment = "c")`)
	rest := "1-" + strings.Repeat("s", chunksize.Stride)
	old := openDraft(t, lx, []byte("A"+rest+"c x"))
	scanTo(t, old, MaxSize)
	want := scanFresh(lx, []byte("B"+rest+"cyx"))

	// The tokens agree again after the first part, so the scan for the second edit begins at the second.
	d := editDraft(t, editDraft(t, old, 0, 1, "B"), len(rest)+2, len(rest)+3, "y")
	for _, goal := range []int{1, 2, 3, 4, len(want.text)} {
		want.checkStart(t, scanTo(t, d, goal), goal, false)
	}
}

// A run ends as its last token does, but resuming from there would make one token of it all.
func TestAKeyAtTheEndOfARun(t *testing.T) {
	shrink(t)
	lx, text := compile(t, "name = /[a-z]+/\nnumber = /[0-9]+/"), strings.Repeat("a1", 200)
	d := openDraft(t, lx, []byte(text))
	d.Screen(t.Context(), len(text)-1, len(text))
	for at := range len(text) {
		key := string("1a"[at%2])
		want := scanFresh(lx, []byte(text[:at]+key+text[at:]))
		s, _ := editDraft(t, d, at, at, key).Screen(t.Context(), at, at+1)
		want.checkScreen(t, s, at, at+1)
	}
}

// The lexer reads such a token a second time, and by then its start has left the lexer's window.
func TestAScanThatStopsInsideALongTokenWhoseTextIsNeeded(t *testing.T) {
	lx := compile(t, `keyword = (type = "A") (string = /s+/) (comment = "c")?
label = "<" /s+/ (tag: /[st]/) -> push inner
mode inner {
  label = $tag -> pop
}`)
	for _, start := range []string{"A", "<"} {
		text := []byte(start + strings.Repeat("s", 2*chunksize.Stride) + "tt")
		d, want := openDraft(t, lx, text), scanFresh(lx, text)
		peeked, _ := d.Peek(t.Context(), chunksize.Stride)
		want.checkStart(t, peeked, chunksize.Stride, true)
		want.checkStart(t, scanTo(t, d, len(text)), len(text), false)
	}
}
