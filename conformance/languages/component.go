package languages

import (
	"maps"
	"slices"
)

// componentRules serve Vue and Svelte. Their code is judged token by token, as in a file of its own.
var componentRules = func() map[string]rule {
	rules := map[string]rule{
		"directive": {Accept: name | keyword, Shape: pieces},
		// The text of a quoted value, without its quotes and expressions.
		"value": {Accept: str, Shape: colour},
		// A block in a language that has no built-in grammar, such as Stylus.
		"foreign": {Accept: plain, Shape: colour},
	}
	for _, shared := range []map[string]rule{tagRules, javascriptRules, preprocessedRules} {
		maps.Copy(rules, shared)
	}
	return rules
}()

// componentOracle makes an oracle of a script that finds the code with a parser from the packages.
// The first of them names the oracle.
func componentOracle(script string, packages ...string) *Oracle {
	oracle := nodeOracle(script, inUTF16, slices.Concat([]string{typescriptPackage, cssTreePackage, scssPackage}, lessPackages, packages))
	oracle.Name = packages[0] + ", " + typescriptPackage + ", " + cssTreePackage
	oracle.refine = func(text []byte, spans []Mark) (marks []Mark, err error) {
		for _, span := range spans {
			if span.Label == "text" || span.Label == "jsx-text" {
				marks = appendText(marks, text, span)
			} else {
				marks = append(marks, span)
			}
		}
		return marks, nil
	}
	return oracle
}
