package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	rightGrammar = `language json
space = /[ \n]+/
string = /"([^"\\\n]|\\.)*"/
number = /-?[0-9]+(\.[0-9]+)?/
keyword = "true" | "null"
punctuation = /[\[\]{},:]/
`
	document = "{\"a\": [\"b\\\"c\", -1.5, true,\n null]}\n"
)

func runWith(t *testing.T, grammar, text string, flags ...string) (string, error) {
	t.Helper()
	dir := t.TempDir()
	grammarFile, file := filepath.Join(dir, "json.lexls"), filepath.Join(dir, "x.json")
	if err := errors.Join(os.WriteFile(grammarFile, []byte(grammar), 0o644), os.WriteFile(file, []byte(text), 0o644)); err != nil {
		t.Fatal(err)
	}
	return runArguments(t, append([]string{"json", "-grammar", grammarFile, "-file", file}, flags...))
}

func runArguments(t *testing.T, arguments []string) (string, error) {
	t.Helper()
	o, chosen, err := parseArguments(arguments)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	err = run(&out, o, chosen)
	return out.String(), err
}

func TestRightGrammarPasses(t *testing.T) {
	if out, err := runWith(t, rightGrammar, document); err != nil || strings.Count(out, "100%") != 2 {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestWrongGrammarFails(t *testing.T) {
	for _, test := range []struct{ old, new, want string }{
		{`|\\.)*"/`, `|\\)*"/`, "expected string (string)"},
		{`/-?[0-9]+(\.[0-9]+)?/`, `/-?[0-9]+|\./`, "split into several tokens"},
		{"number =", "number as string =", "expected number (number): found string"},
		{"keyword =", "word =", "x.json:2:2\n     «null»]}"},
		{"punctuation =", "comment =", "expected gap (plain|operator): found comment"},
		{`{},:]`, `{},]`, "invalid error"},
	} {
		out, err := runWith(t, strings.Replace(rightGrammar, test.old, test.new, 1), document, "-diff")
		if !errors.Is(err, errShort) || !strings.Contains(out, test.want) {
			t.Errorf("with %s: %v, and want %q in\n%s", test.new, err, test.want, out)
		}
	}
}

func TestNothingComparedFails(t *testing.T) {
	if out, err := runWith(t, rightGrammar, "[1,", "-diff"); !errors.Is(err, errShort) || !strings.Contains(out, "oracle rejects") {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestTypingThatIsNotLocalFails(t *testing.T) {
	text := strings.Repeat(document, 30)
	if out, err := runWith(t, rightGrammar, text, "-typing"); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
	for what, grammar := range map[string]string{
		"quote":   strings.Replace(rightGrammar, `[^"\\\n]`, `[^"\\]`, 1),
		"bracket": strings.Replace(rightGrammar, "space =", "open = \"[\" -> push main\nclose = \"]\" -> pop\nspace =", 1),
	} {
		text := strings.ReplaceAll(text, `\"`, "")
		if out, err := runWith(t, grammar, text, "-typing"); !errors.Is(err, errShort) || !strings.Contains(err.Error(), "a typed "+what) {
			t.Errorf("%s: %v\n%s", what, err, out)
		}
	}
}

func TestPercentRoundsDown(t *testing.T) {
	if got := percent(999_999, 1_000_000, 3); got != "99.999%" {
		t.Errorf("got %s", got)
	}
}

func runMarkdown(t *testing.T, text string, flags ...string) (string, error) {
	t.Helper()
	file := filepath.Join(t.TempDir(), "x.md")
	if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return runArguments(t, append([]string{"markdown", "-file", file, "-diff"}, flags...))
}

func TestMarkdownInMarkdownIsJudged(t *testing.T) {
	const text = "```md\n# Inner\n```\n\n# Outer\n"
	if out, err := runMarkdown(t, text); err != nil || strings.Count(out, "100%") != 2 {
		t.Errorf("%v\n%s", err, out)
	}
	for want, rules := range map[string]string{
		"expected fenced (string|embedded): found keyword": `fence = "` + "```md" + `"`,
		"expected heading (name|keyword): found embedded":  `fence = "` + "```md" + `" -> embed markdown up to eof`,
	} {
		grammar := filepath.Join(t.TempDir(), "markdown.lexls")
		if err := os.WriteFile(grammar, []byte("extends markdown\n"+rules), 0o644); err != nil {
			t.Fatal(err)
		}
		if out, err := runMarkdown(t, text, "-grammar", grammar); !errors.Is(err, errShort) || !strings.Contains(out, want) {
			t.Errorf("%v, and want %q in\n%s", err, want, out)
		}
	}
}

func TestFarEditsAreShownWithTheOraclesAnswer(t *testing.T) {
	out, _ := runMarkdown(t, "```\n```\n\n"+strings.Repeat("text ", 9)+"text", "-typing")
	for _, want := range []string{"x.md:1:1\n    «(»```", "labels change over 58 of the 58 bytes"} {
		if !strings.Contains(out, want) {
			t.Errorf("want %q in\n%s", want, out)
		}
	}
}
