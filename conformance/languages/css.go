package languages

import (
	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

const (
	bootstrapPackage = "bootstrap@5.3.9"
	cssTreePackage   = "css-tree@3.2.1"
)

var css = &Language{
	Name:   "css",
	Chroma: "css",
	Oracle: nodeOracle("css.cjs", inUTF16, []string{cssTreePackage}),
	Sources: []corpus.Source{
		corpus.NPM(bootstrapPackage, `\.css$`),
		corpus.NPM("bulma@1.0.4", `\.css$`),
		corpus.NPM("@salesforce/design-system-react@0.10.65", `\.css$`),
	},
	Rules: map[string]rule{
		// CSS reserves no word: whether one is a keyword depends on the property.
		"word":       {Accept: name | plain | keyword},
		"at-keyword": {Accept: keyword | name},
		"hash":       {Accept: name | number}, // an id or a colour
		"unit":       {Accept: number | keyword | name | plain, Shape: compare.Cover, Attached: true},
	},
	Prefixes: ".:!",
	Brackets: "([{",
	Quotes:   `"'`,
}
