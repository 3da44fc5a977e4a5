package languages

import "github.com/lexls/lexls/corpus"

// What still differs is the escaped ^", which the other grammar takes for a quote.
var batch = &Language{
	Name:   "batch",
	Chroma: "batchfile",
	Oracle: corrected(shikiOpinion("bat"),
		// Outside quotes, ^ escapes the next character.
		correction{`\^([^\r\n%])`, "", "string"},
		// A loop's variable is replaced in quotes too.
		correction{`(%%(?:~[fdpnxsatz]*)?[A-Za-z])`, "string", ""},
	),
	Sources: []corpus.Source{
		corpus.GOROOT(`\.bat$`),
		corpus.DebianSource("curl", `\.(bat|cmd)$`),
		corpus.DebianSource("tomcat10", `\.bat$`),
		corpus.DebianSource("ant", `\.bat$`),
		corpus.DebianSource("python3.11", `\.bat$`),
	},
	Slow:      true,
	Tolerance: 2,
	Brackets:  "([{",
	Quotes:    `"`,
}
