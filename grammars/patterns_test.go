package grammars

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestEmbeddingByFileNameOrExtension(t *testing.T) {
	c := templates(t)
	for name, want := range map[string]string{
		"pyw": "python", ".PYW": "python", "src/main.rs": "rust", "Cargo.lock": "toml", "bashrc": "shell", "app.log.1": "log",
		"h":         "c", // an alias comes before the claim of cpp
		"a.yaml.st": "yaml+stencil",
		"":          "", "lock": "", "src/": "", strings.Repeat("a", maxFileName) + ".go": "",
	} {
		file, _, ok := c.Resolve(name, "")
		if wanted, _, _ := c.Resolve(want, ""); file != wanted || ok != (want != "") {
			t.Errorf("%q: got %q, want %s", name, file, want)
		}
	}
	if _, _, ok := c.Resolve("pyw", stencilPath); ok || c.Lookup("pyw") != nil {
		t.Error("an extension is a name outside an embedding")
	}
	if got := kinds(t, c.Lookup("markdown"), "```pyw\nif\n```"); !strings.Contains(got, "keyword") {
		t.Errorf("a fence gave %s", got)
	}
}

func TestAKnownExtensionBeatsABuiltInStem(t *testing.T) {
	c := builtInCatalog()
	for name, want := range map[string]string{
		"Dockerfile.dev": "dockerfile", "dockerfile.go": "go", "Dockerfile.md": "markdown",
		"Makefile.am": "makefile", "makefile.c": "c", "Makefile.toml": "toml", "Dockerfile.mk": "makefile",
	} {
		if got := c.Detect("", name, nil); got != c.Lookup(want) || got != c.patterns().claimant(baseName(name)) {
			t.Errorf("%s: got %+v, want %s", name, got, want)
		}
	}
}

// searchPatterns tries every pattern, origin by origin.
func searchPatterns(c *Catalog, name string) (best *Grammar) {
	bestScore := -1
	for _, g := range c.languages {
		for _, pattern := range g.file.header.Files {
			score := exactness(g, pattern)
			if matches(strings.ToLower(pattern), name) && score > bestScore && (best == nil || best.Origin == g.Origin) {
				best, bestScore = g, score
			}
		}
	}
	if best == nil {
		return nil
	}
	return best.visible
}

func TestThePatternIndexEqualsASearch(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	patterns := []string{"*.a", "*.B", "*.a.b", "a", "a.b", "a.*", "*.*", "*.a.*", "?.a", "*.[ab]", "a*", "*.go", ".a", `\a`}
	for range 200 {
		var files []*file
		for i, origin := range []Origin{Explicit, Project, Project, Project, User, User} {
			source := fmt.Sprintf("language l%d\nfiles %q", i%5, patterns[r.IntN(len(patterns))])
			files = append(files, newFile("g.lexls", origin, []byte(source)))
		}
		c := newCatalog(Search{}, nil, files)
		for _, name := range []string{"a", "b", ".a", "a.", "a.a", "a.b", "x.a.b", "x.b", "ab", "x.go", "a.go", "*.a", "cargo.lock"} {
			if got, want := c.Detect("", name, nil), searchPatterns(c, name); got != want || got != c.patterns().claimant(name) {
				t.Fatalf("%s: got %+v, want %+v", name, got, want)
			}
		}
	}
}

func TestFewPatternsAreTriedOneByOne(t *testing.T) {
	if n := len(builtInCatalog().patterns().odd); n > maxOddPatterns/4 {
		t.Errorf("the built-in grammars have %d odd patterns, which leaves users too few", n)
	}
	source := []byte("files")
	for i := range 1000 {
		source = fmt.Appendf(source, ` "*.e%d" "x?%[1]d"`, i)
	}
	c := newCatalog(Search{}, nil, []*file{newFile("many.lexls", Project, source)})
	for name, want := range map[string]string{"e999": "many.lexls", "xy63": "many.lexls", "xy64": ""} {
		if file, _, _ := c.Resolve(name, ""); file != want || c.Detect("", "xy999", nil) == nil {
			t.Errorf("%s: got %q, want %q", name, file, want)
		}
	}
}
