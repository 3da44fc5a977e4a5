package semtok

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/grammar"
)

func TestModifiersFitInAUinteger(t *testing.T) {
	var classes []string
	for i := range 30 {
		classes = append(classes, "", fmt.Sprint("string.static.m", i))
	}
	legend := NewLegend(classes)
	if _, modifiers := legend.numbers("string.m20.m21.static"); len(legend.Modifiers) != 31 || modifiers != 1<<30|1<<3 {
		t.Errorf("got the modifiers %b of %q", modifiers, legend.Modifiers)
	}
	if got := legend.Lacks([]string{"string.m20.m21", "type.m21", "type"}); !slices.Equal(got, []string{"m21"}) {
		t.Errorf("it lacks %q", got)
	}
}

func TestTheUsualModifiersCoverShorthandsAndBuiltInGrammars(t *testing.T) {
	classes := slices.Collect(maps.Values(grammar.Shorthands))
	for _, g := range grammars.Discover(grammars.Search{}).Grammars() {
		lx, err := g.Load()
		if err != nil {
			t.Fatal(err)
		}
		classes = append(classes, lx.Classes()...)
	}
	if lacking := NewLegend(nil).Lacks(classes); len(lacking) > 0 {
		t.Errorf("the legend lacks %q", lacking)
	}
}
