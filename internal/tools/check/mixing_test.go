package check

import (
	"strings"
	"testing"
)

func TestFiguresOfMixedLanguages(t *testing.T) {
	for source, want := range map[string]string{
		`a = "a" followed by "b" not followed by "bcd"`:    "2 states, lookahead 3, 0 tabulated",
		`a = "a" followed by " " not followed by " "* "("`: "2 states, lookahead unbounded, 0 tabulated",
		`prefer a = "a" ; b = /a+b/`:                       "2 states, lookahead 0, 0 tabulated",
		`a = (b = "x") (c = "y"+)`:                         "3 states, lookahead 1, 0 tabulated",
		`a = "{{{"`:                                        "4 states, lookahead 0, 0 tabulated",
		`a = "{{{" ; else -> take text`:                    "4 states, lookahead 3, 0 tabulated",
		`a = "{{{" ; else -> embed base`:                   "4 states, lookahead 3, 0 tabulated",
		`a = /<a*>/ ; else -> take text`:                   "3 states, lookahead unbounded, 1 tabulated",
		`a = "<" ! /a*>/ ; else -> take text`:              "3 states, lookahead 1, 0 tabulated",
		`else -> take text`:                                "1 state, lookahead 0, 0 tabulated",
	} {
		if got := mustCheck(t, source).Modes[0].Summary(); got != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
	const want = "`text` (line 2) matches \"a\", but \"<\" and any number of \"a\" after it may still become `tag` (line 1)"
	if got := mustCheck(t, `tag = /<a*>/ ; else -> take text`).Modes[0].Example.String(); got != want {
		t.Errorf("got %s", got)
	}
}

func TestShadowsOfMixedLanguages(t *testing.T) {
	expectWarnings(t, "shadowed", map[string]string{
		`a = "x" followed by "(" not followed by "()" ; b = "x" followed by "("`:            "",
		`a = "x" followed by "(" not followed by "()" ; b = "x" followed by "(("`:           "b a",
		`a = "x" followed by "(" ; b = "x" followed by /[(<]/ not followed by "<"`:          "b a",
		`a = "x" followed by "(" ; b = "x" followed by /[(<]/ not followed by "<<"`:         "",
		`o = "<" (t: /[a-z]+/) ; a = ">" not followed by "." followed by $t "!" ; b = ">a"`: "",

		`a = /[a-z]+/ ; prefer b = "if"`:                               "",
		`a = "if" ; prefer b = /[a-z]+/`:                               "a b",
		`a = "<<" ; prefer b = "<"`:                                    "a b",
		`a = "<" ; prefer b = "<<"`:                                    "",
		`prefer a = "<<" ; prefer b = "<"`:                             "",
		`prefer a = "<" ; prefer b = "<"`:                              "b a",
		`a = "<<" ; prefer b = "<" after a`:                            "",
		`extends eager ; a = "@@"`:                                     "a at eager.lexls",
		`o = "<" (t: /[a-z]+/) ; a = ">a" ; prefer b = ">" $t`:         "",
		`o = "<" (t: /[a-z]+/) ; a = ">" /[a-z]*/ ; prefer b = ">" $t`: "",

		`a = "x" ; include m ; drop b "y" ; mode m { b = "x" | "y" }`: "",
		`a = (k = "x") "y" ; b = "xy"`:                                "b a",
	})
	expectWarnings(t, "all its conditions", map[string]string{
		`a = "x" followed by "(" followed by "["`:      "a",
		`a = "x" followed by "((" not followed by "("`: "a",
		`a = "x" followed by "(" not followed by "(("`: "",
	})
	expectWarnings(t, "outrun", map[string]string{"extends quotes ; prefer a = \"`\"": ""})
}

func TestALibraryOffersAllThatItDefines(t *testing.T) {
	const source = `let x = "x" ; a = (t: "a") ; mode m { a = "a" -> stand for "x" }`
	if report := mustCheck(t, "library ; "+source); len(report.Diagnostics) > 0 {
		t.Error(report.Text())
	}
	if report := mustCheck(t, source); len(report.Diagnostics) != 4 {
		t.Error(report.Text())
	}
	expectWarnings(t, "shadowed", map[string]string{`library ; mode m { a = "a" ; b = "a" }`: "b a"})
}

func TestStatementsWithNoEffect(t *testing.T) {
	for source, want := range map[string]string{
		`use notes ; a = "a"`:       "notes",
		`use notes ; include notes`: "",
		`use notes ; a = mark`:      "",

		`extends quotes ; drop comment "//" "--"`:                 `"--"`,
		`extends quotes ; drop comment | raw "/*"`:                "",
		`extends quotes ; drop string "//"`:                       `"//"`,
		`a = "a" ; drop a "a"`:                                    `"a"`,
		`include m ; drop a "a" ; mode m { a = /a|b/ ; b = "c" }`: "",

		`host base ; a = "a"`:                                       "base",
		`host base ; else -> embed host`:                            "",
		`a = "a" -> stand for "x", embed base up to "b"`:            `stand for "x"`,
		`a = "a" -> stand for "x" ; else -> embed base`:             "",
		`a = "a" -> push m ; mode m { else -> take text }`:          "m",
		`a = (t: "a") ; else -> embed $t`:                           "",
		`a = (t: "a") -> embed base balanced to $t up to "b"`:       "",
		`a = (t: "a") ; b = "b" not followed by "c" followed by $t`: "",
		`a = (t: "a") not followed by "c" followed by $t`:           "$t",
		`a = (b as string.escpae = "a")`:                            "string.escpae",
		`else -> take b as string.escpae`:                           "string.escpae",
	} {
		var places []string
		for _, d := range mustCheck(t, source).Diagnostics {
			places = append(places, d.Span.Text())
		}
		if got := strings.Join(places, ", "); got != want {
			t.Errorf("%s: warnings at %q, want %q", source, got, want)
		}
	}
}

func TestDelimitersOfMixedLanguages(t *testing.T) {
	const open = `any = /(?s:.)/ ; open = "<" (tag: /[a-z]+/) ">" -> `
	expectWarnings(t, "captures new delimiters", map[string]string{
		open + `push m ; mode m { a = /[^!]*/ "!" $tag -> pop ; else -> take text }`:                        "",
		open + `push m ; mode m { a = "a" not followed by "b" followed by /[^!]*/ "!" $tag ; else -> pop }`: "a open",
		open + `embed base balanced to /[^!]*/ "!" $tag up to "\n"`:                                         "balanced to open",
	})
}

func TestCutsOfMixedLanguages(t *testing.T) {
	const comment = `never op before op ; name = "a" ; `
	for source, want := range map[string]string{
		comment + `op = /[*\/]/ ; comment = (open = "/*") until "*/"`:            `"/*" !`,
		comment + `op = (sign = /[*\/]/) ; comment = "/*" until "*/"`:            "",
		comment + `op = /[*\/]/ ; prefer comment = "/*" until "*/"`:              "",
		comment + `op = /[*\/]/ ; comment = "/*" until "*/" ; else -> take text`: "",
	} {
		got := ""
		for _, cut := range mustCheck(t, source).Cuts {
			got += cut.Replacement
		}
		if got != want {
			t.Errorf("%s: got the cut %q, want %q", source, got, want)
		}
	}
}

func TestHoverOfMixedLanguages(t *testing.T) {
	for source, want := range map[string]string{
		`a = "x" (‸b as string = "y")`:                   "Kind `b`, class `string`.",
		`else -> take ‸string`:                           "Kind `string`, class `string`.",
		`‸a = "x" followed by "y" not followed by "yzz"`: "Kind `a`, not highlighted.\n\nIn mode `main`: shortest match `\"x\"`, lookahead 3.",
	} {
		text, offset := at(source)
		if got, _, _ := Grammar("g.lexls", []byte(text), nil).Hover(offset); got != want {
			t.Errorf("%s\ngot  %q\nwant %q", source, got, want)
		}
	}
}
