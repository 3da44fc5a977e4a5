package compatibility_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/grammar"
)

var freeze = flag.String("freeze", "", "write the built-in grammars' names to this new `file`")

// namesOf lists, by sort, the names that a grammar which extends or uses a built-in one can refer to.
func namesOf(t *testing.T, language string) map[string][]string {
	t.Helper()
	catalog := grammars.Discover(grammars.Search{})
	file, source, ok := catalog.Resolve(language, "mine.lexls")
	if !ok {
		t.Fatalf("%s is gone", language)
	}
	g, _ := grammar.Load(file, source, catalog.Resolve)
	names := map[string][]string{}
	for _, mode := range g.Modes {
		names["modes"] = append(names["modes"], mode.Name)
	}
	for _, f := range g.Files {
		for _, let := range f.Lets {
			names["lets"] = append(names["lets"], let.Name.Text)
		}
	}
	for _, rule := range g.Rules {
		names["kinds"] = append(names["kinds"], rule.Kind)
	}
	return names
}

// Each line of a list is a language, a sort of name, and the names.
func TestBuiltInGrammarsKeepTheirNames(t *testing.T) {
	lists, _ := filepath.Glob("testdata/names/*.txt")
	if len(lists) == 0 {
		t.Fatal("nothing is frozen")
	}
	for _, list := range lists {
		for line := range strings.Lines(read(t, list)) {
			fields := strings.Fields(line)
			present := namesOf(t, fields[0])[fields[1]]
			for _, name := range fields[2:] {
				if !slices.Contains(present, name) {
					t.Errorf("%s: the %s of %s no longer include %s", list, fields[1], fields[0], name)
				}
			}
		}
	}
}

func TestFreeze(t *testing.T) {
	if *freeze == "" {
		t.Skip("no -freeze")
	}
	out, err := os.OpenFile(*freeze, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		t.Fatal(err)
	}
	defer out.Close()
	paths, _ := filepath.Glob("../grammars/*.lexls")
	for _, path := range paths {
		language := strings.TrimSuffix(filepath.Base(path), ".lexls")
		names := namesOf(t, language)
		for _, sort := range slices.Sorted(maps.Keys(names)) {
			if _, err := fmt.Fprintln(out, language, sort, strings.Join(slices.Compact(slices.Sorted(slices.Values(names[sort]))), " ")); err != nil {
				t.Fatal(err)
			}
		}
	}
}
