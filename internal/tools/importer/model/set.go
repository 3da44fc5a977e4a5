package model

import (
	"cmp"
	"slices"
	"unicode"
)

// A Set of characters is ascending pairs of first and last, none touching another.
type Set []rune

// Any holds every character.
var Any = Set{0, unicode.MaxRune}

// NewSet takes pairs of first and last character in any order.
func NewSet(pairs ...rune) (s Set) {
	ranges := make([][2]rune, 0, len(pairs)/2)
	for pair := range slices.Chunk(pairs, 2) {
		ranges = append(ranges, [2]rune(pair))
	}
	slices.SortFunc(ranges, func(a, b [2]rune) int { return cmp.Compare(a[0], b[0]) })
	for _, r := range ranges {
		if last := len(s) - 1; last > 0 && r[0] <= s[last]+1 {
			s[last] = max(s[last], r[1])
		} else if r[0] <= r[1] {
			s = append(s, r[0], r[1])
		}
	}
	return s
}

// Union returns the characters in either set.
func (s Set) Union(other Set) Set { return NewSet(slices.Concat(s, other)...) }

// Minus returns the characters of s that other lacks.
func (s Set) Minus(other Set) Set { return s.Not().Union(other).Not() }

// Intersect returns the characters in both sets.
func (s Set) Intersect(other Set) Set { return s.Minus(other.Not()) }

// Not returns the characters that s lacks.
func (s Set) Not() (others Set) {
	next := rune(0)
	for r := range slices.Chunk(s, 2) {
		if next < r[0] {
			others = append(others, next, r[0]-1)
		}
		next = r[1] + 1
	}
	if next <= unicode.MaxRune {
		others = append(others, next, unicode.MaxRune)
	}
	return others
}

// Meets reports whether the sets share a character.
func (s Set) Meets(other Set) bool {
	for len(s) > 0 && len(other) > 0 {
		switch {
		case s[1] < other[0]:
			s = s[2:]
		case other[1] < s[0]:
			other = other[2:]
		default:
			return true
		}
	}
	return false
}

// Has reports whether the set holds r.
func (s Set) Has(r rune) bool {
	i, found := slices.BinarySearch(s, r)
	return found || i%2 == 1
}
