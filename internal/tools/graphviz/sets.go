package graphviz

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// mostRanges cuts a class such as \pL short.
const mostRanges = 8

// describeSet writes pairs of first and last characters much as a regex would.
func describeSet(ranges []rune) string {
	switch pairs := merge(ranges); {
	case len(pairs) == 0:
		return ""
	case pairs[0] == [2]rune{0, pattern.InvalidByte}:
		return "any"
	case len(pairs) == 1 && pairs[0] == [2]rune{' ', ' '}:
		return "space"
	case len(pairs) == 1 && pairs[0][0] == pairs[0][1]:
		return describeChar(pairs[0][0])
	case pairs[len(pairs)-1][1] == pattern.InvalidByte:
		return "[^" + describePairs(complement(pairs)) + "]"
	default:
		return "[" + describePairs(pairs) + "]"
	}
}

// merge sorts disjoint ranges, and joins those that touch.
func merge(ranges []rune) (merged [][2]rune) {
	for _, pair := range slices.SortedFunc(slices.Chunk(ranges, 2), slices.Compare) {
		if last := len(merged) - 1; last >= 0 && merged[last][1]+1 == pair[0] {
			merged[last][1] = pair[1]
		} else {
			merged = append(merged, [2]rune(pair))
		}
	}
	return merged
}

// complement is for a set that reaches the last character.
func complement(pairs [][2]rune) (gaps [][2]rune) {
	next := rune(0)
	for _, pair := range pairs {
		if next < pair[0] {
			gaps = append(gaps, [2]rune{next, pair[0] - 1})
		}
		next = pair[1] + 1
	}
	return gaps
}

func describePairs(pairs [][2]rune) string {
	var text strings.Builder
	member := func(r rune) {
		if strings.ContainsRune(`]^-\`, r) {
			text.WriteByte('\\')
		}
		text.WriteString(describeChar(r))
	}
	for i, pair := range pairs {
		if i == mostRanges {
			return text.String() + "…"
		}
		if member(pair[0]); pair[1] > pair[0]+1 {
			text.WriteByte('-')
		}
		if pair[1] > pair[0] {
			member(pair[1])
		}
	}
	return text.String()
}

func describeChar(r rune) string {
	if r == ' ' {
		return "␣"
	}
	if strconv.IsPrint(r) {
		return string(r)
	}
	return strings.Trim(strconv.QuoteRuneToASCII(r), "'")
}
