package languages

import "github.com/lexls/lexls/corpus"

const catalogues = `\.pot?$`

var gettext = &Language{
	Name:   "gettext",
	Chroma: "gettext",
	Oracle: corrected(shikiOpinion("po"),
		// The header is an entry like any other, and neither a comment nor code.
		correction{`(?m)^msg(?:id|str) ("")`, "comment", "string"},
		correction{`(?m)^(msg(?:id|str) )""`, "comment", ""},
		correction{`(?m)^(".*")`, "", "string"},
	),
	Sources: []corpus.Source{
		corpus.Debian("python3-django", catalogues),
		corpus.Debian("ledgersmb", catalogues),
		corpus.DebianSource("git", catalogues),
		corpus.DebianSource("mercurial", catalogues),
	},
	Slow:     true,
	Brackets: "([{",
	Quotes:   `"`,
}
