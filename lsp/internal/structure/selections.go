package structure

import (
	"strings"

	"github.com/lexls/lexls/incremental"
)

const (
	// ReachBytes is how far to either side brackets are looked for: some
	// thousands of lines, in a few milliseconds.
	ReachBytes = 128 << 10

	// maxBrackets bounds the nesting of the answer, which clients decode recursively.
	maxBrackets = 100

	// maxBracketToken leaves room for the likes of "${" and "{{".
	maxBracketToken = 3

	openers, closers = "([{", ")]}"
)

// Selections returns ever larger spans around an offset: its token, its string
// or comment, the inside and the whole of each pair of brackets, and the text.
func Selections(text *incremental.Snapshot, offset int) []Span {
	var spans []Span
	grow := func(s Span) {
		inner := Span{offset, offset}
		if len(spans) > 0 {
			inner = spans[len(spans)-1]
		}
		if s.Start <= inner.Start && inner.End <= s.End && s != inner {
			spans = append(spans, s)
		}
	}
	near := Span{offset - ReachBytes, offset + ReachBytes}
	if tok, _, ok := text.Find(incremental.ByBytes, min(offset, text.Len()-1)); ok && !isBlank(text, Span{tok.Start, tok.End}) {
		grow(Span{tok.Start, tok.End})
	}
	for l := range literals(text.Tokens(near.Start, near.End)) {
		if l.Start > offset {
			break
		}
		grow(l.Span)
	}
	for _, p := range pairsAround(text, offset, near) {
		grow(Span{p.open.End, p.close.Start})
		grow(Span{p.open.Start, p.close.End})
	}
	if grow(Span{0, text.Len()}); len(spans) == 0 {
		return []Span{{offset, offset}}
	}
	return spans
}

type pair struct {
	open, close Span
	kind        int // an index of openers
}

// pairsAround matches brackets outside literals, and lists the innermost first.
// A closing bracket that matches nothing, as in a shell's case, is passed over.
func pairsAround(text *incremental.Snapshot, offset int, near Span) []pair {
	var open, around []pair
	var word []byte
	for tok := range text.Tokens(near.Start, near.End) {
		if len(around) == maxBrackets || tok.Start > offset && len(open) == 0 {
			break
		}
		if tok.End-tok.Start > maxBracketToken || literalType(tok.Class) != "" {
			continue
		}
		word = text.AppendText(word[:0], tok.Start, tok.End)
		for i, b := range word {
			at, top := Span{tok.Start + i, tok.Start + i + 1}, len(open)-1
			if kind := strings.IndexByte(openers, b); kind >= 0 {
				open = append(open, pair{open: at, kind: kind})
			} else if top >= 0 && b == closers[open[top].kind] {
				if p := open[top]; p.open.Start <= offset && offset < at.End && len(around) < maxBrackets {
					around = append(around, pair{p.open, at, p.kind})
				}
				open = open[:top]
			}
		}
	}
	return around
}
