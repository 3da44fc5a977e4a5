package languages

import "github.com/lexls/lexls/corpus"

const (
	acornPackage = "acorn@8.19.2"

	javascriptContextual = "as async await from get let of set static using yield undefined NaN Infinity"
	javascriptBuiltin    = "true false null this super"
)

// javascriptRules serve TypeScript too.
var javascriptRules = map[string]rule{
	// A reserved word as an object's key or a method's name: only a parser knows it from a keyword.
	"reserved-name": {Accept: name | plain | keyword},
	"jsx-name":      {Accept: name | plain | keyword, Shape: pieces},
	"jsx-text":      {Accept: plain, Shape: colour},
	"entity":        entityRule,
}

var javascript = &Language{
	Name:   "javascript",
	Chroma: "javascript",
	Oracle: javascriptOracle("javascript.cjs", []string{acornPackage, "acorn-jsx@5.3.2"}),
	Sources: []corpus.Source{
		corpus.NPM(acornPackage, `\.js$`),
		corpus.NPM(typescriptPackage, `\.js$`),
		corpus.NPM("eslint@9.39.1", `\.js$`),
		corpus.NPM(bootstrapPackage, `\.js$`), // some are minified
		corpus.NPM("@salesforce/design-system-react@0.10.65", `\.jsx$`),
	},
	Tolerance:  1,
	Rules:      javascriptRules,
	Contextual: javascriptContextual,
	Builtin:    javascriptBuiltin,
	Prefixes:   "@",
	Brackets:   "([{",
	Quotes:     `"'`,
}

func javascriptOracle(script string, packages []string, arguments ...string) *Oracle {
	oracle := nodeOracle(script, inUTF16, packages, arguments...)
	oracle.refine = refineJavaScript
	return oracle
}

// refineJavaScript joins a template's backticks to its text, and finds the entities in JSX text.
func refineJavaScript(text []byte, tokens []Mark) ([]Mark, error) {
	var marks []Mark
	for i, token := range tokens {
		switch {
		case token.Label == "jsx-text":
			marks = appendText(marks, text, token)
		case token.Label != "template":
			marks = append(marks, token)
		case i > 0 && tokens[i-1].Label == "template" && tokens[i-1].End == token.Start:
			marks[len(marks)-1].End = token.End
		default:
			marks = append(marks, Mark{token.Start, token.End, "string"})
		}
	}
	return marks, nil
}
