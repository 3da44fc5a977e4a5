package grammars_test

import (
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/incremental"
)

// No later mark is there to bring the scan back into step.
func TestTypingAMarkInALargeHostRescansLittle(t *testing.T) {
	const most = 1000
	const page, settings = "<p class=\"a\">\nSome words</p>\n", "a:\n  b: \"c\"\n  d: some words\n"
	jinja := []string{`{{ a.b | f(1) }}`, `{% if a is b %}`}
	goTemplate := []string{`{{ f .A "b" }}`, `{{- if $a -}}`}
	for _, c := range []struct {
		language, lines string
		marks           []string
	}{
		{"jinja", page, jinja}, {"html+jinja", page, jinja}, {"yaml+jinja", settings, jinja}, {"django", page, jinja},
		{"gotemplate", page, goTemplate}, {"gohtml", page, goTemplate}, {"helm", settings, goTemplate},
	} {
		lx, err := grammars.Load(c.language)
		if err != nil {
			t.Fatal(err)
		}
		for _, mark := range c.marks {
			document, err := incremental.New(lx, []byte(strings.Repeat(c.lines, 2000)))
			if err != nil {
				t.Fatal(err)
			}
			at := 10*len(c.lines) + strings.Index(c.lines, "words")
			for i := range len(mark) {
				change, err := document.Edit(at+i, at+i, []byte{mark[i]})
				if err != nil || change.Rescanned > most {
					t.Errorf("%s: typing %s rescans %d bytes, %v", c.language, mark[:i+1], change.Rescanned, err)
				}
			}
		}
	}
}
