package pattern

import (
	"encoding/binary"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
)

// InvalidByte is the character that stands for any byte that is not valid UTF-8.
// It lies just past Unicode, and belongs to each set that reaches Unicode's end,
// so that "." and negated classes match it.
const InvalidByte rune = unicode.MaxRune + 1

// Decode reads the first character of text, which is not empty.
func Decode(text []byte) (r rune, width int) {
	r, width = utf8.DecodeRune(text)
	if r == utf8.RuneError && width == 1 {
		return InvalidByte, 1
	}
	return r, width
}

// EndsLine reports whether a line starts after this character.
func EndsLine(r rune) bool { return r == '\n' || r == '\r' }

// A Set is a set of characters.
type Set struct {
	Ranges []rune // ascending pairs of first and last character
	Key    string // equal for equal sets
	ASCII  ascii.Set
}

// Any holds every character.
var Any = NewSet(0, unicode.MaxRune)

// NewSet makes a set from ascending pairs of first and last character.
func NewSet(ranges ...rune) *Set {
	set := &Set{Ranges: slices.Clone(ranges)}
	if last := len(ranges) - 1; last > 0 && ranges[last] == unicode.MaxRune && ranges[last-1] < unicode.MaxRune {
		set.Ranges[last] = InvalidByte
	}
	key := make([]byte, 0, 2*len(ranges))
	for _, r := range set.Ranges {
		key = binary.AppendUvarint(key, uint64(r))
	}
	set.Key = string(key)
	for i := 0; i < len(ranges) && ranges[i] < utf8.RuneSelf; i += 2 {
		set.ASCII = set.ASCII.Or(ascii.Range(ranges[i], ranges[i+1]))
	}
	return set
}

func single(r rune, ignoreCase bool) *Set {
	ranges := []rune{r, r}
	for other := unicode.SimpleFold(r); ignoreCase && other != r; other = unicode.SimpleFold(other) {
		ranges = append(ranges, other, other)
	}
	slices.Sort(ranges)
	return NewSet(ranges...)
}

// Has reports whether the set holds r.
func (s *Set) Has(r rune) bool {
	i, found := slices.BinarySearch(s.Ranges, r)
	return found || i%2 == 1
}

// Folded returns the set with both cases of each letter. One that reaches
// Unicode's end is a negation, and so loses both cases of a letter that it lacks.
func (s *Set) Folded() *Set {
	negated := s.Has(InvalidByte)
	var changed []rune
	for _, cased := range unicode.CaseRanges {
		for r := rune(cased.Lo); r <= rune(cased.Hi); r++ {
			for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
				if s.Has(r) != negated && s.Has(other) == negated {
					changed = append(changed, other)
				}
			}
		}
	}
	slices.Sort(changed)
	// Membership flips at each edge, so two at one place cancel.
	var edges, ranges []rune
	for _, r := range slices.Compact(changed) {
		edges = append(edges, r, r+1)
	}
	for i, r := range s.Ranges {
		edges = append(edges, r+rune(i%2))
	}
	slices.Sort(edges)
	for _, edge := range edges {
		if last := len(ranges) - 1; last >= 0 && ranges[last] == edge {
			ranges = ranges[:last]
		} else {
			ranges = append(ranges, edge)
		}
	}
	for i := 1; i < len(ranges); i += 2 {
		ranges[i]--
	}
	return NewSet(ranges...)
}
