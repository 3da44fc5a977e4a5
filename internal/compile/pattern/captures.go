package pattern

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	// MaxCaptures bounds the capture names of a grammar. Every mode on the stack has room for them all.
	MaxCaptures = 8
	// MaxCaptureBytes bounds a captured text, which becomes part of an automaton.
	MaxCaptureBytes = 256
)

// Slots is a set of captures, a bit for each.
type Slots uint8

// Values holds the captured text for each slot.
type Values [MaxCaptures]string

// Only returns the values with all slots but these emptied.
func (v Values) Only(slots Slots) Values { return Values{}.With(slots, v) }

// With returns the values with these slots taken from other.
func (v Values) With(slots Slots, other Values) Values {
	for slot := range v {
		if slots&(1<<slot) != 0 {
			v[slot] = other[slot]
		}
	}
	return v
}

// Blank returns the values with the text in these slots turned to spaces, as wide as it is.
func (v Values) Blank(slots Slots) Values {
	for slot, text := range v {
		if slots&(1<<slot) != 0 {
			v[slot] = spaces(text)
		}
	}
	return v
}

func spaces(text string) string { return strings.Repeat(" ", utf8.RuneCountInString(text)) }

// Delimiter returns the text that an OpCaptured expression matches.
func (e *Expr) Delimiter(values *Values) string {
	switch text := values[e.Slot]; e.Form {
	case "width":
		return spaces(text)
	case "mirror":
		return mirror(text)
	default:
		return text
	}
}

// mirror reverses text and turns its brackets around.
func mirror(text string) string {
	const brackets = "()[]{}<>"
	var mirrored []byte
	for len(text) > 0 {
		r, width := utf8.DecodeLastRuneInString(text)
		if i := strings.IndexRune(brackets, r); i >= 0 {
			mirrored = append(mirrored, brackets[i^1])
		} else {
			mirrored = append(mirrored, text[len(text)-width:]...)
		}
		text = text[:len(text)-width]
	}
	return string(mirrored)
}

// An Extractor finds the captures in a text that an expression has matched.
// A DFA cannot tell where the parts of a match lie, so package regexp reads the token again.
type Extractor struct {
	regexp *regexp.Regexp
	slots  []int // for each group
}

// NewExtractor prepares for tokens that e matched with these values.
func NewExtractor(e *Expr, values *Values) *Extractor {
	w := regexpWriter{values: values}
	w.write(e)
	// Only an expression past regexp's own limits fails; it then captures nothing.
	compiled, _ := regexp.Compile(`^` + w.String() + `$`)
	return &Extractor{compiled, w.slots}
}

// A Stretch is where a Part lies in a token.
type Stretch struct{ Part, Start, End int }

// Extract returns the captures in token, the parts that are not empty, in
// order, and whether the captures are all within MaxCaptureBytes.
func (x *Extractor) Extract(token []byte) (values Values, parts []Stretch, ok bool) {
	if x.regexp == nil {
		return values, nil, false
	}
	bounds := x.regexp.FindSubmatchIndex(token)
	for group := 1; 2*group < len(bounds); group++ {
		switch start, end, slot := bounds[2*group], bounds[2*group+1], x.slots[group-1]; {
		case slot >= MaxCaptures && end > start:
			parts = append(parts, Stretch{slot - MaxCaptures, start, end})
		case slot >= MaxCaptures:
		case end-start > MaxCaptureBytes:
			return values, nil, false
		case start >= 0:
			values[slot] = string(token[start:end])
		}
	}
	return values, parts, true
}

type regexpWriter struct {
	strings.Builder
	values *Values
	slots  []int
}

// write writes e as one group, in the syntax of package regexp.
func (w *regexpWriter) write(e *Expr) {
	switch {
	case e.Impossible:
		w.WriteString(`[^\x00-\x{10ffff}]`)
	case e.Op == OpChars:
		w.writeSet(e.Set)
	case e.Op == OpSequence:
		w.writeGroup(`(?:`, e.Parts, ``, `)`)
	case e.Op == OpChoice:
		w.writeGroup(`(?:`, e.Parts, `|`, `)`)
	case e.Op == OpRepeat && e.Max == Unbounded:
		w.writeGroup(`(?:`, e.Parts, ``, fmt.Sprintf(`{%d,})`, e.Min))
	case e.Op == OpRepeat:
		w.writeGroup(`(?:`, e.Parts, ``, fmt.Sprintf(`{%d,%d})`, e.Min, e.Max))
	case e.Op == OpUntil:
		w.writeGroup(`(?:(?s:.*?)`, e.Parts, ``, `)`)
	case e.Op == OpCapture:
		w.slots = append(w.slots, e.Slot)
		w.writeGroup(`(`, e.Parts, ``, `)`)
	case e.Op == OpCaptured:
		w.write(Literal(e.Delimiter(w.values), false))
	case e.Op == OpEndOfInput:
		w.WriteString(`(?:$)`)
	default:
		w.WriteString(`(?:)`)
	}
}

func (w *regexpWriter) writeGroup(before string, parts []*Expr, between, after string) {
	w.WriteString(before)
	for i, part := range parts {
		if i > 0 {
			w.WriteString(between)
		}
		w.write(part)
	}
	w.WriteString(after)
}

func (w *regexpWriter) writeSet(set *Set) {
	w.WriteByte('[')
	for pair := range slices.Chunk(set.Ranges, 2) {
		fmt.Fprintf(w, `\x{%x}-\x{%x}`, min(pair[0], unicode.MaxRune), min(pair[1], unicode.MaxRune))
	}
	if set.Has(InvalidByte) {
		w.WriteRune(utf8.RuneError) // what package regexp reads such a byte as
	}
	w.WriteByte(']')
}
