package grammar

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// SampleValues returns, for each capture, a short text that it could hold. A
// mode that matches captured text has an automaton for each value, and this one
// stands for them all in analyses and pictures.
func (g *Grammar) SampleValues() *pattern.Values {
	var values pattern.Values
	for slot, patterns := range g.Captures {
		for _, e := range patterns {
			if values[slot] == "" && e.Size <= MaxDelimitedSize {
				var text strings.Builder
				writeSample(&text, e)
				values[slot] = text.String()
			}
		}
	}
	return &values
}

// writeSample takes each repetition once if it may, since an empty delimiter shows nothing.
func writeSample(text *strings.Builder, e *pattern.Expr) {
	switch {
	case e.Impossible || text.Len() >= pattern.MaxCaptureBytes:
	case e.Op == pattern.OpChars:
		text.WriteRune(SampleChar(e.Set.Ranges))
	case e.Op == pattern.OpChoice:
		writeSample(text, e.Parts[slices.IndexFunc(e.Parts, func(part *pattern.Expr) bool { return !part.Impossible })])
	case e.Op == pattern.OpRepeat:
		for range max(1, e.Min) {
			writeSample(text, e.Parts[0])
		}
	default:
		for _, part := range e.Parts {
			writeSample(text, part)
		}
	}
}

// legible lists ranges of characters, those that read best in an example first.
var legible = [][2]rune{{'a', 'z'}, {'1', '9'}, {'A', 'Z'}, {'0', '0'}, {'!', '~'}, {' ', ' '}, {'\n', '\n'}, {'¡', 0xd7ff}}

// SampleChar picks a character from ascending pairs of first and last characters.
func SampleChar(ranges []rune) rune {
	for _, wanted := range legible {
		for pair := range slices.Chunk(ranges, 2) {
			if first := max(pair[0], wanted[0]); first <= min(pair[1], wanted[1]) {
				return first
			}
		}
	}
	return ranges[0]
}

// Legibility ranks a character as SampleChar does; less is better.
func Legibility(r rune) int {
	if i := slices.IndexFunc(legible, func(wanted [2]rune) bool { return wanted[0] <= r && r <= wanted[1] }); i >= 0 {
		return i
	}
	return unicode.MaxRune
}
