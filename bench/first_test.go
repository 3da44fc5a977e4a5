package main

import (
	"slices"
	"testing"

	"github.com/lexls/lexls/bench/internal/languages"
)

func TestAScarceLanguageDoesNotShrinkAllTogether(t *testing.T) {
	files := func(n int) languages.Corpus { return slices.Repeat(languages.Corpus{{Bytes: 100_000}}, n) }
	chosen := []*languages.Language{{Name: "large"}, {Name: "scarce"}, {Name: "enough"}}
	parts, size, scarce := equalParts(chosen, []languages.Corpus{files(30), files(19), files(20)})
	if size != 4_000_000 || !slices.Equal(scarce, []string{"scarce"}) || len(parts) != 2 {
		t.Fatalf("took %d bytes in %d parts, and left out %q", size, len(parts), scarce)
	}
	for i, name := range []string{"large", "enough"} {
		if parts[i].Language != name || len(parts[i].Files) != 20 {
			t.Errorf("part %d has %d files of %s", i, len(parts[i].Files), parts[i].Language)
		}
	}
}
