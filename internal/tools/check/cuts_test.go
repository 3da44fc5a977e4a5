package check

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/lexer"
)

func mustCompile(t *testing.T, source []byte) *lexer.Lexer {
	t.Helper()
	lx, err := lexer.Compile("g", source, lexer.WithResolver(testgrammar.Resolver))
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return lx
}

// describeTokens also reports whether the text is free of errors and of `never` pairs.
func describeTokens(lx *lexer.Lexer, text string, never map[[2]string]bool) (tokens []string, sound bool) {
	previous, sound := "", true
	for token := range lx.Tokens([]byte(text)) {
		tokens = append(tokens, fmt.Sprint(token.Kind, token.End, token.Invalid))
		sound = sound && !token.Invalid && !never[[2]string{previous, token.Kind}]
		previous = token.Kind
	}
	return tokens, sound
}

func allTexts(letters string, longest int) []string {
	texts := []string{""}
	for i := 0; len(texts[i]) < longest; i++ {
		for _, letter := range letters {
			texts = append(texts, texts[i]+string(letter))
		}
	}
	return texts
}

// expectSameTokens returns how many texts it could compare.
func expectSameTokens(t *testing.T, report *Report, cut Cut, texts []string) (compared int) {
	t.Helper()
	before, after := mustCompile(t, cut.Span.Source.Text), mustCompile(t, cut.Apply())
	for _, text := range texts {
		if want, sound := describeTokens(before, text, report.grammar.Never); sound {
			compared++
			if got, _ := describeTokens(after, text, nil); !slices.Equal(got, want) {
				t.Fatalf("%s\nThe cut %s changes the tokens of %q:\ngot  %s\nwant %s", cut.Apply(), cut.Replacement, text, got, want)
			}
		}
	}
	return compared
}

func TestASuggestedCutKeepsTokensAndBoundsLookahead(t *testing.T) {
	const never = "never integer before name ; " + modula2
	for _, c := range []struct{ source, letters, want string }{
		{never + `hex = /[0-9]/ (/[0-9]/ | /[A-F]/)* "H"`, "1AHG ", `/[0-9]/ !`},
		{never + `hex = /[0-9][0-9A-F]*H/`, "1AHG ", `/[0-9]/ ! /[0-9A-F]*H/`},
		{never + `let h = /[0-9][0-9A-F]*H/ ; hex = h`, "1AHG ", `/[0-9]/ ! /[0-9A-F]*H/`},
		// After "1." the scanner has to back up, so the cut cannot follow the first digit.
		{never + `real = /[0-9]+\.[0-9]/ ; dot = "." ; hex = /[0-9][0-9A-F]*H/`, "1AH. ", `/[0-9]/ (/[0-9]/ | /[A-F]/ !)* /H/`},
		{never + `real = /[0-9]+\.[0-9]/ ; dot = "." ; hex = /[0-9]/ (/[0-9]/ | /[A-F]/)* "H"`, "1AH. ", `/[A-F]/ !`},
		{never + `real = /[0-9]+\.[0-9]/ ; dot = "." ; hex = /[0-9]([0-9]|[A-F])*H/`, "1AH. ", `/[0-9]/ (/[0-9]/ | /[A-F]/ !)* /H/`},
		{`name = "a" ; space = "\n" ; string = "'" (/[^'\n]/ | "''")* "'"`, "'a\n", `"'" !`},
		{`name = "a" ; space = "\n" ; string = /'([^'\n]|'')*'/`, "'a\n", `/'([^'\n]|'')*'/ !`},
		{`never minus before minus ; minus = "-" ; name = /[a\n]/ ; comment = "--" until "\n"`, "-a\n", `"--" !`},
		{`never op before op ; op = /[*\/]/ ; name = "a" ; comment = "/*" until "*/"`, "/*a", `"/*" !`},
	} {
		report := mustCheck(t, c.source)
		if len(report.Cuts) != 1 || report.Cuts[0].Replacement != c.want {
			t.Errorf("%s: want the cut %s, got\n%s", c.source, c.want, report.Text())
			continue
		}
		if after := mustCheck(t, string(report.Cuts[0].Apply())); report.Modes[0].Lookahead != nil || after.Modes[0].Lookahead == nil || len(after.Diagnostics) > 0 {
			t.Errorf("%s: with the cut:\n%s", c.source, after.Text())
		}
		if compared := expectSameTokens(t, report, report.Cuts[0], allTexts(c.letters, 10-len(c.letters))); compared < 100 {
			t.Errorf("%s: only %d texts have no error", c.source, compared)
		}
	}
}

