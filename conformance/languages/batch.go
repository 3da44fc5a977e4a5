package languages

import "github.com/lexls/lexls/corpus"

// The other grammar shows no ^& as an escape, takes the escaped ^" for a quote, and misses a loop's %%i in strings.
var batch = &Language{
	Name:   "batch",
	Chroma: "batchfile",
	Oracle: shikiOpinion("bat"),
	Sources: []corpus.Source{
		corpus.GOROOT(`\.bat$`),
		corpus.DebianSource("curl", `\.(bat|cmd)$`),
		corpus.DebianSource("tomcat10", `\.bat$`),
		corpus.DebianSource("ant", `\.bat$`),
		corpus.DebianSource("python3.11", `\.bat$`),
	},
	Slow:      true,
	Tolerance: 17,
	Brackets:  "([{",
	Quotes:    `"`,
}
