package languages

import "github.com/lexls/lexls/corpus"

const (
	typescriptPackage = "typescript@5.9.3"

	typescriptContextual = javascriptContextual + ` abstract accessor any assert asserts bigint boolean
		constructor declare defer global implements infer interface intrinsic is keyof module namespace
		never number object out override package private protected public readonly require satisfies
		string symbol type unique unknown`
	typescriptBuiltin = javascriptBuiltin + " void"
)

var typescript = &Language{
	Name:   "typescript",
	Chroma: "typescript",
	Oracle: javascriptOracle("typescript.cjs", []string{typescriptPackage}, "ts"),
	Sources: []corpus.Source{
		corpus.NPM(typescriptPackage, `\.ts$`),
		corpus.NPM("rxjs@7.8.2", `^src/.*\.ts$`),
		corpus.NPM("zod@4.6.7", `^src/.*\.ts$`),
		corpus.NPM("ra-ui-materialui@5.15.4", `^src/.*\.ts$`),
	},
	Tolerance:  1,
	Rules:      javascriptRules,
	Contextual: typescriptContextual,
	Builtin:    typescriptBuiltin,
	Prefixes:   "@",
	Brackets:   "([{",
	Quotes:     `"'`,
}

var tsx = &Language{
	Name:   "tsx",
	Chroma: "typescript",
	Oracle: javascriptOracle("typescript.cjs", []string{typescriptPackage}, "tsx"),
	Sources: []corpus.Source{
		corpus.NPM("ra-ui-materialui@5.15.4", `^src/.*\.tsx$`),
		corpus.NPM("react-native-paper@5.15.3", `^src/.*\.tsx$`),
	},
	Tolerance:  1,
	Rules:      javascriptRules,
	Contextual: typescriptContextual,
	Builtin:    typescriptBuiltin,
	Prefixes:   "@",
	Brackets:   "([{",
	Quotes:     `"'`,
}
