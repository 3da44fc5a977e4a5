package syntax

import (
	"bytes"
	"math/rand/v2"
	"testing"
)

func TestARememberedListSearchEqualsAFreshOne(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "é", " ", " ", "#", " #", "\n", "\n", "\r", "{", "}", " #{"}
	for range 500 {
		var text []byte
		for range 30 {
			text = append(text, pieces[r.IntN(len(pieces))]...)
		}
		var shared listSearch
		for _, at := range r.Perm(len(text)) {
			if got, want := shared.nextBrace(text, at+1), new(listSearch).nextBrace(text, at+1); got != want {
				t.Fatalf("%q from %d: got %d, want %d", text, at+1, got, want)
			}
		}
	}
}

func TestListsHiddenInCommentsDoNotSearchTheFileAgain(t *testing.T) {
	const line = "\" #\" words {\n"
	source := &Source{Text: bytes.Repeat([]byte(line), 10)}
	tokens := tokenizer{source, string(source.Text), 0, new(listSearch)}
	tokens.next()
	tokens.next()
	// Only a second search of the last line can find this brace.
	source.Text[9*len(line)] = '}'
	tokens.at = len(line) + len(`" #"`)
	if got := tokens.next(); got.kind != unclosedToken {
		t.Errorf("the second list searched the file again, and found %q", got.text)
	}
}
