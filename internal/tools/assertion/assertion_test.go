package assertion

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/lexer"
)

const toy = `language toy
space = /[ \t\r\n]+/
keyword = "if"
name = /\pL+/
number = /[0-9]+/
string as property = "key"  ":"
comment as comment.documentation.strong = "/*" ! until "*/"
string = "\"" -> push text
mode text {
  string = /[^"\\]+/
  escape as string.escape = /\\./
  string = "\"" -> pop
}
element as tag.declaration = "<a"
brace as punctuation = "{"
punctuation = ";"
`

func check(t testing.TB, sample string) []Failure {
	t.Helper()
	lx, err := lexer.Compile("toy.lexls", []byte(toy))
	if err != nil {
		t.Fatal(err)
	}
	return Parse([]byte(sample)).Check(lx, func(name, _ string) (string, []byte, bool) {
		return "toy.lexls", []byte(toy), name == "toy"
	})
}

func TestWhichLinesAreAssertions(t *testing.T) {
	for line, want := range map[string]string{
		"// ^^ a b":         "[3 4] a b",
		"#^ a":              "[1] a",
		"\t# <- a":          "[1] a",
		"#<- a":             "[0] a",
		"-- ^ ^^  a":        "[3 5 6] a",
		"/* ^ a.b */":       "[3] a.b",
		"<!-- ^ !a-->":      "[5] !a",
		"<!-- <- a -->":     "[0] a",
		"{/* ^ a_ */}":      "[4] a_",
		"(* ^ a *)":         "[3] a",
		"' ^ a":             "[2] a",
		"REM ^ a":           "[4] a",
		"\u00a0#\u00a0^ a":  "[3] a",
		"# ^\u00a0a":        "[2] a",
		"// ^^a":            "[3 4] a",
		"# ^^":              "[2 3] ",
		"x ^ y":             "",
		"  ^ mask":          "",
		") ^ mask":          "",
		"ch <- 1":           "",
		"// <-done":         "",
		"/^ +/":             "",
		`"^ x"`:             "",
		"# ^start anchors":  "",
		"# a comment ^ too": "",
		"":                  "",
	} {
		got := ""
		if a, ok := parseAssertion(line, ""); ok {
			got = fmt.Sprint(a.columns, " ", a.expects)
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", line, got, want)
		}
	}
}

func TestAssertionsAreNotLexed(t *testing.T) {
	s := Parse([]byte("dnl SYNTAX TEST \"m4\"\r\none\r\ndnl ^ a\r\n# ^ code\rdnl <- b\n\nlast"))
	if want := "one\r\n# ^ code\r\nlast"; string(s.Text) != want || s.Language != "m4" || len(s.assertions) != 2 {
		t.Errorf("got %q in %q with %d assertions", s.Text, s.Language, len(s.assertions))
	}
}

func TestExpectations(t *testing.T) {
	const code = `if é 12 "a\n" key: ? /* x`
	for assertion, want := range map[string]string{
		`# <- keyword !string -comment`:                       "",
		`#  ^ name none mode:main language:toy`:               "",
		`#    ^^ number`:                                      "",
		`#       ^^^^^ string - invalid comment`:              "",
		`#         ^^ string.escape .escape escape mode:text`: "",
		`#             ^^^^ property kind:string !string`:     "",
		`#                  ^ error invalid`:                  "",
		`#                    ^^^^^ comment.strong invalid`:   "",
		`#                    ^ comment.strong.documentation`: "",
		`#    ^^^ number`:                                     "1:8: expected number, found space",
		`#^ !keyword`:                                         "1:2: expected !keyword, found keyword",
		`#^ none`:                                             "1:2: expected none, found keyword",
		`#^ invalid`:                                          "1:2: expected invalid, found keyword",
		`#^ mode:text`:                                        "1:2: expected mode:text, found keyword",
		`#        ^ string.escape`:                            "1:10: expected string.escape, found string",
		`#         ^ string - comment .escape`:                "1:11: expected string - comment .escape, found string.escape",
		`#                    ^ !invalid`:                     "1:22: expected !invalid, found invalid comment.documentation.strong",
		`#                        ^^ comment`:                 "1:27: the assertion points past the end of the line",
		`#^ !strng`:                                           `1:2: the grammar has no class or kind "strng"`,
		`#^ !.escpe`:                                          `1:2: the grammar has no modifier "escpe"`,
		`#^ !mode:txt`:                                        `1:2: the grammar has no mode "txt"`,
		`#^ !language:css`:                                    `1:2: the grammar has no language "css"`,
		`#^ source.toy`:                                       `1:2: in "source.toy", "source" is not a standard token type`,
		`#^ scope:x`:                                          `1:2: in "scope:x", only kind, mode or language can stand before the colon`,
		`#^`:                                                  "1:2: the assertion expects nothing: name a class or a kind after it",
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			var got []string
			for _, f := range check(t, code+lineEnd+assertion+lineEnd) {
				got = append(got, fmt.Sprintf("%d:%d: %s", f.Line, f.Column, f.Message))
			}
			if strings.Join(got, "\n") != want {
				t.Errorf("%q with %q: got %q, want %q", assertion, lineEnd, got, want)
			}
		}
	}
}

