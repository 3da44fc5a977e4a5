package traits

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/lexer"
)

func TestTraits(t *testing.T) {
	const rest = "\nspace = /\\s+/\nname = /\\w+/\n"
	resolve := grammars.Discover(grammars.Search{}).Resolve
	for source, want := range map[string]string{
		`comment = "#" /.*/` + rest:                                                                      "# [ ] [] []",
		`comment = ("#!" | "///" | "//") /.*/ eol` + rest:                                                "// [ ] [] []",
		`comment = "rem"i / .*/` + rest:                                                                  "rem [ ] [] []",
		`comment = "⍝" /.+/` + rest:                                                                      "⍝ [ ] [] []",
		`comment = /\/\*([^*]|\*+[^*\/])*\*+\//` + rest:                                                  " [/* */] [] []",
		`comment = "{" until "}"` + rest + `p = /[(){}]/`:                                                " [{ }] [[( )]] []",
		`comment = "#" /.*/ after name` + rest:                                                           " [ ] [] []",
		`string = /'[^']*'/ | /\[[^\]]*\]/` + rest + `p = /["]/`:                                         " [ ] [] [']",
		`comment = "(*" -> push c` + rest + "mode c {\ncomment = \"*)\" -> pop\nelse -> take comment\n}": " [(* *)] [] []",

		`comment = "{/*" until "*/}" | "/**" until "*/" | "/*" until "*/"` + rest: " [/* */] [] []",

		"extends go":      "// [/* */] [[( )] [[ ]] [{ }]] [\" ' `]",
		"extends c":       "// [/* */] [[( )] [[ ]] [{ }]] [\" ']",
		"extends html":    " [<!-- -->] [[( )] [[ ]] [{ }]] []",
		"extends yaml":    "# [ ] [[[ ]] [{ }]] [\" ']",
		"extends diff":    "\\ [ ] [[( )] [[ ]] [{ }]] []",
		"extends python":  "# [ ] [[( )] [[ ]] [{ }]] [\" ']",
		"extends haskell": "-- [{- -}] [[( )] [[ ]] [{ }]] [\" ']",
		"extends go\ncomments \"--\"\ncomments \";\"\nbrackets \"do\" \"end\" \"<\" \">\"": "-- [ ] [[do end] [< >]] [\" ' `]",
		"extends python\ncomments \"=begin\" \"=end\"":                                     " [=begin =end] [[( )] [[ ]] [{ }]] [\" ']",
	} {
		lx, err := lexer.Compile("a.lexls", []byte(source), lexer.WithResolver(resolve))
		if err != nil {
			t.Fatal(err)
		}
		g, _ := grammar.Load("a.lexls", []byte(source), resolve)
		found := Of(g, lx)
		if got := fmt.Sprintf("%s %s %s %s", found.LineComment, found.BlockComment, found.Brackets, found.Quotes); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", source, got, want)
		}
	}
}

func TestBadHeaderLines(t *testing.T) {
	for line, want := range map[string]string{
		`comments "a" "b" "c"`: "one mark or two",
		`brackets "("`:         "has no partner",
		`comments "a\n"`:       "cannot be a mark",
		`brackets "" ")"`:      "cannot be a mark",
		`comments`:             "a literal",
	} {
		if _, err := lexer.Compile("a.lexls", []byte(line+"\ncomments = \"x\"\nbrackets as operator = \"y\"")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}
}
