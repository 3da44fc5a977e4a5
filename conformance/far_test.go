package main

import (
	"testing"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/typing"
)

func TestOnlyAnEditThatOpensALongCommentIsExcused(t *testing.T) {
	for _, c := range []struct {
		keys, mark string
		offset     int
		want       bool
	}{
		{"{", "{#", 1, true}, {"{{", "{#", 1, true},
		{"{", "{#", 0, false}, {"{", "{#", 2, false}, {"(", "{#", 1, false}, {"{", "", 1, false},
	} {
		edit := farEdit{corpus.File{Text: []byte("a#")}, typing.Opener{Keys: c.keys, Offset: c.offset}}
		if got := edit.forms(c.mark); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
