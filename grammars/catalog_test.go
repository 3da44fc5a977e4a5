package grammars

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// workspace makes these files in a new working directory, and returns a search
// that starts deep in its folder "project", with "user" as the user's folder.
func workspace(t *testing.T, files map[string]string) Search {
	t.Helper()
	t.Chdir(t.TempDir())
	for path, text := range files {
		write(t, path, text)
	}
	return Search{Dir: "project/src/deep", UserFolder: "user"}
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// kinds lexes text, and lists the kinds of its tokens.
func kinds(t *testing.T, g *Grammar, text string) string {
	t.Helper()
	if g == nil {
		t.Fatal("no grammar")
	}
	lx, err := g.Load()
	if err != nil {
		t.Fatal(err)
	}
	var kinds []string
	for tok := range lx.Tokens([]byte(text)) {
		kinds = append(kinds, tok.Kind)
	}
	return strings.Join(kinds, " ")
}

func TestPrecedence(t *testing.T) {
	search := workspace(t, map[string]string{
		"a.lexls":                   "language a\nexplicit = /./",
		".lexls/far.lexls":          "language far\nouter = /./",
		"project/.lexls/a.lexls":    "language a\nproject = /./",
		"project/.lexls/B.LEXLS":    "language b\nproject = /./",
		"project/.lexls/.#c.lexls":  "language mine\nlock = /./",
		"project/.lexls/c.lexls~":   "language mine\nbackup = /./",
		"project/src/.lexls":        "a file, not a folder",
		"user/b.lexls":              "language b\nuser = /./",
		"user/any name.lexls":       "language mine\nuser = /./",
		"user/json.lexls":           "language json\nuser = /./",
		"user/testdata/inner.lexls": "language inner\nuser = /./",
	})
	search.Files = []string{"a.lexls", "./a.lexls"}
	c := Discover(search)
	for name, want := range map[string]Origin{"a": Explicit, "b": Project, "mine": User, "json": User} {
		if g := c.Lookup(name); kinds(t, g, "x") != string(want) || g.Origin != want {
			t.Errorf("%s came from %s, want %s", name, g.Path, want)
		}
	}
	if c.Lookup("far") != nil || c.Lookup("inner") != nil || c.Lookup("go").Origin != BuiltIn || len(c.Problems()) > 0 {
		t.Errorf("wrong grammars, or problems %v", c.Problems())
	}
	if got, want := len(c.Grammars()), len(builtInCatalog().Grammars())+3; got != want {
		t.Errorf("%d grammars are listed, want %d", got, want)
	}
	if files := c.Lookup("json").Files; !slices.Contains(files, "*.json") {
		t.Errorf("the user's json has %q, and not the files of the one it hides", files)
	}
}

func TestDetect(t *testing.T) {
	c := Discover(workspace(t, map[string]string{
		"project/.lexls/calc.lexls": "language calc\nfiles \"*.calc\" \"Calcfile\" \"*.gen.go\" \"*.été\"\naliases \"calculator\"\ninterpreters \"calc\"",
		"project/.lexls/lock.lexls": "language lock\nfiles \"lock.calc\"\naliases \"calc\"\ninterpreters \"calc2\"",
		"user/json.lexls":           "language json\nextends json",
	}))
	for _, d := range []struct{ id, path, text, want string }{
		{"", "MAIN.GO", "", "go"},
		{"", `C:\my code\CALCFILE`, "", "calc"},
		{"", "/путь с пробелом/a.ÉTÉ", "", "calc"},
		{"", "a.calc/notes", "", ""},
		{"", "lock.calc", "", "lock"},
		{"go", "a.gen.go", "", "calc"},
		{"go", "untitled", "", "go"},
		{"go", "a.json", "", "go"}, // hiding a grammar does not raise its claims
		{"", "a.json", "", "json"},
		{"Calculator", "a.go", "", "calc"},
		{"calc", "", "", "calc"},
		{"plaintext", "a.go", "#!/bin/calc", "go"},
		{"", "run", "#!/usr/bin/calc -x\r\n", "calc"},
		{"", "run", "\ufeff#! /usr/bin/env calc3.11\r", "calc"},
		{"", "run", "#!/usr/bin/env -S -u HOME A=b calc2 -x", "lock"},
		{"", "run", `#!C:\tools\calc.exe`, "calc"},
		{"", "run", "#!/usr/bin/env\ncalc", ""},
		{"", "run", " #!/bin/calc", ""},
		{"", "", "", ""},
	} {
		var want *Grammar
		if d.want != "" {
			want = c.Lookup(d.want)
		}
		if got := c.Detect(d.id, d.path, []byte(d.text)); got != want {
			t.Errorf("%+v: got %+v", d, got)
		}
	}
}

func TestExtendingOnesOwnName(t *testing.T) {
	c := Discover(workspace(t, map[string]string{
		"project/.lexls/json.lexls":  "language json\nextends json\nproject = \"@\"",
		"project/.lexls/child.lexls": "language child\nextends json\nchild = \"%\"",
		"project/.lexls/host.lexls":  "language host\nopen = \"<\" -> embed json up to \">\"\nclose = \">\"",
		"user/json.lexls":            "language json\nextends json\nuser = \"~\"",
	}))
	for _, e := range []struct{ language, text, want string }{
		{"json", "@~1", "project user number"},
		{"child", "%@~1", "child project user number"},
		{"host", "<@~1>", "open project user number close"},
	} {
		if got := kinds(t, c.Lookup(e.language), e.text); got != e.want {
			t.Errorf("%s: got %q, want %q", e.language, got, e.want)
		}
	}
}

func TestUserFolder(t *testing.T) {
	config := t.TempDir()
	t.Setenv("XDG_CONFIG_HOME", config)
	if got, want := UserFolder(), filepath.Join(config, "lexls", "grammars"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTheNameIndexEqualsASearch(t *testing.T) {
	r, names := rand.New(rand.NewPCG(1, 2)), []string{"a", "A", "b", "c", "é", "É"}
	for range 200 {
		var files []*file
		for _, origin := range []Origin{Explicit, Project, Project, Project, User, User} {
			source := fmt.Sprintf("language %s\naliases %q", names[r.IntN(len(names))], names[r.IntN(len(names))])
			files = append(files, newFile("g.lexls", origin, []byte(source)))
		}
		c := newCatalog(Search{}, nil, files)
		for _, name := range append(names, "GO", "none") {
			if got, want := c.named[strings.ToLower(name)], firstNamed(c.languages, name); got != want {
				t.Fatalf("%s: got %+v, want %+v", name, got, want)
			}
		}
	}
}
