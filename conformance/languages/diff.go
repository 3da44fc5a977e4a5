package languages

import (
	"bytes"
	"errors"
	"regexp"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

const patchFiles = `\.(diff|patch)$`

var patchesOfGCC = corpus.Debian("cross-gcc-dev", patchFiles)

// The one difference is the line --- that TopGit puts under the last hunk.
var diff = &Language{
	Name:   "diff",
	Chroma: "diff",
	Oracle: &Oracle{Name: "go-gitdiff", lex: lexDiff},
	Sources: []corpus.Source{
		patchesOfGCC,
		corpus.Debian("binutils-source", patchFiles),
		corpus.Debian("glibc-source", patchFiles),
		corpus.Debian(rustSources, `/patches/.*`+patchFiles),
	},
	QuickSources: []corpus.Source{patchesOfGCC},
	Tolerance:    1,
	Rules: map[string]rule{
		// The classes inserted and deleted are a string and a comment.
		"inserted":       {Accept: str, Shape: colour},
		"deleted":        {Accept: comment, Shape: colour},
		"context":        {Accept: plain, Shape: colour},
		"range":          {Accept: keyword, Shape: colour},
		compare.GapLabel: {Accept: compare.Any &^ (comment | str), Shape: colour},
	},
	Brackets: "([{",
	Quotes:   `"'`,
}

var (
	hunkRange = regexp.MustCompile(`(?m)^@@ -[\d,]+ \+[\d,]+ @@`)
	// The parser passes over these, which may have the colours of changes: a diffstat's bars, a mail's
	// signature, and "\ No newline".
	diffAside  = regexp.MustCompile(`(?m)^ .*\| +\d+ [-+]+\r?$|^-- ?\r?$|^\\ .*`)
	lineLabels = map[gitdiff.LineOp]string{gitdiff.OpAdd: "inserted", gitdiff.OpDelete: "deleted", gitdiff.OpContext: "context"}
)

// lexDiff finds the parser's hunks in the text, since it gives no positions. It counts their lines, as patch does.
func lexDiff(text []byte) ([]Mark, error) {
	files, _, err := gitdiff.Parse(bytes.NewReader(text))
	if err != nil {
		return nil, err
	}
	if len(files) == 0 {
		return nil, errors.New("no unified diff")
	}
	c := newCanvas(len(text))
	for _, found := range diffAside.FindAllIndex(text, -1) {
		c.paint(found[0], found[1], "unjudged")
	}
	at := 0
	nextLine := func() { at += len(upToLineEnd(text[at:])) }
	for _, file := range files {
		for _, hunk := range file.TextFragments {
			found := hunkRange.FindIndex(text[at:])
			if found == nil {
				return nil, errors.New("a hunk has an unusual header")
			}
			c.paint(at+found[0], at+found[1], "range")
			at += found[0]
			for _, line := range hunk.Lines {
				if nextLine(); text[at] == '\\' {
					nextLine()
				}
				c.paint(at, at+len(upToLineEnd(text[at:])), lineLabels[line.Op])
			}
		}
	}
	return c.marks(), nil
}

func upToLineEnd(text []byte) []byte {
	for line := range bytes.Lines(text) {
		return line
	}
	return nil
}