func TestNoCutIsSuggestedWhereBackingUpIsNeeded(t *testing.T) {
	for _, source := range []string{
		modula2 + `hex = /[0-9][0-9A-F]*H/`,
		`never integer before name ; keyword = "DO" ; ` + modula2 + `hex = /[0-9][0-9A-F]*H/`,
		`a = "abc" ; b = /(abc)*d/`,
		`op = /[*\/]/ ; name = "a" ; comment = "/*" until "*/"`,
		`a = "a" -> push m ; b = /ax*y/ ; mode m { x = /x+/ -> pop }`,
		`a = "a" ; b = /ax*y/ ; else -> switch m ; mode m { x = "x" }`,
		`a = "a" ; include shared ; c = "c" -> push m ; mode shared { b = /ax*y/ } ; mode m { include shared ; x = /[ax]/ -> pop }`,
	} {
		if report := mustCheck(t, source); len(report.Cuts) > 0 || report.Modes[0].Lookahead != nil {
			t.Errorf("%s\n%s", source, report.Text())
		}
	}
}

func TestNoCutIsSuggestedForASearchThatCannotFail(t *testing.T) {
	for _, source := range []string{
		`open = "{" ; comment = "{-" until ("-}" | eof)`,
		`minus = "-" ; comment = "--" until eol`,
		`minus = "-" ; comment = "--" /[^;]*/ (";" | eof)`,
		`never op before op ; op = /[*\/]/ ; comment = "/*" until ("*/" | eof)`,
	} {
		if report := mustCheck(t, source); len(report.Diagnostics) > 0 {
			t.Errorf("%s\n%s", source, report.Text())
		}
	}
}

// loopyGrammar makes a few short rules, of which some loop after a prefix that others match.
func loopyGrammar(r *rand.Rand) string {
	one := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	piece := func() string { return one("a", "b", "c", "ab", "[ab]", "[bc]", "(a|bc)") }
	source := "never " + one("x", "y", "x | y") + " before " + one("x", "y", "x | y") + "\n"
	for _, kind := range []string{"x", "y", one("x", "y", "z")} {
		source += kind + " = /" + piece() + one("", "", "+") + "/" + one("", "", "", ` followed by "b"`, ` not after x`) + "\n"
	}
	return source + "z = /" + piece() + one("", piece()) + "(" + piece() + ")*" + piece() + "/\n"
}

// Whatever check says of a random grammar, the lexer has to bear out.
func TestAdviceOnRandomGrammars(t *testing.T) {
	texts, cuts, shadows := allTexts("abc", 6), 0, 0
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		source := []byte(loopyGrammar(r))
		if seed%3 == 0 {
			source = []byte(testgrammar.Random(r) + "never keyword before keyword | string | blank\n")
		}
		report := Grammar("g", source, testgrammar.Resolver)
		texts := slices.Clip(texts)
		for range 50 {
			texts = append(texts, string(testgrammar.Text(r, 1+r.IntN(12))))
		}
		for _, cut := range report.Cuts {
			cuts++
			expectSameTokens(t, report, cut, texts)
		}
		shadows += expectShadowedRulesToMakeNoTokens(t, report, source, texts[len(texts)-200:])
	}
	if cuts < 10 || shadows < 10 {
		t.Errorf("only %d cuts and %d shadowed rules were tried", cuts, shadows)
	}
}

func expectShadowedRulesToMakeNoTokens(t *testing.T, report *Report, source []byte, texts []string) int {
	shadowed := map[int]bool{}
	for _, d := range report.Diagnostics {
		if line, _ := d.Span.Position(); d.Severity == syntax.Warning && (strings.Contains(d.Message, "shadowed") || strings.Contains(d.Message, "never match")) {
			shadowed[line] = true
		}
	}
	lx := mustCompile(t, source)
	for _, text := range texts {
		for token := range lx.Tokens([]byte(text)) {
			if token.RuleFile == "g" && shadowed[token.RuleLine] {
				t.Fatalf("%s\nThe rule on line %d is said to be shadowed, but makes a token of %q", source, token.RuleLine, text)
			}
		}
	}
	return len(shadowed)
}
