package printable

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode"
)

func TestStandIns(t *testing.T) {
	for _, c := range []struct{ in, line, text string }{
		{"plain é 世 😀 \ufffd", "plain é 世 😀 \ufffd", "plain é 世 😀 \ufffd"},
		{"a\tb\nc\rd", `a\x09b\x0ac\x0dd`, "a\tb\nc\\x0dd"},
		{"\x1b]0;title\a\x00\x7f", `\x1b]0;title\x07\x00\x7f`, `\x1b]0;title\x07\x00\x7f`},
		{"\u009b2J \x9b2J", `\u009b2J \x9b2J`, `\u009b2J \x9b2J`},
		{"\u202eevil\u2069", `\u202eevil\u2069`, `\u202eevil\u2069`},
		{"caf\xe9 \xe4\xb8", `caf\xe9 \xe4\xb8`, `caf\xe9 \xe4\xb8`},
	} {
		if line, text := Line(c.in), Text(c.in); line != c.line || text != c.text {
			t.Errorf("%q: Line = %q, Text = %q; want %q and %q", c.in, line, text, c.line, c.text)
		}
	}
}

func TestNoControlSurvives(t *testing.T) {
	var all strings.Builder
	for r := range rune(0x3000) {
		all.WriteRune(r)
	}
	if strings.ContainsFunc(Line(all.String()), unicode.IsControl) {
		t.Error("Line let a control character through")
	}
	encoded, _ := json.Marshal(all.String())
	safe := JSON(encoded)
	if strings.ContainsFunc(safe, unicode.IsControl) {
		t.Error("JSON let a control character through")
	}
	var decoded string
	if err := json.Unmarshal([]byte(safe), &decoded); err != nil || decoded != all.String() {
		t.Errorf("JSON changed the value (error: %v)", err)
	}
}
