package languages

import (
	"bytes"
	"errors"
	"os/exec"
	"path/filepath"
	"regexp"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var groovy = &Language{
	Name:   "groovy",
	Chroma: "groovy",
	Oracle: toolchainOracle("Groovy 5.0.4's lexer", groovyProgram, inCodePoints, groovyCommand, groovyLabels),
	Sources: []corpus.Source{
		corpus.DebianSource("groovy", `\.(groovy|gradle)$`),
		corpus.DebianSource("gradle", `\.(groovy|gradle)$`),
	},
	Slow: true,
	Rules: map[string]rule{
		"string": {Accept: str | compare.Regexp, Shape: pieces},
		"name":   {Accept: name | plain, Shape: colour},
		"path":   {Accept: name | plain, Shape: colour},
	},
	Builtin:  "boolean byte char double float int long short void true false null",
	Prefixes: "@.",
	Brackets: "([{",
	Quotes:   `"'`,
}

const groovyProgram = `System.in.eachLine { path ->
  def lexer = new org.apache.groovy.parser.antlr4.GroovyLangLexer(new StringReader(new File(path).getText("UTF-8")))
  try {
    println lexer.allTokens.collect { "${lexer.vocabulary.getSymbolicName(it.type)} $it.startIndex ${it.stopIndex + 1}" }.join(" ")
  } catch (org.apache.groovy.parser.antlr4.GroovySyntaxError | EmptyStackException e) {
    println "! a lexical error"
  }
}`

func groovyCommand(string) (*exec.Cmd, error) {
	root, err := install.Conda("groovy=5_0_4")
	jar := filepath.Join(root, "libexec/groovy/lib/groovy-5.0.4.jar")
	return exec.Command(filepath.Join(root, "bin/java"), "-cp", jar, "groovy.ui.GroovyMain", "-e", groovyProgram), err
}

var groovyKinds = labelsOf(`
	string: StringLiteral GStringBegin GStringPart GStringEnd
	path: GStringPathPart
	number: IntegerLiteral FloatingPointLiteral
	name: Identifier CapitalizedIdentifier
	contextual: PERMITS RECORD SEALED TRAIT VAR YIELD
	keyword: NOT_IN NOT_INSTANCEOF`)

// groovyLabels adds what the parser knows: that any word can be a member or a key.
func groovyLabels(text []byte, tokens []Mark) ([]Mark, error) {
	var marks []Mark
	if line := groovyShebang.Find(text); line != nil { // the lexer passes over it
		marks = append(marks, Mark{0, len(line), "comment"})
	}
	for _, token := range tokens {
		start, end, label := token.Start, token.End, groovyKinds[token.Label]
		switch {
		case token.Label == "UNEXPECTED_CHAR":
			return nil, errors.New("an unexpected character")
		case token.Label == "NL" && text[start] == '/':
			label = "comment"
		case token.Label == "GStringBegin" || token.Label == "GStringPart":
			marks = append(marks, Mark{start, end - 1, label}, Mark{end - 1, end, "interpolation"})
			continue
		case token.Label == "LBRACE" || token.Label == "RBRACE":
			label = "sigil" // which lets those of ${...} have a colour
		case label == "" && startsWord(text[start:]):
			label = "keyword"
			if groovyDot.Match(text[max(start-2, 0):start]) || bytes.HasPrefix(text[end:], []byte(":")) {
				label = "contextual"
			}
		}
		if label != "" {
			marks = append(marks, Mark{start, end, label})
		}
	}
	return marks, nil
}

var (
	groovyDot     = regexp.MustCompile(`(\.[&@]?|::)$`)
	groovyShebang = regexp.MustCompile(`^#![^\r\n]*`)
)
