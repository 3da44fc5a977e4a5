package languages

import "github.com/lexls/lexls/corpus"

// What still differs is an escape in a plain path.
var nginx = &Language{
	Name:   "nginx",
	Chroma: "nginx",
	Oracle: corrected(shikiOpinion("nginx"),
		// = and ^~ compare with a plain path.
		correction{`\blocation\s+(?:=|\^~)\s+([^\s"'{]+\s*)`, "string", ""},
		// A regex need not start with ^: it is whatever follows rewrite or ~, even with no space before it.
		correction{`(?m)^\s*rewrite\s+([^\s"']+)`, "", "string"},
		correction{`\bif\s*\(\S+\s+!?~\*?\s+([^\s"']+)\)\s*\{`, "", "string"},
		correction{`\s(~\*?[^\s"'*][^\s;]*)`, "", "string"},
		// It ends at a space, and not at the $ of the replacement.
		correction{`(?m)^\s*rewrite\s+[^\s"']+(\s+[^\s"']+)`, "string", ""},
	),
	Sources: []corpus.Source{
		corpus.Debian("nginx-common", `^etc/nginx/`),
		corpus.DebianSource("nginx", `/conf/nginx\.conf$`),
		corpus.Debian("ledgersmb", `/nginx[^/]*\.conf$`),
		corpus.Debian("wordpress", `/nginx[^/]*\.conf$`),
	},
	Tolerance: 2,
	Slow:      true,
	Brackets:  "([{",
}
