package languages

import "github.com/lexls/lexls/corpus"

// Clang reads each file as Objective-C++. A keyword of C++ may be a selector, or any name in a *.m file.
var objectiveC = &Language{
	Name:   "objective-c",
	Chroma: "objective-c",
	Oracle: objectiveCOracle(),
	Sources: []corpus.Source{
		corpus.NPM("react-native@0.88.1", `\.mm?$`),
		corpus.DebianSource("gnustep-base", `/(Source|Tools)/.*\.m$|/Headers/.*\.h$`),
	},
	QuickSources: []corpus.Source{corpus.Debian("libgnustep-base-dev", `\.h$`), corpus.NPM("react-native-svg@15.15.5", `\.mm$`)},
	Rules:        clangRules,
	Contextual: cpp.Contextual + " " + cppKeywords + ` self super in nonnull nullable null_unspecified oneway bycopy byref
		__autoreleasing __block __bridge __bridge_retained __bridge_transfer __contravariant __covariant __kindof
		__nonnull __nullable __strong __unsafe_unretained __weak _Nonnull _Null_unspecified _Nullable
		assign atomic copy direct getter nonatomic null_resettable readonly readwrite retain setter strong
		unsafe_unretained weak`,
	Builtin:  cTypes,
	Prefixes: "@",
	Brackets: "([{",
	Quotes:   `"'`,
}

// objectiveCOracle joins an @ to the string after it, and makes a keyword of the word after one.
func objectiveCOracle() *Oracle {
	directives := wordSet(`autoreleasepool available catch class compatibility_alias defs dynamic encode end finally
		implementation import interface optional package private property protected protocol public required selector
		synchronized synthesize throw try`)
	oracle := clangOracle("objective-c++", "gnu++2b", cKeywords)
	labelC := oracle.refine
	oracle.refine = func(text []byte, raw []Mark) ([]Mark, error) {
		marks, err := labelC(text, raw)
		for i, mark := range marks {
			switch {
			case mark.Start == 0 || text[mark.Start-1] != '@' || mark.Label == "unjudged":
			case mark.Label == "string":
				marks[i].Start--
			case directives[string(text[mark.Start:mark.End])]:
				marks[i].Label = "keyword"
			}
		}
		return marks, err
	}
	return oracle
}
