package structure

import (
	"bytes"
	"strings"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/internal/tools/traits"
)

// A Match is a bracket and its partner.
type Match struct{ Bracket, Partner Span }

// Matches returns the brackets that overlap a span and have a partner within reach. A bracket is a
// whole token or, if it is one byte and no letter, any part of one. Those in literals do not count.
// A keyword is a bracket in any case: where case matters, another spelling is no keyword.
func Matches(text *incremental.Snapshot, pairs []traits.Pair, wanted Span) (matches []Match) {
	opens, closes, isMark := map[string]string{}, map[traits.Pair]bool{}, [256]bool{}
	spellings := map[string][]byte{} // of the marks, by their lower case
	for _, p := range pairs {
		opens[p[0]], closes[p] = p[0], true
		for _, mark := range p {
			spellings[strings.ToLower(mark)] = []byte(mark)
			isLetter := 'a' <= mark[0]|0x20 && mark[0]|0x20 <= 'z'
			isMark[mark[0]] = isMark[mark[0]] || len(mark) == 1 && !isLetter
		}
	}
	type opener struct {
		Span
		mark string
	}
	var open []opener
	// take reports whether the word was a bracket. A closing one that matches nothing is passed over.
	take := func(word []byte, at Span) bool {
		if top := len(open) - 1; top >= 0 && closes[traits.Pair{open[top].mark, string(word)}] {
			for _, m := range [...]Match{{open[top].Span, at}, {at, open[top].Span}} {
				if m.Bracket.Start < wanted.End && wanted.Start < m.Bracket.End {
					matches = append(matches, m)
				}
			}
			open = open[:top]
			return true
		}
		mark, ok := opens[string(word)]
		if ok {
			open = append(open, opener{at, mark})
		}
		return ok
	}
	near := Span{wanted.Start - ReachBytes, wanted.End + ReachBytes}
	var word []byte
	for tok := range text.Tokens(near.Start, near.End) {
		if tok.Start >= wanted.End && (len(open) == 0 || open[0].Start >= wanted.End) {
			break
		}
		if literalType(tok.Class) != "" {
			continue
		}
		at := Span{max(tok.Start, near.Start), min(tok.End, near.End)}
		if word = text.AppendText(word[:0], at.Start, at.End); take(word, at) {
			continue
		}
		if strings.HasPrefix(tok.Class, "keyword") && take(spellings[string(bytes.ToLower(word))], at) {
			continue
		}
		for i, b := range word {
			if isMark[b] {
				take(word[i:i+1], Span{at.Start + i, at.Start + i + 1})
			}
		}
	}
	return matches
}
