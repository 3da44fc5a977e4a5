package flex

import (
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// Flex reads bytes and lexls reads characters. A decoder turns a pattern of the one
// into a pattern of the other, and comparing their automata tells whether it did so exactly.

var (
	continuations = model.NewSet(0x80, 0xbf)
	nonASCII      = model.NewSet(0x80, unicode.MaxRune)
	// utf8Edges divides the bytes where the validity of UTF-8 changes.
	utf8Edges = model.Chars(model.Set{0x90, 0x9f, 0xc0, 0xc1, 0xe0, 0xe0, 0xed, 0xed, 0xf0, 0xf0, 0xf4, 0xf4})
)

type decoder struct {
	automata *automata
	lets     map[*model.Let]*model.Let
	order    []*model.Let
	encoded  map[string]model.Set
}

// A reading is how a set of bytes beyond ASCII is taken.
type reading bool

const (
	asCharacters reading = false // it matches a character
	asLoneBytes  reading = true  // outside a loop it matches one byte, and so no character of several
)

// decode returns the pattern for characters, and a text that it treats otherwise, if there is one.
// With mayCut, a match that ends inside a character counts as taking all of it.
func (d *decoder) decode(p *model.Pattern, mayCut bool) (decoded *model.Pattern, differs string) {
	decoded = d.pattern(p, asCharacters)
	if !d.readsHighBytes(p) {
		return decoded, ""
	}
	if differs = d.compare(p, decoded, mayCut); differs != "" {
		if narrow := d.pattern(p, asLoneBytes); d.compare(p, narrow, mayCut) == "" && !d.automata.exhausted() {
			return narrow, ""
		}
	}
	return decoded, differs
}

func (d *decoder) readsHighBytes(p *model.Pattern) (found bool) {
	d.automata.eachSet([]*model.Pattern{p}, func(set model.Set) { found = found || set[len(set)-1] >= 0x80 })
	return found
}

func (d *decoder) pattern(p *model.Pattern, how reading) *model.Pattern {
	var parts []*model.Pattern
	switch p.Op {
	case model.OpUse:
		if how == asLoneBytes && d.readsHighBytes(p) {
			return d.pattern(p.Let.Pattern, how)
		}
		if d.lets[p.Let] == nil {
			let := *p.Let
			let.Pattern = d.pattern(let.Pattern, asCharacters)
			d.lets[p.Let], d.order = &let, append(d.order, &let)
		}
		return model.Use(d.lets[p.Let])
	case model.OpChars:
		return model.Chars(d.set(p.Set, how))
	case model.OpRepeat:
		if p.Max == model.Unbounded {
			how = asCharacters
		}
		return model.Repeat(d.pattern(p.Parts[0], how), p.Min, p.Max)
	case model.OpChoice:
		for _, part := range p.Parts {
			parts = append(parts, d.pattern(part, how))
		}
		return model.Choice(parts...)
	}
	for rest := items(p); len(rest) > 0; {
		n, part := d.character(rest)
		if set := singleSet(rest[0]); n == 0 && rest[0].Op == model.OpLiteral {
			if part = rest[0]; set[0] >= 0x80 {
				part = model.Chars(d.set(set, how))
			}
		} else if n == 0 {
			part = d.pattern(rest[0], how)
		}
		parts, rest = append(parts, part), rest[max(n, 1):]
	}
	return model.Sequence(parts...)
}

// items returns the parts of a sequence, with each literal taken apart.
func items(p *model.Pattern) (list []*model.Pattern) {
	switch p.Op {
	case model.OpSequence:
		for _, part := range p.Parts {
			list = append(list, items(part)...)
		}
	case model.OpLiteral:
		for _, c := range p.Text {
			list = append(list, model.Literal(string(c), p.Fold))
		}
	default:
		return []*model.Pattern{p}
	}
	return list
}

// singleSet returns the set of a pattern whose every match is one character long, and else nil.
func singleSet(p *model.Pattern) (set model.Set) {
	switch p = p.Resolved(); p.Op {
	case model.OpChars:
		return p.Set
	case model.OpLiteral:
		if c, width := utf8.DecodeRuneInString(p.Text); width == len(p.Text) {
			return charSet(c, p.Fold)
		}
	case model.OpChoice:
		for _, part := range p.Parts {
			more := singleSet(part)
			if more == nil {
				return nil
			}
			set = append(set, more...)
		}
		return model.NewSet(set...)
	}
	return nil
}

// character reads the first n items as the bytes of one character, if they spell that out.
func (d *decoder) character(list []*model.Pattern) (n int, char *model.Pattern) {
	lead := singleSet(list[0])
	if lead == nil || lead[0] < 0xc0 {
		return 0, nil
	}
	sets := []model.Set{lead}
	for n = 1; n < len(list) && len(sets) < encodedLength(lead[0]); n++ {
		part, count := list[n].Resolved(), 1
		if part.Op == model.OpRepeat {
			if part.Min != part.Max && n == 1 && slices.Equal(singleSet(part.Parts[0]), continuations) {
				return 2, model.Chars(d.set(lead, asCharacters))
			}
			part, count = part.Parts[0], min(part.Min, utf8.UTFMax)
		}
		sets = append(sets, slices.Repeat([]model.Set{singleSet(part)}, count)...)
	}
	if len(sets) != encodedLength(lead[0]) || slices.ContainsFunc(sets, func(set model.Set) bool { return set == nil }) {
		return 0, nil
	}
	return n, model.Chars(d.characters(sets))
}

func encodedLength(lead rune) int { return max(2, int(lead>>4)-0xb) }

// set takes a set of bytes for the characters made of those bytes, or, if it has only first bytes, that start with them.
func (d *decoder) set(bytes model.Set, how reading) model.Set {
	chars, later := bytes.Minus(highBytes), bytes.Intersect(continuations)
	switch {
	case how == asLoneBytes || bytes[len(bytes)-1] < 0x80:
		return chars
	case highBytes.Minus(bytes) == nil:
		return chars.Union(nonASCII)
	case later == nil:
		later = continuations
	}
	for length := 2; length <= utf8.UTFMax; length++ {
		chars = chars.Union(d.characters([]model.Set{bytes, later, later, later}[:length]))
	}
	return chars
}

// characters returns those whose encoding has a byte of each set in turn.
func (d *decoder) characters(sets []model.Set) model.Set {
	key := fmt.Sprint(sets)
	if set, ok := d.encoded[key]; ok || d.automata.exhausted() {
		return set
	}
	var pairs []rune
	var extend func(value rune, rest []model.Set)
	extend = func(value rune, rest []model.Set) {
		if !slices.ContainsFunc(rest, func(set model.Set) bool { return !slices.Equal(set, continuations) }) {
			pairs = append(pairs, value<<(6*len(rest)), (value+1)<<(6*len(rest))-1)
			return
		}
		for b := range rune(64) {
			if d.automata.work += 4; rest[0].Has(0x80 + b) {
				extend(value<<6|b, rest[1:])
			}
		}
	}
	for lead := rune(0xc2); lead <= 0xf4; lead++ {
		if sets[0].Has(lead) && encodedLength(lead) == len(sets) {
			extend(lead&(0x7f>>len(sets)), sets[1:])
		}
	}
	valid := []model.Set{{0x80, 0x7ff}, {0x800, 0xffff}, {0x10000, unicode.MaxRune}}[len(sets)-2]
	d.encoded[key] = model.NewSet(pairs...).Intersect(valid)
	return d.encoded[key]
}

// samples returns characters whose bytes are all that the patterns tell apart.
func (d *decoder) samples(patterns ...*model.Pattern) (chars []rune) {
	bytes := d.automata.alphabet(append(slices.Clip(patterns), utf8Edges)...)
	var extend func(text []byte)
	extend = func(text []byte) {
		if c, width := utf8.DecodeRune(text); width == len(text) && (width > 1 || c != utf8.RuneError) {
			chars = append(chars, c)
		}
		for _, b := range bytes {
			if d.automata.work++; !utf8.FullRune(text) && continuations.Has(b) && !d.automata.exhausted() {
				extend(append(slices.Clip(text), byte(b)))
			}
		}
	}
	for _, b := range bytes {
		if b <= 0xff {
			extend([]byte{byte(b)})
		}
	}
	// An accented letter makes a better example than a control character.
	return append([]rune{'é'}, chars...)
}

// stepBytes feeds a character to a pattern of bytes. It also says how many of the bytes the last match took.
func (a *automata) stepBytes(s *state, c rune) (next *state, matched int) {
	for i, b := range []byte(string(c)) {
		if s = a.step(s, rune(b)); s.accepting() {
			matched = i + 1
		}
	}
	return s, matched
}

func (d *decoder) compare(bytes, chars *model.Pattern, mayCut bool) (differs string) {
	a := d.automata
	explore(a, [2]*state{a.start(bytes), a.start(chars)}, d.samples(bytes), func(from [2]*state, text *trace) (to [2]*state, key []byte) {
		if differs != "" {
			return to, nil
		}
		var matched int
		to[0], matched = a.stepBytes(from[0], text.last)
		to[1] = a.step(from[1], text.last)
		if to[1].accepting() != (to[0].accepting() || mayCut && matched > 0) && !a.exhausted() {
			differs = text.String()
		}
		return to, appendKey(nil, to[0].number(), to[1].number())
	})
	return differs
}
