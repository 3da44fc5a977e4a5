package check

import (
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/syntax"
)

var builtIns = grammars.Discover(grammars.Search{})

func checkBuiltIn(name string) *Report {
	file, source, _ := builtIns.Resolve(name, "")
	return Grammar(file, source, builtIns.Resolve)
}

func TestBuiltInGrammarsHaveNoWarnings(t *testing.T) {
	if len(builtIns.Grammars()) == 0 {
		t.Fatal("no built-in grammars")
	}
	for _, g := range builtIns.Grammars() {
		t.Run(g.Name, func(t *testing.T) {
			t.Parallel()
			report := checkBuiltIn(g.Name)
			if report.unfinished {
				t.Error("the check ran out of its budget")
			}
			for _, d := range report.Diagnostics {
				if d.Severity != syntax.Hint {
					t.Error(d.Render())
				}
			}
		})
	}
}
