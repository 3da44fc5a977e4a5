package flex

import (
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/lexls/lexls/internal/tools/importer"
	"github.com/lexls/lexls/lexer"
)

var seeds = flag.Int("seeds", 100, "how many random flex files to import")

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// compare runs the file's own actions. It returns the warnings, and compares only if there are none.
func compare(t *testing.T, source string, texts []string) []importer.Warning {
	grammar, warnings, err := importer.Import("in.l", []byte(source), nil)
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	if len(warnings) > 0 {
		return warnings
	}
	lx, folder := must(lexer.Compile("in.lexls", grammar))(t), t.TempDir()
	scanner := must(Compile(folder, must(Generate(folder, source))(t)))(t)
	for i, want := range must(scanner.Scan(texts))(t) {
		if difference := Difference(lx, texts[i], want); difference != "" {
			t.Fatalf("%q: %s\n%s\n%s", texts[i], difference, source, grammar)
		}
	}
	return nil
}

func TestOwnFilesOnEachEndOfTheirSamples(t *testing.T) {
	for _, name := range []string{"shop", "page"} {
		read := func(extension string) string {
			return string(must(os.ReadFile(filepath.Join("testdata", name+extension)))(t))
		}
		var texts []string
		sample := read(".txt")
		for at := range sample {
			texts = append(texts, sample[:at], sample[at:])
		}
		if warnings := compare(t, read(".l"), texts); warnings != nil {
			t.Error(name, warnings)
		}
	}
}

func TestRandomFiles(t *testing.T) {
	var compared atomic.Int64
	t.Cleanup(func() {
		if t.Logf("%d of %d files had no warning, and were compared", compared.Load(), *seeds); compared.Load() < int64(*seeds/3) {
			t.Error("that is too few")
		}
	})
	for seed := range *seeds {
		t.Run("", func(t *testing.T) {
			t.Parallel()
			random := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}
			source, texts := random.file(), make([]string, 40)
			for i := range texts {
				texts[i] = random.text()
			}
			if warnings := compare(t, source, texts); warnings != nil {
				t.Skip(warnings[0].Message)
			}
			compared.Add(1)
		})
	}
}

func TestADifferenceIsFound(t *testing.T) {
	lx := must(lexer.Compile("g.lexls", []byte(`T1 = "a"+`)))(t)
	for _, matches := range [][]Match{{{0, 1001}, {1, 1001}}, {{0, 1002}}, nil} {
		if Difference(lx, "aa", Result{Matches: matches}) == "" {
			t.Errorf("%v passes", matches)
		}
	}
}
