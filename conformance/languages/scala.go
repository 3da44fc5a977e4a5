package languages

import "github.com/lexls/lexls/corpus"

var scala = &Language{
	Name:   "scala",
	Chroma: "scala",
	Oracle: nodeOracle("scala.cjs", inUTF16, []string{"scalameta-parsers@4.14.2"}),
	Sources: []corpus.Source{
		corpus.DebianSource("scala", `^[^/]*/src/.*\.scala$`),
	},
	Slow: true,
	Rules: map[string]rule{
		"symbolic": {Accept: plain | operator | name, Shape: colour},
		"symbol":   {Accept: name | str},
		"wildcard": {Accept: plain | operator | name | keyword, Shape: colour},
		"xml":      standardRules["unjudged"],
	},
	Builtin:  "true false null",
	Prefixes: "@",
	Brackets: "([{",
	Quotes:   `"'`,
}
