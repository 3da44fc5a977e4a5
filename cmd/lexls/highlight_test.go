package main

import (
	"encoding/json"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestHighlight(t *testing.T) {
	inProject(t)
	t.Setenv("NO_COLOR", "1")
	invoke("", "highlight", "a.calc").expect(t, 0, "let é 1\n", "")
	invoke("", "highlight", "a.calc", "--color=always", "--theme", "ansi").expect(t, 0, "\x1b[35mlet\x1b[0m é \x1b[33m1\x1b[0m\n", "")
	invoke("1", "highlight", "-l", "calc", "-", "a.calc").expect(t, 0, "1\nlet é 1\n", "")
	invoke("", "highlight", "--format", "html", "a.calc").expect(t, 0, `<span class="keyword">let</span> é `, "")
	invoke("", "highlight", "-l", "calc", "-").expect(t, 0, "", "")
	if page := invoke("", "highlight", "--format", "html", "a.calc", "a.calc").stdout; strings.Count(page, "<html>") != 1 || strings.Count(page, "<h2>a.calc") != 2 {
		t.Errorf("two files gave:\n%s", page)
	}
}

func TestFailures(t *testing.T) {
	inProject(t)
	writeFile(t, "notes.unknown", "x")
	writeFile(t, "broken.lexls", "language broken\nx = nothing\n")
	for line, want := range map[string]string{
		"missing.calc":            "lexls: missing.calc: ",
		".lexls":                  "lexls: .lexls: is a directory",
		"notes.unknown":           "lexls: notes.unknown: unknown language",
		"-":                       "lexls: <stdin>: unknown language",
		"a.calc -l klingon":       `unknown language "klingon"`,
		"a.calc -l jinja+yaml":    "a pair is a host and then a template language",
		"a.calc -g missing.lexls": "lexls: missing.lexls: ",
		"a.calc -g broken.lexls":  "broken.lexls:2:5: unknown",
		"\x1b[2J\n.calc":          "lexls: \\x1b[2J\\x0a.calc: ",
	} {
		for _, command := range []string{"highlight ", "tokens "} {
			invoke("x", strings.Split(command+line, " ")...).expect(t, 1, "", want)
		}
	}
	invoke("", "highlight", "missing.calc", "a.calc").expect(t, 1, "let é 1", "missing.calc")
	if o := invoke("", "highlight", "-g", "broken.lexls", "a.calc", "a.calc"); strings.Count(o.stderr, "broken.lexls:2") != 1 {
		t.Errorf("one mistake was reported as %q", o.stderr)
	}
}

func TestChoosingTheGrammar(t *testing.T) {
	inProject(t)
	writeFile(t, "one.lexls", "language one\nfirst = /(?s).+/")
	writeFile(t, "two.lexls", "language two\nfiles \"*.two\"\nsecond = /(?s).+/")
	writeFile(t, "inner/.lexls/calc.lexls", "language calc\nfiles \"*.calc\"\ninner = /(?s).+/")
	for _, path := range []string{"inner/src/b.calc", "b.two", "B.CALC", "-dash.calc"} {
		writeFile(t, path, "let")
	}
	for line, want := range map[string]string{
		"B.CALC":                           "keyword",
		"-- -dash.calc":                    "keyword",
		"-":                                "comment",
		"inner/src/b.calc":                 "inner",
		"b.two -l CALC":                    "keyword",
		"a.calc -g one.lexls":              "first",
		"a.calc -g one.lexls -g two.lexls": "first",
		"b.two -g one.lexls -g two.lexls":  "second",
		"b.two -g one.lexls -l calc":       "keyword",
	} {
		invoke("#!/usr/bin/env calc\n", strings.Fields("tokens --format json "+line)...).expect(t, 0, `"kind":"`+want, "")
	}
	outside := t.TempDir() + "/c.calc"
	writeFile(t, outside, "let")
	invoke("", "tokens", outside).expect(t, 0, "keyword", "")
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	inProject(t)
	const text = "#!/bin/calc\nlet é 1\n"
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
		file, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return file
	}
	tokens := invoke(text, "tokens", "--format", "json", "-").stdout
	if want := `{"start":16,"end":18,"lookahead":19,"kind":"name","class":"","mode":"main","invalid":false}`; !strings.Contains(tokens, want) {
		t.Fatalf("got %s", tokens)
	}
	for file, encoding := range map[string]string{
		"\ufeff" + text: "",
		utf16(unicode.LittleEndian, unicode.UseBOM, text):    "",
		utf16(unicode.BigEndian, unicode.UseBOM, text):       "",
		utf16(unicode.LittleEndian, unicode.IgnoreBOM, text): "utf-16le",
		strings.ReplaceAll(text, "é", "\xe9"):                "windows-1252",
		strings.ReplaceAll(text, "\n", "\r"):                 "",
	} {
		invoke(file, "tokens", "--format", "json", "--encoding", encoding, "-").expect(t, 0, tokens, "")
	}
	invoke(strings.ReplaceAll(text, "\n", "\r\n"), "highlight", "-").expect(t, 0, text, "")
	invoke(utf16(unicode.BigEndian, unicode.IgnoreBOM, text), "highlight", "-").expect(t, 1, "", "--encoding utf-16be")
	invoke("let\n\xe9", "highlight", "-l", "calc", "-").expect(t, 0, `\xe9`, "warning: <stdin>: byte 0xE9 on line 2")

	for _, grammar := range []string{"\ufeff" + calcGrammar, utf16(unicode.BigEndian, unicode.UseBOM, strings.ReplaceAll(calcGrammar, "\n", "\r\n"))} {
		writeFile(t, ".lexls/calc.lexls", grammar)
		invoke(text, "tokens", "--format", "json", "-").expect(t, 0, tokens, "")
	}
}

