package grammars

import (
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
