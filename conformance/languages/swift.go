package languages

import "github.com/lexls/lexls/corpus"

// Shiki misses a comment among a function's parameters.
var swift = &Language{
	Name:   "swift",
	Chroma: "swift",
	Oracle: shikiOpinion("swift"),
	Sources: []corpus.Source{
		corpus.NPM("@capacitor/ios@8.6.0", `\.swift$`),
		corpus.NPM("expo-modules-core@58.0.7", `\.swift$`),
		corpus.NPM("expo-updates@57.0.24", `\.swift$`),
		corpus.NPM("@expo/ui@58.0.6", `\.swift$`),
		corpus.NPM("react-native-vision-camera@5.2.3", `\.swift$`),
	},
	QuickSources: []corpus.Source{corpus.NPM("@capacitor/ios@8.6.0", `\.swift$`)},
	Tolerance:    1,
	Brackets:     "([{",
	Quotes:       `"`,
}
