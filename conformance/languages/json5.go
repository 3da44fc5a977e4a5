package languages

import "github.com/lexls/lexls/corpus"

var json5 = &Language{
	Name:   "json5",
	Chroma: "json",
	Oracle: nodeOracle("json5.cjs", inUTF16, []string{"json5@2.2.3"}),
	// Few packages hold JSON5, and all JSON is JSON5.
	Sources: []corpus.Source{
		corpus.NPM("@react-native-oh/react-native-harmony-cli@0.0.42", `\.json5$`),
		corpus.NPM("@react-native-oh-tpl/async-storage@1.21.0-0.2.2", `\.json5$`),
		corpus.DebianSource("node-json5", `\.json5$`),
		corpus.NPM("mdn-data@2.27.1", `\.json$`),
	},
	Slow:     true,
	Builtin:  "true false null",
	Brackets: "[{",
	Quotes:   `"'`,
}
