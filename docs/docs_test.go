// Package docs_test runs the examples of the manual.
package docs_test

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lexer"
)

type block struct{ language, text string }

func fencedBlocks(page string) (blocks []block) {
	fence := ""
	for line := range strings.Lines(strings.ReplaceAll(page, "\r\n", "\n")) {
		switch trimmed := strings.TrimSpace(line); {
		case fence == "" && strings.HasPrefix(line, "```"):
			language := strings.TrimLeft(trimmed, "`")
			fence, blocks = strings.TrimSuffix(trimmed, language), append(blocks, block{language: language})
		case trimmed == fence:
			fence = ""
		case fence != "":
			blocks[len(blocks)-1].text += line
		}
	}
	return blocks
}

func listTokens(lx *lexer.Lexer, input string) string {
	var list []string
	for token := range lx.Tokens([]byte(input)) {
		kind, text := token.Kind, input[token.Start:token.End]
		if token.Invalid {
			kind = "invalid-" + kind
		}
		if strings.ContainsAny(text, " \n\"") {
			text = strconv.Quote(text)
		}
		if kind != "space" {
			list = append(list, kind+":"+text)
		}
	}
	return strings.Join(list, " ")
}

func TestEveryGrammarExampleGivesTheTokensShown(t *testing.T) {
	builtIn := grammars.Discover(grammars.Search{})
	for _, name := range []string{"grammar.md", "tutorial.md"} {
		page, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		blocks, examples := append(fencedBlocks(string(page)), block{}), 0
		for i, b := range blocks {
			if b.language != "lexls" {
				continue
			}
			examples++
			lx, err := lexer.Compile(name, []byte(b.text), lexer.WithResolver(builtIn.Resolve))
			if err != nil {
				t.Fatalf("%v\n%s", err, b.text)
			}
			input, want, ok := strings.Cut(blocks[i+1].text, "\n=> ")
			if !ok || blocks[i+1].language != "tokens" {
				t.Fatalf("%s: no tokens block follows\n%s", name, b.text)
			}
			if got := listTokens(lx, input); got != strings.TrimSpace(want) {
				t.Errorf("%s: %q\ngot  %s\nwant %s", name, input, got, want)
			}
		}
		if examples == 0 {
			t.Errorf("%s has no examples", name)
		}
	}
}
