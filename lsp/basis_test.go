package lsp

import (
	"encoding/json"
	"slices"
	"testing"
)

func TestAReloadReachesLibrariesAndHosts(t *testing.T) {
	project := t.TempDir()
	write := func(name, text string) { save(t, grammarPath(project, name), text) }
	write("letters", "library\na as keyword = \"a\"\n")
	write("word", "files \"*.word\"\nuse letters\ninclude letters\n")
	write("stencil", "files \"*.st\"\nhost none\nmacro = \"%\"\nelse -> embed host\n")
	write("quoting", "files \"*.quoting\"\nmacro = \"%\"\nelse -> embed ext\n")
	write("guest", "files \"*.ext\"\nstring = \"a\"\n")
	e := start(t, `{}`, neverPolls)
	uri := func(extension string) string { return fileURI(project, "a."+extension) }
	for _, extension := range []string{"py", "quoting", "st", "word", "word.st"} {
		e.open(uri(extension), "", "")
	}
	e.sync()
	for _, step := range []struct {
		name, source string
		scanned      []string
	}{
		{"letters", "library\na as string = \"a\"\n", []string{uri("word"), uri("word.st")}},
		{"stencil", "files \"*.st\"\nhost none\nlabel = \"%\"\nelse -> embed host\n", []string{uri("st"), uri("word.st")}},
		{"guest", "files \"*.ext\"\nnumber = \"a\"\n", []string{uri("quoting")}},
	} {
		write(step.name, step.source)
		e.notify("workspace/didChangeWatchedFiles", `{}`)
		var got struct{ URIs []string }
		if err := json.Unmarshal(e.next("lexls/grammarsChanged").Params, &got); err != nil || !slices.Equal(got.URIs, step.scanned) {
			t.Errorf("a change to %s scanned %q, want %q (%v)", step.name, got.URIs, step.scanned, err)
		}
	}
}
