package languages

import "github.com/lexls/lexls/corpus"

const graphqlFiles = `\.(graphqls?|gql)$`

var graphql = &Language{
	Name:   "graphql",
	Chroma: "graphql",
	Oracle: nodeOracle("graphql.cjs", inUTF16, []string{"graphql@16.15.0"}),
	Sources: []corpus.Source{
		corpus.NPM("@octokit/graphql-schema@15.26.1", graphqlFiles),
		corpus.NPM("@nautical-commerce/graphql-schema@4.15.0", graphqlFiles),
		corpus.NPM("shopify-accelerate@1.3.8", graphqlFiles),
	},
	Slow:     true, // each file is larger than a quick run's corpus
	Builtin:  "true false null",
	Prefixes: "$@",
	Brackets: "([{",
	Quotes:   `"`,
}
