//go:build unix

package grammars

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/lexls/lexls/internal/compile/syntax"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expectProblems(t *testing.T, c *Catalog, want ...string) {
	t.Helper()
	got := c.Problems()
	if len(got) != len(want) {
		t.Fatalf("got problems %q, want %q", got, want)
	}
	for i := range want {
		if !strings.Contains(got[i].Error(), want[i]) {
			t.Errorf("got %q, want %q", got[i], want[i])
		}
	}
	if c.Reload() != c {
		t.Error("a problem counted as a change")
	}
}

func TestOddFilesInAProject(t *testing.T) {
	search := workspace(t, map[string]string{
		"project/outside.lexls":        "language outside\nx = \"x\"",
		"project/.lexls/sub/inner.txt": "language inner\nx = \"x\"",
		"project/.lexls/d.lexls/file":  "",
		"project/.lexls/e.lexls":       "",
	})
	must(t, os.Symlink("../outside.lexls", "project/.lexls/a.lexls"))
	must(t, os.Symlink(absolute("project/outside.lexls"), "project/.lexls/b.lexls"))
	must(t, unix.Mkfifo("project/.lexls/c.lexls", 0o666))
	must(t, os.Truncate("project/.lexls/e.lexls", 1<<30))
	must(t, os.Symlink("sub/inner.txt", "project/.lexls/f.lexls"))
	c := Discover(search)
	expectProblems(t, c, "a.lexls: a link", "b.lexls: a link", "c.lexls: not a regular file", "d.lexls: not a regular file", "e.lexls: the grammar is larger")
	if c.Lookup("outside") != nil || c.Lookup("inner") == nil {
		t.Error("only the link that stays inside should be followed")
	}
	for _, name := range []string{"../outside", "../outside.lexls", absolute("project/outside.lexls")} {
		if file, _, ok := c.Resolve(name, calcPath); ok {
			t.Errorf("%s resolved to %s", name, file)
		}
	}
}

func TestLinkedFolders(t *testing.T) {
	search := workspace(t, map[string]string{
		"elsewhere/a.lexls":        "language a\nx = \"x\"",
		"project/grammars/b.lexls": "language b\nx = \"x\"",
	})
	must(t, os.Symlink("../elsewhere", "project/.lexls"))
	c := Discover(search)
	expectProblems(t, c, ".lexls: a link")
	if c.Lookup("a") != nil {
		t.Error("a project's folder led out of the project")
	}

	must(t, os.Remove("project/.lexls"))
	must(t, os.Symlink("grammars", "project/.lexls"))
	must(t, os.Mkdir("user", 0o777))
	must(t, os.Symlink("../elsewhere/a.lexls", "user/a.lexls"))
	if c = Discover(search); c.Lookup("a") == nil || c.Lookup("b") == nil {
		t.Errorf("a link within the project, or the user's own, was refused: %v", c.Problems())
	}
}

func TestCrowdedFolders(t *testing.T) {
	for _, crowd := range []struct{ fit, size int }{{maxFolderFiles, 0}, {maxFolderBytes / syntax.MaxSourceBytes, syntax.MaxSourceBytes}} {
		search := workspace(t, nil)
		for i := range crowd.fit + 1 {
			path := fmt.Sprintf("project/.lexls/g%04d.lexls", i)
			write(t, path, "")
			must(t, os.Truncate(path, int64(crowd.size)))
		}
		c := Discover(search)
		expectProblems(t, c, fmt.Sprintf("g%04d.lexls and those after it are left out", crowd.fit))
		if got := len(c.Grammars()) - len(builtInCatalog().Grammars()); got != crowd.fit {
			t.Errorf("%d grammars were read, want %d", got, crowd.fit)
		}
	}
}

func TestAnExplicitPipeIsReadOnce(t *testing.T) {
	workspace(t, nil)
	must(t, unix.Mkfifo("pipe", 0o666))
	go os.WriteFile("pipe", []byte(calcWith("piped")), 0o666)
	c := Discover(Search{Files: []string{"pipe", "missing.lexls"}})
	expectProblems(t, c, "missing.lexls: no such file")
	if got := kinds(t, c.Lookup("calc"), "x"); got != "piped" {
		t.Errorf("got %s", got)
	}
}
