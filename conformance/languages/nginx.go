package languages

import "github.com/lexls/lexls/corpus"

// Shiki takes the plain path after `location =` or `location ^~` for a regex, and misses one that touches its ~, as in a map.
var nginx = &Language{
	Name:   "nginx",
	Chroma: "nginx",
	Oracle: shikiOpinion("nginx"),
	Sources: []corpus.Source{
		corpus.Debian("nginx-common", `^etc/nginx/`),
		corpus.DebianSource("nginx", `/conf/nginx\.conf$`),
		corpus.Debian("ledgersmb", `/nginx[^/]*\.conf$`),
		corpus.Debian("wordpress", `/nginx[^/]*\.conf$`),
	},
	Tolerance: 10,
	Slow:      true,
	Brackets:  "([{",
}
