package languages

import (
	"strings"
	"sync"

	"github.com/lexls/lexls/grammars"
)

// templateRules serve Jinja, Django and Go's templates.
var templateRules = map[string]rule{
	"mark":     {Accept: name | keyword}, // such as {{ or -%}
	"operator": {Accept: operator | plain, Shape: pieces},
	"index":    {Accept: name | plain | number}, // the 0 of Django's rows.0
	"field":    {Accept: name, Shape: pieces},   // Go's .A.B or $a.B
}

// hostByName returns the Host of a template language that leaves the choice to a file's name.
func hostByName(template string) func(path string) string {
	return func(path string) string {
		if host, paired := strings.CutSuffix(builtIn().Lookup(template).ForFile(path).Name, "+"+template); paired {
			return host
		}
		return "none"
	}
}

var builtIn = sync.OnceValue(func() *grammars.Catalog { return grammars.Discover(grammars.Search{}) })

// templateOracle makes an oracle of a Python library, which the Debian packages hold.
func templateOracle(name, library string, packages ...string) *Oracle {
	oracle := pythonLibraryOracle(name, "templates.py", packages, library)
	oracle.refine = func(_ []byte, marks []Mark) ([]Mark, error) { return joinRuns(marks), nil }
	return oracle
}

// joinRuns makes one span of each comment, and of the host's text between two marks. The oracles
// split those where space is trimmed.
func joinRuns(marks []Mark) (joined []Mark) {
	for _, mark := range marks {
		last := len(joined) - 1
		if last >= 0 && joined[last].Label == mark.Label && (mark.Label == "host" || mark.Label == "comment") {
			joined[last].End = mark.End
		} else {
			joined = append(joined, mark)
		}
	}
	return joined
}
