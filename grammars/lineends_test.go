package grammars

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/tools/assertion"
	"github.com/lexls/lexls/lexer"
)

// looksOfLines is [looks] without the line ends.
func looksOfLines(lx *lexer.Lexer, text string) (lines [][]string) {
	each := looks(lx, text)
	for line := range strings.Lines(text) {
		lines = append(lines, each[:len(strings.TrimRight(line, "\r\n"))])
		each = each[len(line):]
	}
	return lines
}

// A condition that fails after \r\n may hold after its \r, and two line ends may be one.
func TestSamplesLookTheSameWithWindowsLineEnds(t *testing.T) {
	paths, err := assertion.Files([]string{samples})
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		file, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		sample := assertion.Parse([]byte(strings.TrimPrefix(string(file), "\ufeff")))
		lx, err := sampleGrammar(builtInCatalog(), path, sample).Load()
		if err != nil {
			t.Fatal(err)
		}
		text := strings.ReplaceAll(string(sample.Text), "\r\n", "\n")
		want, got := looksOfLines(lx, text), looksOfLines(lx, strings.ReplaceAll(text, "\n", "\r\n"))
		for i := range want {
			if !slices.Equal(got[i], want[i]) {
				t.Errorf("%s: %q changes colour", filepath.ToSlash(path), strings.Split(text, "\n")[i])
				break
			}
		}
	}
}
