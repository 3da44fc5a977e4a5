package corpus

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func folder(t *testing.T, files map[string]string) string {
	t.Helper()
	tree := fstest.MapFS{}
	for path, text := range files {
		tree[path] = &fstest.MapFile{Data: []byte(text)}
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, tree); err != nil {
		t.Fatal(err)
	}
	return dir
}

func texts(t *testing.T, draw Draw, sources ...Source) []string {
	t.Helper()
	files, err := Select(sources, draw)
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, file := range files {
		all = append(all, string(file.Text))
	}
	return all
}

func TestSelectPassesOver(t *testing.T) {
	dir := folder(t, map[string]string{
		"a.x": "#!a", "copy.x": "#!a", "empty.x": "", "other.y": "#!y", "plain.x": "p\n#!",
		"huge.x": "#!" + strings.Repeat("h", 50), "testdata/fuzz/seed.x": "#!f", "fuzz/engine.x": "#!e",
	})
	got := texts(t, Draw{Bytes: 100, Largest: 50}, Folder(dir, `\.x$`).StartingWith("#!"))
	if slices.Sort(got); !slices.Equal(got, []string{"#!a", "#!e"}) {
		t.Errorf("got %q", got)
	}
}

func TestSourcesShareTheBudgetWhereverTheyLie(t *testing.T) {
	numbered := func(prefix string) Source {
		files := map[string]string{}
		for i := range 10 {
			files[fmt.Sprint(i)] = fmt.Sprint(prefix, i)
		}
		return Folder(folder(t, files), "")
	}
	got := texts(t, Draw{Bytes: 12, Largest: 6}, numbered("a"), numbered("b"))
	if all := strings.Join(got, ""); strings.Count(all, "a") != 3 || strings.Count(all, "b") != 3 {
		t.Errorf("got %q, want three files of each source", got)
	}
	if again := texts(t, Draw{Bytes: 12, Largest: 6}, numbered("a"), numbered("b")); !slices.Equal(got, again) {
		t.Errorf("got %q, then %q", got, again)
	}
}

func TestExceptLeavesPathsOut(t *testing.T) {
	source := Folder(folder(t, map[string]string{"a.x": "a", "old/b.x": "b"}), `\.x$`)
	source.Except = "^old/"
	if got := texts(t, Draw{Bytes: 10, Largest: 10}, source); !slices.Equal(got, []string{"a"}) {
		t.Errorf("got %q", got)
	}
}

func TestHalvesShareNoTextAndMissNone(t *testing.T) {
	here, there := map[string]string{}, map[string]string{}
	for i := range 40 {
		here[fmt.Sprint("a", i)], there[fmt.Sprint("b", i)] = fmt.Sprint(i), fmt.Sprint(i)
	}
	sources := []Source{Folder(folder(t, here), ""), Folder(folder(t, there), "")}
	first := texts(t, Draw{Bytes: 1000, Largest: 10, Half: FirstHalf}, sources...)
	second := texts(t, Draw{Bytes: 1000, Largest: 10, Half: SecondHalf}, sources...)
	both := slices.Sorted(slices.Values(slices.Concat(first, second)))
	if len(first) < 10 || len(second) < 10 || len(both) != 40 || len(slices.Compact(both)) != 40 {
		t.Errorf("got %q and %q", first, second)
	}
}

func TestMissingSourceIsAnError(t *testing.T) {
	if _, err := Select([]Source{Folder(filepath.Join(t.TempDir(), "missing"), "")}, Draw{Bytes: 10}); err == nil {
		t.Error("no error")
	}
}
