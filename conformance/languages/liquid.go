package languages

import "github.com/lexls/lexls/corpus"

// Jekyll's templates go by their host's extension.
const jekyllFiles = `\.liquid$|(^|/)_(includes|layouts)/.*\.html$`

var liquid = &Language{
	Name:   "liquid",
	Chroma: "django", // it has none for Liquid
	Oracle: liquidOracle(),
	Sources: []corpus.Source{
		corpus.NPM("jekyll-theme-chirpy@5.3.21", jekyllFiles),
		corpus.Debian("jekyll-theme-minima", jekyllFiles),
		corpus.Debian("ruby-jekyll-seo-tag", `/template\.html$`),
	},
	Slow:       true,
	Invalid:    "{% if a %}",
	Rules:      templateRules,
	Contextual: "as by for in reversed with",
	Host:       hostOrHTML("liquid"),
	Brackets:   "([{",
	Openers:    []string{"{{", "{%"},
}

func liquidOracle() *Oracle {
	const parser = "@shopify/liquid-html-parser@2.10.1"
	oracle := nodeOracle("liquid.cjs", inUTF16, []string{parser, "line-column@1.0.2", "isarray@1.0.0", "isobject@2.1.0"})
	oracle.Name = parser
	return oracle
}
