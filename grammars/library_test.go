package grammars

import (
	"slices"
	"strings"
	"testing"
)

func libraryWith(kind string) string { return "language letters\nlibrary\n" + kind + " = \"x\"\n" }

func TestALibraryIsNoLanguage(t *testing.T) {
	c := Discover(workspace(t, map[string]string{
		"user/letters.lexls": libraryWith("letter") + "files \"*.abc\"\naliases \"abc\"\ninterpreters \"abc\"",
		"user/json.lexls":    "language json\nlibrary\nlet digit = /[0-9]/",
		"user/c.lexls":       "language c\nlibrary",
	}))
	if slices.ContainsFunc(c.Grammars(), func(g *Grammar) bool { return g.Origin != BuiltIn || g.file.header.Library }) {
		t.Error("a library is listed")
	}
	for _, name := range []string{"letters", "abc", "lexls-common"} {
		_, _, embeds := c.Resolve(name, "")
		if embeds || c.Lookup(name) != nil || c.Detect(name, "a.abc", []byte("#!/bin/abc")) != nil {
			t.Errorf("%s was found", name)
		}
	}
	if got := kinds(t, c.Detect("", "a.json", nil), "1") + " " + kinds(t, c.Lookup("cpp"), "1"); got != "number number" {
		t.Errorf("libraries with the names of languages changed those to %s", got)
	}
}

func TestHidingABuiltInLibrary(t *testing.T) {
	const path = "project/.lexls/common.lexls"
	search := workspace(t, map[string]string{
		path:     "language lexls-common\nlibrary\nuse lexls-common\nlet unclosed-rest = \"!\"\nlet mine = \"@\"",
		calcPath: "language calc\nuse lexls-common\nquote = mine -> push unclosed\nother = /./",
	})
	if got := kinds(t, Discover(search).Lookup("calc"), "@!a"); got != "quote string other" {
		t.Errorf("calc gave %s", got)
	}
	for _, header := range []string{"language lexls-common\nlibrary", "language lexls-common", `aliases "lexls-common"`} {
		write(t, path, header+"\nx = \"x\"")
		for _, name := range []string{"python", "cpp", "typescript"} {
			const text = `"\n!a b`
			if got, want := kinds(t, Discover(search).Lookup(name), text), kinds(t, builtInCatalog().Lookup(name), text); got != want {
				t.Errorf("%q: %s gave %s, want %s", header, name, got, want)
			}
		}
	}
}

func TestReloadOfALibrary(t *testing.T) {
	const path = "user/letters.lexls"
	c := Discover(workspace(t, map[string]string{
		path:     libraryWith("one"),
		calcPath: "language calc\nuse letters\ninclude letters",
	}))
	python, _ := c.Lookup("python").Load()
	for _, step := range []struct{ library, want, culprit string }{
		{libraryWith("two"), "two", ""},
		{libraryWith("three") + "bad = (", "two", "letters.lexls"},
		{"language letters\nlibrary", "two", "calc.lexls"},
		{libraryWith("four"), "four", ""},
	} {
		write(t, path, step.library)
		c = reload(t, c, min(len(step.culprit), 1))
		if got := kinds(t, c.Lookup("calc"), "x"); got != step.want {
			t.Errorf("%q: got %s, want %s", step.library, got, step.want)
		}
		if step.culprit != "" && !strings.Contains(c.Problems()[0].Error(), step.culprit) {
			t.Errorf("%q: got problem %v", step.library, c.Problems()[0])
		}
	}
	if after, _ := c.Lookup("python").Load(); after != python {
		t.Error("a built-in grammar that only uses built-in libraries has a new lexer")
	}
}