func TestSamples(t *testing.T) {
	for sample, want := range map[string]string{
		"\"one\n#^^^ string\ntwo\" if\n# <- string\n#    ^^ keyword\n": "",
		"if\n#^ !escape\n":      "", // a kind that the sample never has
		"if\n":                  "the file has no assertion",
		"":                      "the file has no assertion",
		"# <- keyword\nif\n":    "the assertion has no line of code above it",
		"if\n\n# <- keyword\n":  "expected keyword, found space",
		"if\n#  ^ !keyword\n12": "the assertion points past the end",
	} {
		failures := check(t, sample)
		if want == "" && len(failures) > 0 || want != "" && (len(failures) != 1 || !strings.HasPrefix(failures[0].Message, want)) {
			t.Errorf("%q: got %+v, want %q", sample, failures, want)
		}
	}
}

func TestShorthands(t *testing.T) {
	for sample, want := range map[string]string{
		"<a\n#^ tag tag.declaration keyword keyword.tag .tag !punctuation.declaration\n": "",
		"if\n#^ !tag\n":      "",
		"if\n#^ tag\n":       "expected tag, found keyword",
		"if\n#^ !inserted\n": `the grammar has no modifier "inserted"`,

		// A kind of the same name keeps the bare word.
		" ;\n#^ punctuation none\n":          "",
		" {\n#^ !punctuation .punctuation\n": "",
	} {
		var got []string
		for _, failure := range check(t, sample) {
			got = append(got, failure.Message)
		}
		if strings.Join(got, "\n") != want {
			t.Errorf("%q: got %q, want %q", sample, got, want)
		}
	}
}

func TestRender(t *testing.T) {
	failures := check(t, "if\n# <- keyword\n\t世 \"\x1b\" 12\n# <- space\n#      ^^^ string\n")
	want := "a\\x1b.toy:3:8: expected string, found number\n" +
		" 3 | \t世 \"\\x1b\" 12\n" +
		"   | \t          ^^ asserted on line 5\n" +
		"   = \"12\" has kind number, class number, mode main\n" +
		"   = its rule is at toy.lexls:5\n"
	if len(failures) != 1 {
		t.Fatalf("got %+v", failures)
	}
	if got := failures[0].Render("a\x1b.toy"); got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
}

func TestFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, path := range []string{"d/a", "d/a~", "d/.a.swp", "d/.git/b", "d/sub/c", "empty/.keep"} {
		os.MkdirAll(filepath.Dir(path), 0o777)
		os.WriteFile(path, nil, 0o666)
	}
	got, err := Files([]string{"d", "d/a~", "missing"})
	if want := []string{filepath.FromSlash("d/a"), filepath.FromSlash("d/sub/c"), "d/a~", "missing"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	if _, err := Files([]string{"empty"}); err == nil {
		t.Error("a folder with no sample was accepted")
	}
}

func FuzzSample(f *testing.F) {
	f.Add("if \"a\\n\"\r\n#^ ^^ keyword - .escape kind:name\n\xff\n<!-- <- none -->")
	f.Add("# SYNTAX TEST \"toy\"\n\x1b\n#     ^ !")
	f.Fuzz(func(t *testing.T, sample string) {
		for _, failure := range check(t, sample) {
			if shown := failure.Render("f"); failure.Line < 1 || failure.Column < 1 || strings.ContainsAny(shown, "\x1b\r") {
				t.Errorf("bad failure %q", shown)
			}
		}
	})
}
