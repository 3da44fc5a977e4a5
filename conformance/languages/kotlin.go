package languages

import (
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"unicode"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var kotlin = &Language{
	Name:   "kotlin",
	Chroma: "kotlin",
	Oracle: kotlinOracle(),
	Slow:   true,
	Sources: []corpus.Source{
		corpus.NPM("react-native@0.88.1", `\.kts?$`),
		corpus.NPM("expo-modules-core@58.0.7", `\.kts?$`),
		corpus.NPM("@expo/ui@58.0.6", `\.kts?$`),
		corpus.NPM("react-native-vision-camera@5.2.3", `\.kts?$`),
	},
	Rules: map[string]rule{
		"template": {Accept: name | keyword},
	},
	Contextual: `abstract actual annotation by catch companion const constructor crossinline data enum expect external
		final finally get import infix init inline inner internal lateinit noinline open operator out override private
		protected public reified sealed set suspend tailrec value vararg where`,
	Builtin:  "true false null",
	Prefixes: "@",
	Suffixes: "@",
	Brackets: "([{",
	Quotes:   `"'`,
}

func kotlinOracle() *Oracle {
	const compiler = "kotlin-compiler@2.4.20"
	oracle := scriptOracle(compiler, []string{"KotlinOracle.java"}, inUTF16, func(dir string) (*exec.Cmd, error) {
		_, root, err := install.NPM(compiler)
		cmd := exec.Command("java", "-cp", filepath.Join(root, "lib", "kotlin-compiler.jar"), filepath.Join(dir, "KotlinOracle.java"))
		return cmd, errors.Join(err, install.Command("javac", "openjdk-17-jdk-headless"))
	})
	oracle.refine = labelKotlin
	return oracle
}

func labelKotlin(text []byte, raw []Mark) (marks []Mark, err error) {
	counts := map[string]int{}
	for i, token := range raw {
		counts[token.Label]++
		switch kind := token.Label; kind {
		case "BAD_CHARACTER":
			return nil, fmt.Errorf("bad character at byte %d", token.Start)
		case "EOL_COMMENT", "BLOCK_COMMENT", "KDoc", "SHEBANG_COMMENT":
			token.Label = "comment"
		case "OPEN_QUOTE", "CLOSING_QUOTE", "REGULAR_STRING_PART", "ESCAPE_SEQUENCE", "INTERPOLATION_PREFIX", "CHARACTER_LITERAL":
			token.Label = "string"
		case "SHORT_TEMPLATE_ENTRY_START", "LONG_TEMPLATE_ENTRY_START", "LONG_TEMPLATE_ENTRY_END":
			token.Label = "interpolation"
		case "INTEGER_LITERAL", "FLOAT_CONSTANT":
			token.Label = "number"
		case "IDENTIFIER", "FIELD_IDENTIFIER":
			token.Label = "name"
		case "AS_SAFE", "NOT_IN", "NOT_IS":
			token.Label = "keyword"
		default:
			if !unicode.IsLower(rune(kind[0])) { // a keyword's kind is its text
				continue
			}
			token.Label = "keyword"
			if i > 0 && raw[i-1].Label == "SHORT_TEMPLATE_ENTRY_START" {
				token.Label = "template"
			}
		}
		marks = append(marks, token)
	}
	if counts["OPEN_QUOTE"] != counts["CLOSING_QUOTE"] {
		return nil, errors.New("unclosed string")
	}
	return joinStringPieces(marks), nil
}

// joinStringPieces makes one mark of the touching pieces of a string.
func joinStringPieces(marks []Mark) (joined []Mark) {
	for _, mark := range marks {
		last := len(joined) - 1
		if last >= 0 && mark.Label == "string" && joined[last].Label == "string" && joined[last].End == mark.Start {
			joined[last].End = mark.End
		} else {
			joined = append(joined, mark)
		}
	}
	return joined
}
