package grammar

import (
	"fmt"
	"strings"
	"testing"
)

// Each comparison of two names allocates, so allocations count them.
func TestAnUnknownKindInAListIsComparedOnce(t *testing.T) {
	const kinds, uses = 200, 50
	allocations := func(uses int) float64 {
		var source strings.Builder
		for i := range kinds {
			fmt.Fprintf(&source, "the-kind-number-%d = \"a\"\n", i)
		}
		source.WriteString("let list = missing\n" + strings.Repeat("trivia list\nnever list before list\n", uses))
		return testing.AllocsPerRun(1, func() {
			if _, mistakes := Load("g", []byte(source.String()), nil); len(mistakes) != 1 {
				t.Errorf("got %v, want one mistake", mistakes)
			}
		})
	}
	if more := allocations(1+uses) - allocations(1); more >= kinds*uses {
		t.Errorf("%d more uses of the list made %.0f more allocations", uses, more)
	}
}
