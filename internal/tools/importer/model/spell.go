package model

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// How tightly a spelled pattern binds.
const (
	asChoice = iota
	asSequence
	asOperand
)

// softBar stands for " | " until the line is laid out, since it may be broken there.
const softBar = "\x00"

// spell writes a pattern, in parentheses if it binds less tightly than its place needs.
func (w *printer) spell(p *Pattern, needs int) string {
	if w.spelled++; w.spelled > maxSpelled {
		return ""
	}
	if isRegex(p) && p.Op != OpLiteral {
		return "/" + regex(p) + "/"
	}
	var parts []string
	binds, separator := asSequence, " "
	switch p.Op {
	case OpLiteral:
		return strconv.Quote(p.Text) + foldFlag(p.Fold)
	case OpMark:
		return p.Text
	case OpUse:
		return w.lets[p.Let]
	case OpUntil:
		parts = []string{"until", w.spell(p.Parts[0], asOperand)}
	case OpRepeat:
		parts = w.spellRepeat(p)
	case OpChoice:
		binds, separator = asChoice, softBar
		for _, part := range p.Parts {
			parts = append(parts, w.spell(part, asSequence))
		}
	case OpSequence:
		for i := 0; i < len(p.Parts); i++ {
			start := i
			for isClassy(p.Parts[i]) && i+1 < len(p.Parts) && isClassy(p.Parts[i+1]) {
				i++
			}
			parts = append(parts, w.spell(Sequence(p.Parts[start:i+1]...), asSequence))
		}
	}
	switch text := strings.Join(parts, separator); {
	case p == Empty:
		return "/(?:)/"
	case p == Nothing:
		return `/[^\x00-\x{10FFFF}]/`
	case binds < needs:
		return "(" + text + ")"
	default:
		return text
	}
}

// spellRepeat writes a count out, since only a regex has counted repetition.
func (w *printer) spellRepeat(p *Pattern) []string {
	part := w.spell(p.Parts[0], asOperand)
	if w.spelled += max(p.Min, p.Max, 1) * len(part) / 16; w.spelled > maxSpelled {
		return nil
	}
	parts := slices.Repeat([]string{part}, p.Min)
	switch {
	case p.Max != Unbounded:
		return append(parts, slices.Repeat([]string{part + "?"}, p.Max-p.Min)...)
	case p.Min == 0:
		return []string{part + "*"}
	}
	parts[p.Min-1] += "+"
	return parts
}

func foldFlag(fold bool) string {
	if fold {
		return "i"
	}
	return ""
}

// isClassy reports whether p is a set, or a repetition of one.
func isClassy(p *Pattern) bool {
	return p.Op == OpChars || p.Op == OpRepeat && p.Parts[0].Op == OpChars && max(p.Min, p.Max) <= 1000
}

func isRegex(p *Pattern) bool {
	return isClassy(p) || p.Op == OpSequence && p != Empty && !slices.ContainsFunc(p.Parts, func(part *Pattern) bool { return !isClassy(part) })
}

func regex(p *Pattern) string {
	switch {
	case p.Op == OpSequence:
		var text strings.Builder
		for _, part := range p.Parts {
			text.WriteString(regex(part))
		}
		return text.String()
	case p.Op == OpRepeat:
		return regex(p.Parts[0]) + count(p.Min, p.Max)
	case p.Text != "":
		return p.Text
	case slices.Equal(p.Set, Any):
		return `[\s\S]`
	case p.Set.Has(unicode.MaxRune):
		return "[^" + SpellRanges(p.Set.Not()) + "]"
	}
	return "[" + SpellRanges(p.Set) + "]"
}

func count(least, most int) string {
	switch {
	case least == 0 && most == 1:
		return "?"
	case least == 0 && most == Unbounded:
		return "*"
	case least == 1 && most == Unbounded:
		return "+"
	case most == Unbounded:
		return fmt.Sprintf("{%d,}", least)
	case least == most:
		return fmt.Sprintf("{%d}", least)
	}
	return fmt.Sprintf("{%d,%d}", least, most)
}

// SpellRanges writes a set as it stands between the brackets of a regex's class.
func SpellRanges(set Set) string {
	var text strings.Builder
	for r := range slices.Chunk(set, 2) {
		text.WriteString(classChar(r[0]))
		if r[1] > r[0]+1 {
			text.WriteByte('-')
		}
		if r[1] > r[0] {
			text.WriteString(classChar(r[1]))
		}
	}
	return text.String()
}

func classChar(r rune) string {
	switch i := strings.IndexRune("\t\n\v\f\r", r); {
	case i >= 0:
		return `\` + "tnvfr"[i:i+1]
	case strings.ContainsRune(`\[]^-`, r):
		return `\` + string(r)
	case r < ' ' || r == 0x7f:
		return fmt.Sprintf(`\x%02X`, r)
	case r >= utf8.RuneSelf:
		return fmt.Sprintf(`\x{%X}`, r)
	}
	return string(r)
}
