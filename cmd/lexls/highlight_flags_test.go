package main

import (
	"strings"
	"testing"
)

func TestHighlightFlags(t *testing.T) {
	inProject(t)
	t.Setenv("COLORTERM", "truecolor")
	t.Setenv("COLORFGBG", "")
	writeFile(t, "mine", `{"tokenColors": [{"scope": "keyword", "settings": {"foreground": "#d70001"}}]}`)
	const text, colored = "let\n1\nx\n", "--color always -r 1 "
	for flags, want := range map[string]string{
		"-n":                             "   1  let\n   2  1\n   3  x\n",
		"-n --lines 2":                   "   2  1\n",
		"--lines 2:":                     "1\nx\n",
		"--lines :2":                     "let\n1\n",
		"--lines 2:+1":                   "1\nx\n",
		"--lines 2:+0":                   "1\n",
		"--lines 3:+9223372036854775807": "x\n",
		"--lines 3:9":                    "x\n",
		"--lines 7:9":                    "",
		colored:                          "~[38;5;133mlet~[0m\n",
		colored + "--color-depth 16":     "~[35mlet~[0m\n",
		colored + "--theme mine":         "~[38;2;215;0;1mlet~[0m\n",
		colored + "--theme mine --color-depth 256": "~[38;5;160mlet~[0m\n",
		colored + "--theme ember":                  "~[38;2;242;144;107mlet~[0m\n",
		"-r 1 --format fragment":                   `<pre class="lexls"><code class="language-calc"><span class="keyword">let</span>` + "\n</code></pre>\n",
		"-r 1 --format fragment --markup inline":   `<pre><code class="language-calc"><span style="color: #af5faf">let</span>` + "\n</code></pre>\n",
		"-r 1 --format fragment --markup pygments": `<pre class="highlight chroma"><code class="language-calc"><span class="k">let</span>` + "\n</code></pre>\n",
	} {
		o := invoke(text, strings.Fields("highlight -l calc - "+flags)...)
		if got := strings.ReplaceAll(o.stdout, "\x1b", "~"); got != want || o.stderr != "" {
			t.Errorf("%s: got %q and %q, want %q", flags, got, o.stderr, want)
		}
	}
	invoke("", "highlight", "--format", "css", "--theme", "mine").expect(t, 0, "color: #d70001", "")
	invoke("", "highlight", "--format", "html", "-n", "a.calc").expect(t, 0, ".lexls .lexls-number {", "")
}

func TestBadHighlightFlags(t *testing.T) {
	inProject(t)
	writeFile(t, "broken.json", "{\n,")
	writeFile(t, "folder/a", "")
	for flags, want := range map[string]string{
		"--lines 0:3": "counted from 1", "--lines 1-3": "must be like 10:20", "--lines=": "must be like", "--lines 3:2": "ends before it starts",
		"--lines +2": "must be like", "--lines 1:+": "must be like", "-r 1 -r 3": "takes one range", "--theme folder": "or a file",
		"--theme drak": "must be auto, dark, light, ansi, ", "--format css": `unexpected argument "a.calc"`,
	} {
		invoke("", strings.Fields("highlight a.calc "+flags)...).expect(t, 2, "", want)
	}
	invoke("", "highlight", "a.calc", "--theme", "missing.json").expect(t, 1, "", "lexls: missing.json: ")
	invoke("", "highlight", "a.calc", "--theme", "broken.json").expect(t, 1, "", "lexls: broken.json: line 2: not JSON")
}

func TestPlainFallback(t *testing.T) {
	inProject(t)
	writeFile(t, "notes.unknown", "let \x1b[2J")
	flags := strings.Fields("highlight --plain-fallback --color always --theme ansi")
	invoke("", append(flags, "notes.unknown", "a.calc")...).expect(t, 0, "let \x1b[1;4;31m\\x1b\x1b[0m[2J\n\x1b[35mlet", "")
	invoke("", append(flags, "missing.unknown")...).expect(t, 1, "", "missing.unknown")
	invoke("", append(flags, "notes.unknown", "-l", "klingon")...).expect(t, 1, "", "unknown language")
}

func TestColorCodes(t *testing.T) {
	inProject(t)
	const text = "\x1b[1m#!/bin/calc\x1b[m\nl\x1b[42met\x1b[0m\n"
	flags := strings.Fields("highlight --color-codes --theme ansi -r 2 -")
	invoke(text, append(flags, "--color", "always")...).expect(t, 0, "\x1b[35ml\x1b[0m\x1b[35;42met\x1b[0m\n", "")
	invoke(text, flags...).expect(t, 0, "let\n", "")
	invoke(text, "highlight", "-l", "calc", "-").expect(t, 0, `l\x1b[42met`, "")
}

func TestThemeForBackground(t *testing.T) {
	for value, want := range map[string]string{"": "auto", "15;0": "dark", "0;default;15": "light", "7;default": "auto", "0;10": "auto"} {
		if got := themeForBackground(value); got != want {
			t.Errorf("%q: got %s, want %s", value, got, want)
		}
	}
}

func TestHeadingsOnAScreen(t *testing.T) {
	var out strings.Builder
	s := &screen{to: &out, heading: "==> %s <==\n", finalLine: true}
	for _, file := range [][2]string{{"a\n\x1b", "x\r"}, {"b", "\ny"}, {"c", "z"}} {
		s.write(file[0], nil, strings.NewReader(file[1]))
	}
	s.end()
	if want := "==> a\\x0a\\x1b <==\nx\n\n==> b <==\n\ny\n\n==> c <==\nz\n"; out.String() != want {
		t.Errorf("got %q", &out)
	}
}
