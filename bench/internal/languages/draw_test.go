package languages

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/grammars"
)

func TestEveryBuiltInLanguageIsTimed(t *testing.T) {
	inNoPackage := map[string]bool{"lexls": true, "gitcommit": true, "gitrebase": true, "heex": true}
	for _, grammar := range grammars.Discover(grammars.Search{}).Grammars() {
		if _, err := Choose([]string{grammar.Name}); (err != nil) != inNoPackage[grammar.Name] {
			t.Errorf("%s: %v", grammar.Name, err)
		}
	}
}

// madeUp is a language whose project has n different files of 100 KB.
func madeUp(t *testing.T, n int) *Language {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	dir := t.TempDir()
	for i := range n {
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".x")), bytes.Repeat([]byte{byte(i)}, 100_000), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return &Language{Name: "x", pattern: `\.x$`, elsewhere: []corpus.Source{corpus.Folder(dir, "")}}
}

// draw returns the files, and the byte that each repeats.
func draw(t *testing.T, language *Language, half corpus.Half) (files Corpus, marks string) {
	files, err := language.Draw(half)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		text, err := os.ReadFile(file.Path)
		if err != nil || len(text) != file.Bytes {
			t.Fatalf("%+v has %d bytes: %v", file, len(text), err)
		}
		marks += string(rune(text[0]))
	}
	return files, marks
}

func TestDrawsAreApartWhereThereIsEnough(t *testing.T) {
	language := madeUp(t, 100)
	published, ours := draw(t, language, Published)
	tuning, theirs := draw(t, language, Tuning)
	if published.Bytes() != Size || tuning.Bytes() != Size || len(published.Shared()) > 0 || bytes.ContainsAny([]byte(ours), theirs) {
		t.Errorf("drew %q and %q, with %d shared", ours, theirs, len(published.Shared()))
	}
}

func TestAScarceLanguageTakesBothHalvesAndSaysSo(t *testing.T) {
	if files, _ := draw(t, madeUp(t, 25), Published); len(files) != 25 || len(files.Shared()) != 25 {
		t.Errorf("got %d files, %d of them shared", len(files), len(files.Shared()))
	}
}

func TestChoosingBySize(t *testing.T) {
	c := Corpus{{Path: "a", Bytes: 5}, {Path: "b", Bytes: 9}, {Path: "c", Bytes: 2}, {Path: "d", Bytes: 4}}
	if got := c.Within(8).Paths(); !slices.Equal(got, []string{"a", "c"}) {
		t.Errorf("within 8: %q", got)
	}
	if got := c.Nearest(8, 3).Paths(); !slices.Equal(got, []string{"b", "a", "d"}) {
		t.Errorf("nearest to 8: %q", got)
	}
}
