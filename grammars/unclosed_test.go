package grammars

import (
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/lexer"
)

func countInvalid(lx *lexer.Lexer, text string) (n int) {
	for token := range lx.Tokens([]byte(text)) {
		if token.Invalid {
			n++
		}
	}
	return n
}

// A string is cut into pieces at its escapes. Wherever it breaks off, marked here by |, one piece
// has to be invalid, and the next line is code again.
func TestUnclosedStringsAreInvalid(t *testing.T) {
	const escapes = `a|\n|\\|b|\"|\t|`
	for language, samples := range map[string][]string{
		"c":          {`"` + escapes + `\12|\x1f|%|d|%-8.2lf|%%|"`},
		"cpp":        {`u8"` + escapes + `\u{e9}|%s|"`},
		"css":        {`"` + escapes + `"`, `'a|\'|\;|'`},
		"hcl":        {`"` + escapes + `$|%|\u00e9|"`},
		"groovy":     {`"` + escapes + `\$|"`, `'a|\'|'`},
		"haskell":    {`"` + escapes + `\12|\DEL|"`},
		"java":       {`"` + escapes + `\12|\u00e9|"`},
		"javascript": {`"` + escapes + `\x1f|\u{e9}|"`, `'a|\'|\0|'`},
		"lua":        {`"` + escapes + `\12|\u{e9}|"`, `'a|\'|'`},
		"protobuf":   {`"` + escapes + `\12|\x1f|"`, `'a|\'|'`},
		"python":     {`"` + escapes + `\x1f|\d|"`, `'a|\'|'`, `b"` + escapes + `"`, `f"` + escapes + `"`},
		"scala":      {`"` + escapes + `\u00e9|"`, `s"` + escapes + `"`},
		"toml":       {`"` + escapes + `\u00e9|"`},
	} {
		lx, err := Load(language)
		if err != nil {
			t.Fatal(err)
		}
		for _, sample := range samples {
			text := "x = "
			pieces := strings.Split(sample, "|")
			for _, piece := range pieces[:len(pieces)-1] {
				text += piece
				// In C, the second backslash of \\ joins the next line.
				if (language == "c" || language == "cpp") && piece == `\\` {
					continue
				}
				for _, rest := range []string{"", "\n", "\r\n", "\ny = \"z\"\n"} {
					if n := countInvalid(lx, text+rest); n != 1 {
						t.Errorf("%s: %q has %d invalid tokens, want 1", language, text+rest, n)
					}
				}
			}
			if text += pieces[len(pieces)-1]; countInvalid(lx, text) != 0 {
				t.Errorf("%s: %q has an invalid token", language, text)
			}
		}
	}
}

// A string of several lines is unclosed only at the end of the text.
func TestLongStringsMayEndALineWithAnEscape(t *testing.T) {
	for _, test := range []struct{ language, open, close string }{
		{"elixir", `"`, `"`},
		{"groovy", `"""`, `"""`},
		{"groovy", `'''`, `'''`},
		{"haskell", `"""`, `"""`},
		{"java", "\"\"\"\n", `"""`},
		{"javascript", "`", "`"},
		{"ocaml", `"`, `"`},
		{"php", `<?= "`, `"`},
		{"php", `<?= '`, `'`},
		{"python", `"""`, `"""`},
		{"python", `b"""`, `"""`},
		{"python", `f"""`, `"""`},
		{"rust", `"`, `"`},
		{"shell", `"`, `"`},
		{"shell", `$'`, `'`},
		{"sql", `E'`, `'`},
		{"toml", `"""`, `"""`},
	} {
		lx, err := Load(test.language)
		if err != nil {
			t.Fatal(err)
		}
		text := "x = " + test.open + `a\\` + "\n" + `\\`
		if countInvalid(lx, text+test.close) != 0 || countInvalid(lx, text) == 0 {
			t.Errorf("%s: %q should have an invalid token, but none once it is closed", test.language, text)
		}
	}
}

// A line such as `end` ends a string that shows no sign of closing. These all close.
func TestCodeInAStringIsAllString(t *testing.T) {
	for language, sample := range map[string]struct {
		code string
		ends []string
	}{
		"ruby": {"def a\nend\n", []string{
			`"`, `"*2`, `"==b`, `"=>1`, `"=~b`, `"!=b`, `"[0]`, `"<<b`, `"&.size`, `"&&b`, `"||b`, `"# why`, "\"\\\n\"b\"",
			`#{b.map { |c| c }.join("d")}"`, "#{b(\n\"c\")}\"",
		}},
		"perl": {"sub a { 1 }\n__END__\n", []string{`"`, `"x2`, `"=>1`, `"==1`, `"=~$b`, `"!~$b`, `"&&1`, `"||1`, `"?1:2`, `"# why`}},
	} {
		lx, err := Load(language)
		if err != nil {
			t.Fatal(err)
		}
		const start = "print(\"\n"
		for _, end := range sample.ends {
			for _, form := range [][]string{{}, {"\n", "\r\n"}, {`"`, "'"}} {
				if slices.Contains(form, "'") && strings.HasPrefix(end, "#{") {
					continue
				}
				respell := strings.NewReplacer(form...).Replace
				text := respell(start + sample.code + end + "\n);\n")
				for token := range lx.Tokens([]byte(text)) {
					isInside := token.End > len(respell(start)) && token.Start < len(respell(start+sample.code))
					if token.Invalid || isInside && token.Class != "string" {
						t.Errorf("%s: %q has %v", language, text, token)
					}
				}
			}
		}
	}
}