func TestAGrammarInACodePage(t *testing.T) {
	inProject(t)
	tokens := strings.Fields("tokens -g g.lexls --format json -")
	for _, word := range []string{"caf\xe9", "café"} {
		writeFile(t, "g.lexls", "language g\nkeyword = \""+word+"\"")
		invoke("caf\xe9", append(tokens, "-e", "latin1")...).expect(t, 0, `"end":5,"lookahead":6,"kind":"keyword"`, "")
	}
	writeFile(t, "g.lexls", "language g\nkeyword = \"caf\xe9\"")
	for _, encoding := range []string{"", "utf-8", "shift_jis"} {
		invoke("", append(tokens, "-e", encoding)...).expect(t, 1, "", "g.lexls:2:15: byte 0xE9 is not valid UTF-8")
	}
}

func TestTokensTileABinaryFile(t *testing.T) {
	noise := make([]byte, 100_000)
	rand.NewChaCha8([32]byte{}).Read(noise)
	o := invoke(string(noise), "tokens", "-l", "go", "--format", "json", "-")
	o.expect(t, 0, `"invalid":true`, "it is binary")
	at := 0
	for line := range strings.Lines(o.stdout) {
		var tok struct{ Start, End int }
		if err := json.Unmarshal([]byte(line), &tok); err != nil || tok.Start != at {
			t.Fatalf("at %d: %s, %v", at, line, err)
		}
		at = tok.End
	}
	if at != len(noise) {
		t.Errorf("the tokens end at %d", at)
	}
}

// A nosyReader yields one line, and notes what was written when it is asked for more.
type nosyReader struct {
	line string
	out  *strings.Builder
	seen *string
}

func (r *nosyReader) Read(p []byte) (int, error) {
	if r.line == "" {
		if r.seen == nil {
			r.seen = new(r.out.String())
		}
		return 0, io.EOF
	}
	n := copy(p, r.line)
	r.line = r.line[n:]
	return n, nil
}

func TestOutputKeepsUpWithAPipe(t *testing.T) {
	inProject(t)
	in := &nosyReader{line: "let x 1\n", out: new(strings.Builder)}
	run([]string{"highlight", "-l", "calc", "-"}, newEnvironment(in, in.out, io.Discard))
	if !strings.HasPrefix(*in.seen, "let x 1") {
		t.Errorf("while it waited for input, the output was %q", *in.seen)
	}
}

func TestAWriteErrorIsAFailure(t *testing.T) {
	inProject(t)
	readOnly, _ := os.Open("a.calc")
	defer readOnly.Close()
	for _, line := range []string{"highlight a.calc a.calc", "tokens a.calc", "languages", "version"} {
		var stderr strings.Builder
		if status := run(strings.Fields(line), newEnvironment(nil, readOnly, &stderr)); status != 1 || strings.Count(stderr.String(), "\n") != 1 {
			t.Errorf("%s: got status %d and %q", line, status, &stderr)
		}
	}
}
