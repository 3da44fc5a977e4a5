package grammars

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/lexls/lexls/internal/compile/grammar"
)

const (
	stencilPath = "project/.lexls/stencil.lexls"
	stencil     = "language stencil\nfiles \"*.st\"\naliases \"st\" \"stencil-yml\" \"stencil-text\"\nhost html\nmark = \"%\"\nelse -> embed host\n"
)

func templates(t *testing.T) *Catalog {
	return Discover(workspace(t, map[string]string{
		stencilPath:           stencil,
		"user/child.lexls":    "language child\nextends stencil\nfiles \"*.child\"",
		"user/odd name.lexls": "files \"*.odd\"\nx = \"x\"",
	}))
}

// hostOf names a grammar's language and the host that its main mode embeds, as the compiler sees them.
func hostOf(t *testing.T, c *Catalog, g *Grammar) string {
	t.Helper()
	if g == nil {
		return ""
	}
	file, source, _ := c.Resolve(g.Name, "")
	loaded, mistakes := grammar.Load(file, source, c.Resolve)
	if lx, err := g.Load(); err != nil || len(mistakes) > 0 || lx.Name() != loaded.Name {
		t.Fatalf("%s: %v %v", g.Name, err, mistakes)
	}
	if loaded.Modes[0].Else == nil {
		return loaded.Name
	}
	return loaded.Name + " in " + loaded.Modes[0].Else.Language
}

func TestLookupOfAPair(t *testing.T) {
	c := templates(t)
	for name, want := range map[string]string{
		"stencil":      "stencil in html",
		"yaml+stencil": "stencil in yaml",
		"YML+St":       "stencil in yaml",
		"c+++stencil":  "stencil in cpp",
		"none+stencil": "stencil in none",
		"sql+child":    "child in sql",
		"c++":          "cpp",
		"Stencil-YML":  "stencil in yaml",
		"stencil-text": "stencil in html",
		"stencil-sql":  "",

		"yaml+go": "", "klingon+stencil": "", "+stencil": "", "yaml+": "", "stencil+stencil": "",
		"lexls-common+stencil": "", "odd name+stencil": "", "go+sql+stencil": "",
	} {
		if got := hostOf(t, c, c.Lookup(name)); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
	if g := c.Lookup("yml+st"); g != c.Lookup("yaml+stencil") || g.Name != "yaml+stencil" || g.Path != c.Lookup("st").Path {
		t.Errorf("got %+v", g)
	}
}

func TestDetectFindsTheHost(t *testing.T) {
	c := templates(t)
	for _, d := range []struct{ id, path, want string }{
		{"", "a.st", "stencil in html"},
		{"", "a.sql/b.st", "stencil in html"},
		{"", "a.v2.st", "stencil in html"},
		{"", "a.odd.st", "stencil in html"},
		{"", "a.st.st", "stencil in html"},
		{"", `C:\A.YAML.ST`, "stencil in yaml"},
		{"", "Cargo.lock.st", "stencil in toml"},
		{"", "a.sql.child", "child in sql"},
		{"", "a.child.st", "stencil in child"},
		{"", "a.sql.go", "go"},
		{"st", "a.sql.st", "stencil in sql"},
		{"st", "a.sql.in", "stencil in sql"},
		{"st", "a.sql.child", "stencil in sql"},
		{"st", "a.yaml", "stencil in yaml"},
		{"st", "", "stencil in html"},
		{"stencil-yml", "a.st", "stencil in yaml"},
		{"stencil-yml", "a.sql.st", "stencil in sql"},
		{"none+st", "a.sql.st", "stencil in none"},
	} {
		if got := hostOf(t, c, c.Detect(d.id, d.path, nil)); got != d.want {
			t.Errorf("%+v: got %q", d, got)
		}
	}
}

func TestReloadOfATemplate(t *testing.T) {
	c := templates(t)
	for _, step := range []struct {
		source, want string
		problems     int
	}{
		{strings.Replace(stencil, "mark", "sign", 1), "sign", 0},
		{stencil + "bad = (", "sign", 1},
		{stencil, "mark", 0},
	} {
		write(t, stencilPath, step.source)
		c = reload(t, c, step.problems)
		if g := c.Detect("", "a.go.st", nil); kinds(t, g, "%") != step.want || hostOf(t, c, g) != "stencil in go" {
			t.Errorf("got %s from %s, want %s", kinds(t, g, "%"), g.Name, step.want)
		}
	}
}

func TestPairsAreBounded(t *testing.T) {
	var files []*file
	for i := range 30 {
		files = append(files, newFile("g.lexls", User, fmt.Appendf(nil, "language t%d\nhost none", i)))
	}
	c := newCatalog(Search{}, nil, files)
	var group sync.WaitGroup
	for _, template := range files {
		group.Go(func() {
			for _, host := range builtInCatalog().Grammars() {
				if name := host.Name + "+" + template.name; c.Lookup(name).Name != name {
					t.Errorf("%s is another grammar", name)
				}
			}
		})
	}
	if group.Wait(); len(c.pairs.made) > maxPairs {
		t.Errorf("%d pairs are kept", len(c.pairs.made))
	}
}
