package hint

import (
	"bytes"
	"regexp"
	"regexp/syntax"
	"slices"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A Sample is the start of a text, made ready for any number of searches.
type Sample struct{ text, folded []byte }

// NewSample gives every line end the form that a regex's ^ and $ know.
func NewSample(text []byte) Sample {
	text = bytes.ReplaceAll(bytes.ReplaceAll(Head(text), []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	folded := make([]byte, 0, len(text))
	for _, r := range string(text) {
		folded = appendFolded(folded, r)
	}
	return Sample{text, folded}
}

// appendFolded adds the least of a character's cases.
func appendFolded(text []byte, r rune) []byte {
	if 'a' <= r && r <= 'z' {
		return append(text, byte(r)-'a'+'A')
	} else if r < utf8.RuneSelf {
		return append(text, byte(r))
	}
	least := r
	for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
		least = min(least, other)
	}
	return utf8.AppendRune(text, least)
}

// A Search finds a regex in samples.
type Search struct {
	tree  *syntax.Regexp
	regex func() *regexp.Regexp
}

// NewSearch takes a valid regex and its tree.
func NewSearch(regex string, tree *syntax.Regexp) *Search {
	return &Search{tree, sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(regex) })}
}

// Index returns where the first match starts, or -1. Package regexp takes a
// millisecond for a sample, so it runs only if that has the regex's literals.
func (s *Search) Index(sample Sample) int {
	if sample.hasLiterals(s.tree) {
		if match := s.regex().FindIndex(sample.text); match != nil {
			return match[0]
		}
	}
	return -1
}

func (s Sample) hasLiterals(re *syntax.Regexp) bool {
	switch re.Op {
	case syntax.OpLiteral:
		var literal []byte
		for _, r := range re.Rune {
			literal = appendFolded(literal, r)
		}
		return bytes.Contains(s.folded, literal)
	case syntax.OpAlternate:
		return slices.ContainsFunc(re.Sub, s.hasLiterals)
	case syntax.OpConcat, syntax.OpCapture, syntax.OpPlus:
		return !slices.ContainsFunc(re.Sub, func(part *syntax.Regexp) bool { return !s.hasLiterals(part) })
	}
	return true
}
