package check

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// lines turns " ; " into line ends, so that a small grammar fits in a table's row.
func lines(source string) string { return strings.ReplaceAll(source, " ; ", "\n") }

func mustCheck(t *testing.T, source string) *Report {
	t.Helper()
	report := Grammar("g.lexls", []byte(lines(source)), resolveTestGrammar)
	if report.HasErrors() {
		t.Fatalf("%s\n%s", source, report.Text())
	}
	return report
}

const modula2 = `space = " " ; integer = /[0-9]+/ ; name = /[A-Z][A-Z0-9]*/ ; `

func TestFigures(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"Reps", `a = "abc" ; b = /(abc)*d/`, "8 states, lookahead unbounded, 3 tabulated"},
		{"Pascal's 10..20", `integer = /[0-9]+/ ; real = /[0-9]+\.[0-9]+/ ; range = ".."`, "6 states, lookahead 2, 0 tabulated"},
		{"Yang, figure 2", `a = /(ac(abbc)*abc)+/ ; b = /ac(abbc)*(abcac(abbc)*)*/`, "6 states, lookahead 4, 0 tabulated"},
		{"Modula-2", modula2 + `hex = /[0-9][0-9A-F]*H/`, "6 states, lookahead unbounded, 1 tabulated"},
		{"Modula-2 with Yang's cut", modula2 + `hex = /[0-9]/ (/[0-9]/ | /[A-F]/ !)* "H"`, "6 states, lookahead 1, 0 tabulated"},
		{"a condition reads further", `a = "a" followed by "bcd" ; b = /b+/`, "3 states, lookahead 3, 0 tabulated"},
		{"the DFA reads further", `a = "a" followed by "b" ; b = "abcde"`, "6 states, lookahead 4, 0 tabulated"},
		{"an unbounded condition", `a = "a" followed by " "* "("`, "2 states, lookahead unbounded, 0 tabulated"},
		{"a huge condition", `a = "a" followed by /(a|b)*a(a|b){24}c/`, "2 states, lookahead unknown (a condition is past the DFA budget), 0 tabulated"},
		{"a huge mode", "a = " + exponential, "past the DFA budget, so it has no figures"},
		{"a delimiter", `a = "<" (tag: "xy"+) | ">" $tag`, "7 states, lookahead 2, 0 tabulated (for a sample delimiter)"},
	} {
		if got := mustCheck(t, c.source).Modes[0].Summary(); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestExamplesAreShortest(t *testing.T) {
	for source, want := range map[string]string{
		`a = "abc" ; b = /(abc)*d/`:                                     `"abc" "a" "bca" a [b]`,
		`a = "x" | "yyy" ; b = /xzzzzzq*;/ ; c = /yyy-+;/ ; d = /y-+!/`: `"yyy" "" "-" a [c]`,
		`a = "-" ; b = /--[a-z]*;/ ; c = /--[a-z]*!/`:                   `"-" "-" "a" a [b c]`,
		`a = "f" followed by "<" " "* "("`:                              `"f" "<" " " a []`,
	} {
		e, rivals := mustCheck(t, source).Modes[0].Example, []string{}
		for _, rival := range e.Rivals {
			rivals = append(rivals, rival.Kind)
		}
		if got := fmt.Sprintf("%q %q %q %s %s", e.Token, e.Lead, e.Loop, e.Rule.Kind, rivals); got != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
}

var quotedName = regexp.MustCompile("`([^`]+)`")

// expectWarnings compares the names that the warnings with these words hold, as in "b a, c a".
func expectWarnings(t *testing.T, words string, cases map[string]string) {
	t.Helper()
	for source, want := range cases {
		var warnings []string
		for _, d := range mustCheck(t, source).Diagnostics {
			if d.Severity == syntax.Warning && strings.Contains(d.Message, words) {
				names := quotedName.FindAllString(d.Message, -1)
				warnings = append(warnings, strings.ReplaceAll(strings.Join(names, " "), "`", ""))
			}
		}
		if got := strings.Join(warnings, ", "); got != want {
			t.Errorf("%s\ngot  %q\nwant %q", source, got, want)
		}
	}
}

func TestShadows(t *testing.T) {
	expectWarnings(t, "shadowed", map[string]string{
		`a = /[a-z]+/ ; b = "if"`:        "b a",
		`b = "if" ; a = /[a-z]+/`:        "",
		`a = /[a-z]+/ ; b = "if" | "IF"`: "",
		`a = "x" ; b = "y" ; c = /[xy]/`: "c a b",

		`a = "x" followed by "(" ; b = "x"`:                                  "",
		`a = "x" ; b = "x" followed by "("`:                                  "b a",
		`a = "x" followed by /[(<]/ ; b = "x" followed by "(("`:              "b a",
		`a = "x" followed by "((" ; b = "x" followed by "("`:                 "",
		`a = "x" followed by "(" ; b = "x" not followed by "(" ; c = "x"`:    "c a b",
		`a = "x" followed by /(?s:.)/ ; b = "x"`:                             "",
		`a = "x" followed by /(?s:.)/ | eof ; b = "x"`:                       "b a",
		`a = "x" not followed by "(" ; b = "x" not followed by /[(<]/`:       "b a",
		`a = "x" after b ; b = "x"`:                                          "",
		`a = "x" after b ; b = "x" not after b ; c = "x"`:                    "c a b",
		`a = "x" after a | c ; b = "x" after c ; c = "y"`:                    "b a",
		`a = ^ "x" ; b = "x"`:                                                "",
		`a = "x" ; b = ^ "x"`:                                                "b a",
		`a = "x" ; b = "x" eof`:                                              "b a",
		`a = "x" eof ; b = "x"`:                                              "",
		`a = "<>" ; b = "<" ! ">"`:                                           "", // it makes the invalid token
		`include m ; b = "x" ; mode m { a = "x" }`:                           "b a",
		`b = "x" ; include m ; mode m { a = "x" }`:                           "",
		`c = "x" ; include m ; mode m { a = "x" ; b = "x" }`:                 "b a",
		`include m ; drop a ; mode m { a = "x" ; b = "x" }`:                  "",
		`extends base ; word = /[a-z]+/`:                                     "",
		`extends base ; a = "x" ; b = "x"`:                                   "b a",
		`o = "<" (t: /[a-z]+/) ; a = ">" /[a-z]*/ ; b = ">" $t`:              "b a",
		`o = "<" (t: /[a-z_]+/) ; a = ">" /[a-z]*/ ; b = ">" $t`:             "",
		`o = "<" (t: /[a-z]+/) ; a = ">" $t ; b = ">a"`:                      "",
		`o = "<" (t: /[a-z]+/) ; a = ">" followed by $t "." ; b = ">" ; `:    "",
		`o = "<" (t: " "+) ; a = ">" " "* ; b = ">" $t.width followed by $t`: "b a",
	})
}

func TestModesAndLets(t *testing.T) {
	expectWarnings(t, "never entered", map[string]string{
		`a = "a" ; mode m { a = "a" -> push m }`:                                   "m",
		`include m ; mode m { a = "a" -> push n } ; mode n { }`:                    "",
		`else -> switch m ; mode m { a = "a" }`:                                    "",
		`a = "a" -> queue m ; mode m { else -> pop }`:                              "",
		`extends base ; drop string`:                                               "",
		`include m ; drop b ; mode m { a = "a" ; b = "b" -> push n } ; mode n { }`: "n",
	})
	expectWarnings(t, "never left", map[string]string{
		`a = "a" -> push m ; mode m { a = "a" -> switch m }`:                                "m",
		`a = "a" -> push m ; mode m { a = "a" -> push n } ; mode n { else -> pop }`:         "m",
		`a = "a" -> push m ; mode m { a = "a" -> push n } ; mode n { else -> pop all }`:     "",
		`a = "a" -> push m ; mode m { a = "a" -> push n } ; mode n { a = "a" -> pop, pop }`: "",
		`a = "a" -> push m ; mode m { a = "a" -> switch n } ; mode n { a = "a" }`:           "n",
		`a = "a" -> push m ; mode m { include n } ; mode n { a = "a" -> pop }`:              "",
		`a = "a" -> queue m ; mode m { a = "a" }`:                                           "m",
		`a = "a" -> push main`:                     "main",
		`a = "a" -> switch m ; mode m { a = "a" }`: "",
		`a = "a" -> push m ; mode m { a = "a" -> pop all, switch n } ; mode n { a = "a" }`: "",
	})
	expectWarnings(t, "never used", map[string]string{
		`let x = "x" ; let y = x ; a = "a"`:           "y",
		`let x = "x" ; a = "a" followed by x`:         "",
		`let kinds = a | b ; a = "a" ; b = "b"`:       "kinds",
		`let k = a | b ; a = "a" ; b = "b" after k`:   "",
		`extends base ; let name = name | /[A-Z]+/`:   "",
		`let x = "x" ; a = "a" -> embed base up to x`: "",
	})
}

func TestDelimitersThatMakeSearchesRepeat(t *testing.T) {
	const open = `any = /(?s:.)/ ; open = "<" (tag: /[a-z]+/) ">" -> push m ; `
	const heredoc = `any = /(?s:.)/ ; open = "<<" (tag: /[a-z]+/) -> queue m ; `
	expectWarnings(t, "captures new delimiters", map[string]string{
		open + `mode m { a = /[^!]*/ "!" $tag -> pop ; else -> pop }`:       "a open",
		open + `mode m { a = /[^!]*/ "!" $tag -> pop ; b = ";" -> pop }`:    "a open",
		open + `mode m { a = /[^!]*/ "!" $tag -> pop }`:                     "", // no way out within the loop
		open + `mode m { a = "(" ! /[^!]*/ "!" $tag -> pop ; else -> pop }`: "",
		open + `mode m { a = until $tag -> pop ; else -> pop }`:             "",
		open + `mode m { a = /[^!>]*/ "!" $tag -> pop ; else -> pop }`:      "",
		open + `mode m { a = /[a-z]*/ "!" $tag -> pop ; else -> pop }`:      "",
		open + `mode m { a = /[^!]*/ "!" -> pop ; else -> pop }`:            "",

		heredoc + `mode m { a = ^ "\t"* $tag eol -> pop ; b = /[^\r\n]*/ ("\r" | "\n") }`: "",
		heredoc + `mode m { a = $tag eol -> pop ; b = /[^\r\n]*\n/ ; else -> pop }`:       "",
		heredoc + `mode m { a = $tag eol -> pop ; b = /[^\n]*\n/ }`:                       "b open",

		`open = (tag: /[a-z]+/) -> push m ; mode m { a = /[a-z]+/ ":" $tag ; else -> pop }`:                  "",
		`open = (q: /["']/) -> push m ; mode m { a = /[^!]*/ "!" $q ; else -> pop }`:                         "",
		`open = "\n" (indent: " "*) -> push m ; mode m { a = ("\n" " "*)* $indent.width "x" ; else -> pop }`: "",
		`open = ^ (f: "~"+) "\n" -> embed base up to ^ " "* $f "~"* eol`:                                     "",
		`open = "<" (tag: /[a-z]+/) ">" -> embed base up to /[^!]*/ "!" $tag`:                                "up to open",
	})
}

// at returns the grammar without its ‸, and where that stood.
func at(source string) (string, int) {
	source = lines(source)
	return strings.Replace(source, "‸", "", 1), strings.Index(source, "‸")
}

func TestDefinition(t *testing.T) {
	for source, want := range map[string]string{
		`let x = "x" ; a = ‸x`:                         "g.lexls:1:5",
		`let x = "x" ; a = x‸`:                         "g.lexls:1:5",
		`let x = "x" ; let y = "y" ; a = x|‸y`:         "g.lexls:2:5",
		`let ‸x = "x" ; a = x`:                         "g.lexls:1:5",
		`a = "a" -> push ‸m ; mode m { else -> pop }`:  "g.lexls:2:6",
		`include ‸m ; mode m { a = "a" }`:              "g.lexls:2:6",
		`a = "a" ; b = "b" after ‸a`:                   "g.lexls:1:1",
		`a = "<" (t: "a") ; b = ">" $‸t`:               "g.lexls:1:9",
		`extends base ; a = "@" ‸name`:                 "base.lexls:1:5",
		`extends base ; let name = "@" ‸name`:          "base.lexls:1:5",
		`let x = "x" ; broken = ) ; a = ‸x unknown`:    "g.lexls:1:5",
		`let x = "x" ; a = x "‸x"`:                     "",
		`extends base # base has a name at this by‸te`: "",
	} {
		text, offset := at(source)
		got := ""
		if span, ok := Grammar("g.lexls", []byte(text), resolveTestGrammar).Definition(offset); ok {
			line, column := span.Position()
			got = fmt.Sprintf("%s:%d:%d", span.Source.File, line, column)
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}

func TestHover(t *testing.T) {
	for source, want := range map[string]string{
		`‸int as number = /[0-9]+/ ; real = /[0-9]+\.[0-9]/`: "Kind `int`, class `number`.\n\nIn mode `main`: shortest match `\"1\"`, lookahead 2.",
		`a = "x" ; b = "‸x"`:                                 "Kind `b`, not highlighted.\n\nIn mode `main` it never wins.",
		`‸a = "-" ; b = /-_*;/`: "Kind `a`, not highlighted.\n\nIn mode `main`: shortest match `\"-\"`, lookahead unbounded.\n\n" +
			"`a` (line 1) matches `\"-\"`, but any number of `\"_\"` after it may still become `b` (line 2).",
		`‸a = "x" followed by "yz"`:                       "Kind `a`, not highlighted.\n\nIn mode `main`: shortest match `\"x\"`, lookahead 2.",
		`‸a = ` + exponential:                             "Kind `a`, not highlighted.\n\nIn mode `main`: past the DFA budget, so it has no figures.",
		`a = "a" -> push ‸m ; mode m { a = "ab" -> pop }`: "Mode `m`: 3 states, lookahead 0, 0 tabulated.",
		`let x = "x" ;   | "y" ; a = ‸x`:                  "```lexls\nlet x = \"x\"\n  | \"y\"\n```",
		`a = "a" ; ‸ ; b = "b"`:                           "",

		"‸_a_ = \"`<b>[x](y)\\n\\x1b\"":              "Kind `_a_`, not highlighted.\n\nIn mode `main`: shortest match `` \"`<b>[x](y)\\n\\x1b\" ``, lookahead 0.",
		"let x = words { ; ``` ; <b>\x1b } ; a = ‸x": "````lexls\nlet x = words {\n```\n<b>\ufffd }\n````",
	} {
		text, offset := at(source)
		got, span, ok := Grammar("g.lexls", []byte(text), nil).Hover(offset)
		if got != want || ok != (want != "") || ok && (offset < span.Start || span.End < offset) {
			t.Errorf("%s: at %d to %d\ngot  %q\nwant %q", source, span.Start, span.End, got, want)
		}
	}
}

func TestJSON(t *testing.T) {
	for source, want := range map[string]string{
		`a = "a" ; b = "abc"`: `{"modes":[{"name":"main","states":4,"lookahead":2,"tabulated":0,"status":"analysed"}],"diagnostics":[]}`,
		`a = "a" ; b = /a-*b/ ; c = "-"`: `{"modes":[{"name":"main","states":5,"lookahead":null,"tabulated":1,"status":"analysed","example":` +
			`{"token":"a","lead":"","loop":"-","rule":{"kind":"a","line":1},"rivals":[{"kind":"b","line":2}]}}],"diagnostics":[]}`,
		`a = ` + exponential: `{"modes":[{"name":"main","states":0,"lookahead":null,"tabulated":0,"status":"lazy"}],"diagnostics":[]}`,
		`é = "é" eoi`: `{"modes":[],"diagnostics":[{"file":"g","line":1,"column":9,"severity":"error",` +
			"\"message\":\"unknown name `eoi`\",\"remedy\":\"did you mean `eof`?\"}]}",
	} {
		if got := Grammar("g", []byte(lines(source)), nil).JSON(); got != want+"\n" {
			t.Errorf("%s\ngot  %swant %s", source, got, want)
		}
	}
}

func FuzzCheck(f *testing.F) {
	for _, source := range goldenInputs(f) {
		f.Add([]byte(source), uint16(len(source)/2))
	}
	f.Fuzz(func(t *testing.T, source []byte, offset uint16) {
		report := Grammar("g", source, resolveTestGrammar)
		if text := report.Text() + report.JSON(); strings.ContainsAny(text, "\x1b\r\x00") {
			t.Errorf("a control character in %q", text)
		}
		report.Definition(int(offset))
		report.Hover(int(offset))
		if slices.ContainsFunc(report.Diagnostics, func(d syntax.Diagnostic) bool { return d.Remedy == "" }) {
			t.Errorf("a diagnostic has no remedy:\n%s", report.Text())
		}
		for _, cut := range report.Cuts {
			if after := Grammar("g", cut.Apply(), resolveTestGrammar); after.HasErrors() {
				t.Errorf("the cut %q breaks the grammar:\n%s", cut.Replacement, after.Text())
			}
		}
	})
}
