package languages

import (
	"maps"

	"github.com/lexls/lexls/corpus"
)

const (
	scssPackage  = "postcss-scss@4.0.9"
	uikitPackage = "uikit@3.25.25"
)

// lessPackages is Less and what it requires.
var lessPackages = []string{"less@4.9.1", "copy-anything@3.0.5", "is-what@4.1.16", "parse-node-version@1.0.1"}

// preprocessedRules serve SCSS and Less.
var preprocessedRules = func() map[string]rule {
	rules := map[string]rule{
		// A piece of a string that holds an interpolation.
		"quoted": {Accept: str, Shape: pieces},
		// A piece of a name, next to an interpolation or after &.
		"affix": {Accept: name | keyword | number | operator | plain, Shape: colour},
	}
	maps.Copy(rules, css.Rules)
	return rules
}()

var scss = &Language{
	Name:   "scss",
	Chroma: "scss",
	Oracle: nodeOracle("scss.cjs", inUTF16, []string{scssPackage, cssTreePackage}),
	Sources: []corpus.Source{
		corpus.NPM(bootstrapPackage, `\.scss$`),
		corpus.NPM("bulma@1.0.4", `\.scss$`),
		corpus.NPM("foundation-sites@6.9.0", `\.scss$`),
		corpus.NPM("@blueprintjs/core@6.20.0", `\.scss$`),
		corpus.NPM("@picocss/pico@2.1.1", `\.scss$`),
		corpus.NPM("element-ui@2.15.14", `\.scss$`),
		corpus.NPM(uikitPackage, `\.scss$`),
	},
	QuickSources: []corpus.Source{corpus.NPM(bootstrapPackage, `\.scss$`)},
	Rules:        preprocessedRules,
	Prefixes:     ".:!$%",
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"#{"},
}

var less = &Language{
	Name:   "less",
	Chroma: "scss", // it has none for Less
	Oracle: lessOracle(),
	Sources: []corpus.Source{
		corpus.NPM("bootstrap@3.4.1", `\.less$`),
		corpus.NPM("semantic-ui-less@2.5.0", `\.(less|variables)$`),
		corpus.NPM("view-design@4.7.0", `\.less$`),
		corpus.NPM(uikitPackage, `\.less$`),
		corpus.Debian("icingaweb2", `\.less$`),
		corpus.Debian("roundcube-core", `\.less$`),
	},
	QuickSources: []corpus.Source{corpus.NPM("bootstrap@3.4.1", `\.less$`)},
	Rules:        preprocessedRules,
	Prefixes:     ".:!$",
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"@{"},
}

func lessOracle() *Oracle {
	oracle := nodeOracle("less.cjs", inUTF16, append([]string{cssTreePackage}, lessPackages...))
	oracle.Name = lessPackages[0] + ", " + cssTreePackage
	return oracle
}
