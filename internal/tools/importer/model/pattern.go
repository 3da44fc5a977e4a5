package model

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An Op is a pattern's operator.
type Op uint8

// The operators.
const (
	OpLiteral  Op = iota // Text, in any case if Fold
	OpChars              // one character of Set; Text, if any, is how a regex spells it
	OpSequence           // Parts
	OpChoice             // Parts
	OpRepeat             // Parts[0], Min to Max times
	OpUntil              // any text through the first match of Parts[0]
	OpUse                // Let
	OpMark               // Text is "^", "eof" or "!"
)

// Unbounded is the Max of a repetition with no upper bound.
const Unbounded = -1

// A Pattern is an immutable regular expression. Make one with the functions of this file, which simplify it.
type Pattern struct {
	Op       Op
	Text     string
	Fold     bool
	Set      Set
	Parts    []*Pattern
	Min, Max int
	Let      *Let

	Nullable    bool // it matches the empty string before the end of the text
	Size, Depth int  // with lets expanded; Size stops at maxSize
}

const maxSize = 1 << 30

// The patterns that match no character.
var (
	Empty     = &Pattern{Op: OpSequence, Nullable: true}
	Nothing   = &Pattern{Op: OpChoice} // never matches
	LineStart = &Pattern{Op: OpMark, Text: "^", Nullable: true}
	Cut       = &Pattern{Op: OpMark, Text: "!", Nullable: true}
	EOF       = &Pattern{Op: OpMark, Text: "eof"}
)

func compose(p Pattern) *Pattern {
	for _, part := range p.Parts {
		p.Size, p.Depth = min(p.Size+part.Size+1, maxSize), max(p.Depth, part.Depth+1)
	}
	return &p
}

// Literal matches the text, in any case if fold is set.
func Literal(text string, fold bool) *Pattern {
	if text == "" {
		return Empty
	}
	return &Pattern{Op: OpLiteral, Text: text, Fold: fold && hasCase(text), Size: len(text)}
}

func hasCase(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.SimpleFold(r) != r })
}

// Chars matches one character of the set.
func Chars(set Set) *Pattern {
	switch {
	case len(set) == 0:
		return Nothing
	case len(set) == 2 && set[0] == set[1] && utf8.ValidRune(set[0]):
		return Literal(string(set[0]), false)
	}
	return &Pattern{Op: OpChars, Set: set, Size: 1}
}

// SpelledChars is Chars for a set that a regex has a better name for, such as `[\pL_]`.
func SpelledChars(set Set, regex string) *Pattern {
	if len(set) == 0 {
		return Nothing
	}
	return &Pattern{Op: OpChars, Set: set, Text: regex, Size: 1}
}

// Use refers to a let, whose pattern must be final.
func Use(let *Let) *Pattern {
	p := let.Pattern
	if p == Empty || p == Nothing {
		return p
	}
	return &Pattern{Op: OpUse, Let: let, Nullable: p.Nullable, Size: p.Size, Depth: p.Depth + 1}
}

// Sequence matches its parts in turn.
func Sequence(parts ...*Pattern) *Pattern {
	var flat []*Pattern
	for _, part := range parts {
		switch {
		case part == Nothing:
			return Nothing
		case part.Op == OpSequence:
			flat = append(flat, part.Parts...)
		default:
			flat = append(flat, part)
		}
	}
	switch flat = joinLiterals(flat); len(flat) {
	case 0:
		return Empty
	case 1:
		return flat[0]
	}
	return compose(Pattern{Op: OpSequence, Parts: flat, Nullable: !slices.ContainsFunc(flat, func(p *Pattern) bool { return !p.Nullable })})
}

func joinLiterals(parts []*Pattern) (joined []*Pattern) {
	for i := 0; i < len(parts); {
		var text strings.Builder
		start, folded, exact := i, false, false
		for ; i < len(parts) && parts[i].Op == OpLiteral; i++ {
			p := parts[i]
			isExact := !p.Fold && hasCase(p.Text)
			if p.Fold && exact || isExact && folded {
				break
			}
			folded, exact = folded || p.Fold, exact || isExact
			text.WriteString(p.Text)
		}
		if i == start {
			joined, i = append(joined, parts[i]), i+1
		} else {
			joined = append(joined, Literal(text.String(), folded))
		}
	}
	return joined
}

// Choice matches any of its parts.
func Choice(parts ...*Pattern) *Pattern {
	var flat []*Pattern
	least := 1
	for _, part := range parts {
		switch {
		case part == Empty:
			least = 0
		case part.Op == OpChoice:
			flat = append(flat, part.Parts...)
		default:
			flat = append(flat, part)
		}
	}
	choice := Nothing
	if len(flat) == 1 {
		choice = flat[0]
	} else if len(flat) > 1 {
		choice = compose(Pattern{Op: OpChoice, Parts: flat, Nullable: slices.ContainsFunc(flat, func(p *Pattern) bool { return p.Nullable })})
	}
	return Repeat(choice, least, 1)
}

// Repeat matches part from least to most times.
func Repeat(part *Pattern, least, most int) *Pattern {
	switch {
	case part == Empty || most == 0 || part == Nothing && least == 0:
		return Empty
	case part == Nothing || most == 1 && (least == 1 || part.Nullable && part.Op != OpMark):
		return part
	case part.Op == OpRepeat && isPostfix(least, most) && isPostfix(part.Min, part.Max):
		return Repeat(part.Parts[0], least*part.Min, Unbounded)
	}
	p := compose(Pattern{Op: OpRepeat, Parts: []*Pattern{part}, Min: least, Max: most, Nullable: least == 0 || part.Nullable})
	p.Size = int(min(int64(p.Size)*int64(max(1, least, most)), maxSize))
	return p
}

func isPostfix(least, most int) bool { return least <= 1 && (most == 1 || most == Unbounded) }

// Until matches any text through the first match of end.
func Until(end *Pattern) *Pattern {
	return compose(Pattern{Op: OpUntil, Parts: []*Pattern{end}, Nullable: end.Nullable})
}

// Resolved returns what a use of a let stands for, and any other pattern itself.
func (p *Pattern) Resolved() *Pattern {
	for p.Op == OpUse {
		p = p.Let.Pattern
	}
	return p
}

// NonEmpty returns a pattern for all that p matches but the empty string. Its work grows with p.Size.
func NonEmpty(p *Pattern) *Pattern {
	if !p.Nullable {
		return p
	}
	var choices []*Pattern
	switch p = p.Resolved(); p.Op {
	case OpChoice:
		for _, part := range p.Parts {
			choices = append(choices, NonEmpty(part))
		}
	case OpSequence:
		if first := p.Parts; len(first) > 0 && first[0].Op == OpMark {
			return Sequence(first[0], NonEmpty(Sequence(first[1:]...)))
		}
		for i, part := range p.Parts {
			choices = append(choices, Sequence(NonEmpty(part), Sequence(p.Parts[i+1:]...)))
		}
	case OpRepeat:
		return Repeat(NonEmpty(p.Parts[0]), 1, p.Max)
	}
	return Choice(choices...)
}
