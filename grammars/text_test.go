package grammars

import (
	"strings"
	"testing"
)

func TestADiffIsKnownWithNoName(t *testing.T) {
	hash := strings.Repeat("1a", 20)
	expectDetected(t, "", map[string][]string{
		"diff": {
			"diff --git a/x b/x\nnew file mode 100644\n", "diff --cc x\nindex 1a,2b..3c\n", "Only in a: x\ndiff -ru a/y b/y\n--- a/y\n",
			"--- x\n+++ y\n@@ -1 +1 @@\n", "*** x\n--- y\n***************\n", "2,3c2\n< a\n",
			"commit " + hash + " (HEAD)\nAuthor: A\n", "From " + hash + " Mon Sep 17 00:00:00 2001\n", "1a2b3c4 Oil it\ndiff --git a/x b/x\n",
		},
		"": {"diff -u a b\necho done\n", "--- Notes\n+++ more\ntext\n", "commit often\n", "Run this:\ndiff --git a/x b/x\nindex 1a..2b\n"},
	})
}

func TestACSVFileGoesByItsSeparator(t *testing.T) {
	expectDetected(t, "x.csv", map[string][]string{
		"csv":           {"a,b\n1,2\n", "a;b,c\n", "\"a;b\"\n", "a\n1;2\n", "a,\"b\tc\"\n"},
		"csv-semicolon": {"a;\"b,c\"\r\n1,5;2\r\n", "sep=;\n", "1,5;2;3;4\n5;6,5;7;8\n"},
		"tsv":           {"a\t\"b,c\"\n"},
	})
}

func TestOnlyAClassOfLaTeXIsLaTeX(t *testing.T) {
	expectDetected(t, "x.cls", map[string][]string{
		"latex": {"% A class\n\\NeedsTeXFormat{LaTeX2e}\n"},
		"":      {"public class Account {}\n", "VERSION 1.0 CLASS\n"},
	})
}

func TestAnUnclosedMessageIsInvalidWhereverItBreaksOff(t *testing.T) {
	lx, err := Load("gettext")
	if err != nil {
		t.Fatal(err)
	}
	text := `msgid "`
	for _, piece := range []string{"a", `\n`, `\"`, "%", "d", "{", "b", "}", "%%", "c"} {
		text += piece
		for _, rest := range []string{"", "\n", "\r\nmsgstr \"z\"\n"} {
			if n := countInvalid(lx, text+rest); n != 1 {
				t.Errorf("%q has %d invalid tokens, want 1", text+rest, n)
			}
		}
	}
}

func TestMathsSpansLinesWithAnyLineEnd(t *testing.T) {
	lx, err := Load("latex")
	if err != nil {
		t.Fatal(err)
	}
	for _, end := range []string{"\n", "\r\n", "\r"} {
		for _, marks := range [][2]string{{"$", "$"}, {"$$", "$$"}, {`\[`, `\]`}} {
			text := marks[0] + end + strings.Repeat("a"+end, 10) + marks[1]
			for token := range lx.Tokens([]byte(text)) {
				if strings.TrimSpace(text[token.Start:token.End]) != "" && token.Class != "string" {
					t.Errorf("%q has %v", text, token)
				}
			}
		}
	}
}
