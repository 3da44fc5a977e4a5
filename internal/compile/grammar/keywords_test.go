package grammar_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// In each grammar, @ stands for a name. All are in the syntax of the first release.
var namedThings = map[string]string{
	"a rule": `trivia space ; space = " " ; @ = "a" ; @ as string = "b" after @ ; c = "c" not after c | @ ; never @ before @ ; ` +
		`d = "d" -> push m ; mode m { include n ; drop @ ; else -> pop } ; mode n { @ = "a" ; e = "b" }`,
	"trivia": `trivia @ ; @ = " " ; a = "a" ; b = "b" after a`,
	"a let": `let @ = "a" ; let both = @ @ ; x = both ; y = ("b")@ | (@ "c") | ("c" | "d")@* ; z = " " followed by @ ; ` +
		`w = @ not followed by "b" @ -> embed @ up to @ @`,
	"a let at the start of a line": `let @ = "a" ; x = ("b" | ; @ "c" "d" ; )`,

	"a list of kinds": `let @ = a | b ; a = "a" ; b = "b" ; c = "c" after @`,
	"a mode": `include @ ; b = "b" -> push @ ; c = "c" -> push m ; d = "d" -> queue @ ; ` +
		`mode @ { a = "a" ; else -> pop } ; mode m { else -> switch @ }`,
	"a capture":  `x = "c" (@: /[ab]/) ; y = "d" $@ ; z = " " -> embed $@ up to $@`,
	"a language": `language @ ; extends @ ; x = "b" -> embed @ up to "c"`,
}

func TestNoKeywordIsReserved(t *testing.T) {
	const text = "aa ba bA cab dca d\na cb db a bac da ac cda"
	scan := func(template, name string) (tokens []string) {
		source := strings.NewReplacer(" ; ", "\n", "@", name).Replace(template)
		if h := syntax.ParseHeader([]byte(source)); h.Library || h.Host != "" || h.Uses != nil {
			t.Errorf("%s\nhas the header %+v", source, h)
		}
		resolve := func(wanted, _ string) (string, []byte, bool) { return "base", []byte(`other = "a"`), wanted == name }
		lx, err := lexer.Compile("g", []byte(source), lexer.WithResolver(resolve))
		if err != nil {
			t.Fatalf("%s\n%v", source, err)
		}
		for token := range lx.Tokens([]byte(text)) {
			kind := token.Kind
			if kind == name {
				kind = "@"
			}
			tokens = append(tokens, fmt.Sprintf("%s %s %d %t", kind, token.Class, token.End, token.Invalid))
		}
		return tokens
	}
	for thing, template := range namedThings {
		want := scan(template, "ordinary")
		for _, keyword := range strings.Fields(`
			use library host none prefer take or stand for balanced i text tag attribute punctuation constant inserted deleted
			comments brackets`) {
			if got := scan(template, keyword); !slices.Equal(got, want) {
				t.Errorf("%s called %s:\ngot  %q\nwant %q", thing, keyword, got, want)
			}
		}
	}
}
