package grammars

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/tools/assertion"
)

const samples = "../testdata/languages"

func TestBuiltInSamples(t *testing.T) {
	catalog := Discover(Search{})
	paths, err := assertion.Files([]string{samples})
	if err != nil {
		t.Fatal(err)
	}
	tested := map[string]bool{}
	for _, path := range paths {
		file, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		sample := assertion.Parse([]byte(strings.TrimPrefix(string(file), "\ufeff")))
		g := sampleGrammar(catalog, path, sample)
		t.Run(strings.TrimPrefix(filepath.ToSlash(path), samples+"/"), func(t *testing.T) {
			if g == nil {
				t.Fatal("no grammar claims the file")
			}
			tested[g.Path] = true
			lx, err := g.Load()
			if err != nil {
				t.Fatal(err)
			}
			for _, failure := range sample.Check(lx, catalog.Resolve) {
				t.Error("\n" + failure.Render(path))
			}
		})
	}
	for _, g := range catalog.Grammars() {
		if !tested[g.Path] {
			t.Errorf("%s has no sample in testdata/languages/%[1]s", g.Name)
		}
	}
}

// sampleGrammar chooses as "lexls test" does.
func sampleGrammar(catalog *Catalog, path string, sample *assertion.Sample) *Grammar {
	g := cmp.Or(catalog.Detect("", path, sample.Text), catalog.Lookup(filepath.Base(filepath.Dir(path))))
	if sample.Language != "" {
		g = catalog.Lookup(sample.Language)
	}
	if g == nil {
		return nil
	}
	return g.ForFile(path)
}

func TestBuiltInsClaimDifferentThings(t *testing.T) {
	claimed := map[string]*Grammar{}
	for _, g := range Discover(Search{}).grammars {
		if g.Path != builtInLabel+g.Name+extension {
			t.Errorf("%s holds language %q", g.Path, g.Name)
		}
		claims := map[string][]string{"name": append([]string{g.Name}, g.Aliases...), "file": g.Files, "interpreter": g.Interpreters}
		for what, words := range claims {
			for _, word := range words {
				key := what + " " + strings.ToLower(word)
				if rival := claimed[key]; rival != nil && rival != g {
					t.Errorf("both %s and %s claim the %s", rival.Name, g.Name, key)
				}
				claimed[key] = g
			}
		}
	}
}

func TestLoad(t *testing.T) {
	first, err := Load("go")
	if second, _ := Load("GO"); err != nil || first != second || first.Name() != "go" {
		t.Errorf("got %p and %p, %v; want one lexer", first, second, err)
	}
	for _, name := range []string{"", "klingon", "../go", "go.lexls"} {
		if _, err := Load(name); err == nil || !strings.Contains(err.Error(), "unknown language") {
			t.Errorf("%q: got %v", name, err)
		}
	}
}
