package typing

import (
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
)

func TestAnOpenerCostsItsDearestKey(t *testing.T) {
	lx, err := grammars.Load("go")
	if err != nil {
		t.Fatal(err)
	}
	text := []byte(strings.Repeat("a := b\n", 100))
	// The first key of the last opener starts a raw string, which the second ends.
	rescans, far, err := TypeOpeners(lx, text, []int{7}, []string{"((", "/*", "``"})
	if err != nil {
		t.Fatal(err)
	}
	if want := []Opener{{"/*", 7}, {"``", 7}}; !slices.Equal(far, want) {
		t.Errorf("%v reach the end, want %v", far, want)
	}
	if rest := len(text) - 7; len(rescans) != 3 || rescans[0] > 20 || rescans[1] < rest || rescans[2] < rest {
		t.Errorf("rescanned %v of %d bytes", rescans, rest)
	}
}
