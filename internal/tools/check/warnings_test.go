package check

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/syntax"
)

func TestUnreadCaptures(t *testing.T) {
	expectWarnings(t, "never read", map[string]string{
		`a = (keyword: "def") " " (function: /\w+/)`:    "keyword, function",
		`let x = (t: "a") ; a = x ; b = "b" x`:          "t",
		`a = (t: "a") ; b = "b" $t.width`:               "",
		`a = (t: "a") ; b = "b" followed by $t`:         "",
		`a = (t: "a") -> embed base up to $t`:           "",
		`a = (t: "a") -> embed $t up to "b"`:            "",
		`a = (t: "a") ; b = /[^$t]/`:                    "", // that has its own warning
		`extends base ; let name = (t: name) ; b = "b"`: "t",
	})
}

func TestReadsInTheCapturingRule(t *testing.T) {
	expectWarnings(t, "earlier token", map[string]string{
		`a = (d: /[|#]/) /[a-z]*/ $d`:                         "$d",
		`a = "q" (d: /[|#]/) until $d.mirror`:                 "$d",
		`a = (d: /[|#]/) followed by "x" $d`:                  "$d",
		`let o = (d: /[|#]/) ; let c = "x" $d ; a = o c`:      "$d",
		`let both = (d: /[|#]/) $d ; a = both ; b = "b" both`: "$d",
		`a = "\n" (d: $d.width " "*)`:                         "",
		`a = "\n" $d (d: " "*)`:                               "",
		`a = "<" (d: "a") | ">" $d`:                           "",
		`a = (d: "a") $e ; b = (e: "b") $d`:                   "",
		`a = (d: "a") -> embed base up to $d`:                 "",
	})
}

func TestCapturesInRegexes(t *testing.T) {
	const open = `a = (d: "|") ; b = "b" $d ; `
	expectWarnings(t, "in a regex", map[string]string{
		open + `c = /[^$d]+/`:               "$d",
		open + `c = /[^\\$d\n]+/`:           "$d",
		open + `c = /[^${d}]+/`:             "$d",
		open + `c = "c" followed by /[$d]/`: "$d",
		open + `c = /[^\$d]+/`:              "",
		open + `c = /[$d-z]+/`:              "",
		open + `c = /[$e]+/`:                "",
	})
}

func TestQueuesThatStartLate(t *testing.T) {
	const body = ` ; mode body { line = /.+/ eol -> pop }`
	const open = ` ; open = "<<" -> queue body` + body
	expectWarnings(t, "start late", map[string]string{
		`space = /\s+/` + open:                                "body space",
		`break = /\n+/` + open:                                "body break",
		`indent = "\n" " "*` + open:                           "body indent",
		`space = (/\s/ | /#.*/)+` + open:                      "body space",
		`space = /[ \t]+/ | eol` + open:                       "",
		`space = /[ \t]*\r?\n/` + open:                        "",
		`space = " " | "\\\n" " "* | eol` + open:              "",
		`comment = "(" until ")" ; space = /\s/` + open:       "",
		`extends here ; space = /\s+/`:                        "body space",
		`a = "(" -> push m ; mode m { space = /\s+/ }` + open: "",
		`space = /\s+/ ; a = "<" -> push m ; mode m { a = "a" -> pop, queue body }` + body:                "body space",
		`space = /\s+/ ; a = "<" -> queue body, push m ; mode m { a = "a" ; else -> pop }` + body:         "body space",
		`space = /\s+/ ; a = "<" -> queue body, push m ; mode m { a = "a" ; space = "\n" -> pop }` + body: "",
	})
}

func TestOutrunRules(t *testing.T) {
	const base = "extends quotes ; "
	expectWarnings(t, "outrun", map[string]string{
		base + "a = \"`\"":                     "a raw quotes.lexls",
		base + "a = \"`\" /[a-z]*/ after name": "a raw quotes.lexls",
		base + "a = \"`\" followed by \"x\"":   "a raw quotes.lexls",
		base + `a = "'"`:                       "a string quotes.lexls",
		base + `a = "//"`:                      "a comment quotes.lexls",
		base + `a = "/*!"`:                     "a comment quotes.lexls",

		base + "a = \"`\" ; drop raw":     "",
		base + "a = \"`\" | \"@\"":        "",
		base + "a = \"`\" until \"`\"":    "",
		base + `a = "/*sql*/"`:            "",
		base + `a = "//!" /.*/`:           "",
		base + `a = "//" followed by eol`: "",
		base + `a = "<"`:                  "",
		base + `a = "%"`:                  "",
		base + `a = "if"`:                 "",
		base + `a = "#" ; b = /#.+/`:      "",
	})
}

func TestRulesThatARunOfTextOutruns(t *testing.T) {
	expectWarnings(t, "wherever a word or a space follows", map[string]string{
		`extends prose ; a = "{{"`:                 "a text prose.lexls",
		`extends prose ; prefer a = "{{"`:          "",
		`extends prose ; a = "<%"`:                 "",
		`extends prose ; a = "{{" /[^<]*/`:         "",
		`extends prose ; a = "{{" followed by "<"`: "",
	})
}

func TestModifiersThatAreNearMisses(t *testing.T) {
	for modifier, want := range map[string]string{
		"escpae": "escape", "escaped": "escape", "Escape": "escape", "readOnly": "readonly", "read-only": "readonly", "atribute": "attribute",
		"tags": "tag", "lnik": "link", "documantaion": "documentation", "default_library": "defaultLibrary", "strung": "strong",
		"escape": "", "conflict": "", "static": "", "line": "", "tab": "", "content": "", "decoration": "", "x": "", "mine": "",
	} {
		got := ""
		for _, d := range mustCheck(t, `a as string.strong.`+modifier+` = "a"`).Diagnostics {
			got += strings.Trim(quotedName.FindString(d.Remedy), "`")
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", modifier, got, want)
		}
	}
}

func TestOnlyJSONListsInheritedModes(t *testing.T) {
	for source, want := range map[string]string{
		`extends base`:                                   "",
		`extends base ; a = "@"`:                         "main",
		`extends base ; drop keyword`:                    "main",
		`extends base ; mode text { a = "a" }`:           "text",
		`extends base ; a = "@" -> switch m ; mode m {}`: "main m",
	} {
		report := mustCheck(t, source)
		var shown []string
		for line := range strings.Lines(report.Text()) {
			if rest, ok := strings.CutPrefix(line, "mode "); ok {
				shown = append(shown, strings.Split(rest, ":")[0])
			}
		}
		if got := strings.Join(shown, " "); got != want {
			t.Errorf("%s: the text has the modes %q, want %q", source, got, want)
		}
		if json := report.JSON(); strings.Count(json, `"inherited":true`) != len(report.Modes)-len(shown) || strings.Count(json, `"name"`) != len(report.Modes) {
			t.Errorf("%s: %s", source, json)
		}
	}
}

func TestFrozenGrammarsHaveNoWarnings(t *testing.T) {
	paths, _ := filepath.Glob("../../../compatibility/testdata/*/*.lexls")
	if len(paths) == 0 {
		t.Fatal("no frozen grammars")
	}
	for _, path := range paths {
		resolve := func(name, _ string) (string, []byte, bool) {
			source, err := os.ReadFile(filepath.Join(filepath.Dir(path), name+".lexls"))
			return name + ".lexls", source, err == nil
		}
		file, source, _ := resolve(strings.TrimSuffix(filepath.Base(path), ".lexls"), "")
		for _, d := range Grammar(file, source, resolve).Diagnostics {
			if d.Severity != syntax.Hint {
				t.Error(d.Render())
			}
		}
	}
}
