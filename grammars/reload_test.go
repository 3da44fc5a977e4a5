package grammars

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

const calcPath = "project/.lexls/calc.lexls"

func calcWith(kind string) string { return "language calc\nfiles \"*.calc\"\n" + kind + " = \"x\"\n" }

// reload expects a change, and then none.
func reload(t *testing.T, c *Catalog, problems int) *Catalog {
	t.Helper()
	next := c.Reload()
	if next == c || next.Reload() != next {
		t.Fatal("Reload did not see exactly one change")
	}
	if len(next.Problems()) != problems {
		t.Fatalf("got problems %q, want %d", next.Problems(), problems)
	}
	return next
}

func TestReloadFollowsTheDisk(t *testing.T) {
	c := Discover(workspace(t, nil))
	write(t, calcPath, calcWith("one"))
	first := reload(t, c, 0)

	// The same size and the same time, as on a file system with a coarse clock.
	info, _ := os.Stat(calcPath)
	write(t, calcPath, calcWith("two"))
	os.Chtimes(calcPath, time.Time{}, info.ModTime())
	second := reload(t, first, 0)
	if a, b := kinds(t, first.Lookup("calc"), "x"), kinds(t, second.Lookup("calc"), "x"); a != "one" || b != "two" {
		t.Errorf("got %s, then %s", a, b)
	}

	os.Chtimes(calcPath, time.Time{}, time.Now().Add(-time.Hour))
	if second.Reload() != second {
		t.Error("a new time alone counted as a change")
	}
	write(t, calcPath, calcWith("six"))
	third := reload(t, second, 0)
	os.Remove(calcPath)
	if reload(t, third, 0).Lookup("calc") != nil {
		t.Error("a deleted grammar is still known")
	}
}

func TestReloadKeepsTheLastGoodGrammar(t *testing.T) {
	c := Discover(workspace(t, map[string]string{
		calcPath:                    calcWith("one"),
		"project/.lexls/host.lexls": "language host\nopen = \"<\" -> embed calc up to \">\"\nclose = \">\"",
		"user/child.lexls":          "language child\nextends calc",
	}))
	expect := func(want string) {
		t.Helper()
		got := kinds(t, c.Detect("", "a.calc", nil), "x") + " " + kinds(t, c.Lookup("child"), "x") + " " + kinds(t, c.Lookup("host"), "<x>")
		if got != strings.ReplaceAll("K K open K close", "K", want) {
			t.Errorf("got %q, want kind %s", got, want)
		}
	}
	for _, broken := range []string{calcWith("two") + "bad = (", calcWith("two") + "bad = nothing"} {
		write(t, calcPath, broken)
		c = reload(t, c, 1)
		expect("one")
		if err, ok := errors.AsType[*lexer.GrammarError](c.Problems()[0]); !ok || filepath.Base(err.Mistakes[0].File) != "calc.lexls" {
			t.Errorf("got problem %v", c.Problems()[0])
		}
	}
	write(t, "user/other.lexls", "language other\nx = \"x\"")
	c = reload(t, c, 1)
	expect("one")

	// These lose the header too, which is no fault of the grammar that extends it.
	for _, broken := range []string{"", strings.Repeat("#", syntax.MaxSourceBytes+1)} {
		write(t, calcPath, broken)
		c = reload(t, c, 1)
		expect("one")
	}
	write(t, calcPath, calcWith("three"))
	c = reload(t, c, 0)
	expect("three")
}

func TestReloadOfABaseThatBreaksItsChild(t *testing.T) {
	const base = "language base\nany = \"y\"\n"
	c := Discover(workspace(t, map[string]string{
		"user/base.lexls":  base + "let letter = \"x\"",
		"user/child.lexls": "language child\nextends base\nchild = letter",
	}))
	write(t, "user/base.lexls", base)
	c = reload(t, c, 1)
	if got := kinds(t, c.Lookup("child"), "x"); got != "child" {
		t.Errorf("got %s", got)
	}
	write(t, "user/base.lexls", base+"let letter = \"z\"")
	if got := kinds(t, reload(t, c, 0).Lookup("child"), "z"); got != "child" {
		t.Errorf("got %s", got)
	}
}

func TestAGrammarThatNeverWorked(t *testing.T) {
	c := Discover(workspace(t, map[string]string{calcPath: "bad = ("}))
	write(t, calcPath, "bad = ((")
	c = reload(t, c, 1)
	if _, err := c.Lookup("calc").Load(); err == nil {
		t.Error("it loaded")
	}
	write(t, "user/other.lexls", "language other\nx = \"x\"")
	reload(t, c, 1)
}

func TestReloadLeavesUnrelatedLexersAlone(t *testing.T) {
	c := Discover(workspace(t, map[string]string{calcPath: calcWith("one"), "user/b.lexls": "language b\nx = \"x\""}))
	write(t, calcPath, calcWith("other"))
	next := reload(t, c, 0)
	for name, same := range map[string]bool{"json": true, "b": true, "calc": false} {
		before, _ := c.Lookup(name).Load()
		if after, _ := next.Lookup(name).Load(); (before == after) != same {
			t.Errorf("%s: the same lexer is %v", name, !same)
		}
	}
}

func TestReloadInAnotherProject(t *testing.T) {
	const base = "language base\nany = \"y\"\n"
	c := Discover(workspace(t, map[string]string{
		calcPath:                    calcWith("one"),
		"second/.lexls/calc.lexls":  calcWith("two"),
		"second/.lexls/never.lexls": "bad = (",
		"user/mine.lexls":           "language mine\ngood = \"x\"",
		"user/base.lexls":           base + "let letter = \"x\"",
		"user/child.lexls":          "language child\nextends base\nchild = letter",
	}))
	write(t, "user/mine.lexls", "language mine\nbad = (")
	write(t, "user/base.lexls", base)
	for _, c := range []*Catalog{c, reload(t, c, 2)} { // whether or not it has seen the changes
		second := c.ReloadIn("second")
		for name, want := range map[string]string{"calc": "two", "mine": "good", "child": "child"} {
			if got := kinds(t, second.Lookup(name), "x"); got != want {
				t.Errorf("%s gave %s, want %s", name, got, want)
			}
		}
		// As after Discover, the project's own grammars have not been compiled.
		if len(second.Problems()) != 2 || second.Reload() != second {
			t.Errorf("got problems %q, or a further change", second.Problems())
		}
		if c.ReloadIn("").Lookup("calc") != nil {
			t.Error("the first project's grammar carried over")
		}
	}
}
