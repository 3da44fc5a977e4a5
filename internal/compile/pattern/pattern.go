// Package pattern holds regular expressions with all names resolved: the input
// of package automaton. An expression is immutable, so the uses of a let share
// it, and it knows its own size, so a grammar that would expand without bound
// is refused before anything is expanded.
package pattern

import "unicode"

// An Op is an expression's operator.
type Op uint8

// The operators of expressions.
const (
	OpChars     Op = iota // one character of Set
	OpSequence            // Parts
	OpChoice              // Parts
	OpRepeat              // Parts[0], Min to Max times
	OpUntil               // any text, through the first match of Parts[0]
	OpCapture             // Parts[0], whose text goes to Slot, or past MaxCaptures becomes a token
	OpCaptured            // the text in Slot, in some Form
	OpCut                 //
	OpLineStart           //
	OpEndOfInput
)

// Unbounded is the Max of a repetition with no upper bound.
const Unbounded = -1

// An Expr is a regular expression.
type Expr struct {
	Op       Op
	Parts    []*Expr
	Set      *Set
	Min, Max int
	Slot     int
	Form     string
	Traits
}

// Traits are what is known of an expression without building its automaton.
type Traits struct {
	Size, Depth   int  // when fully expanded
	Impossible    bool // it matches nothing at all
	Nullable      bool // it matches the empty string before the end of input
	Consumes      bool // it can match a character
	Multiline     bool // it can match a line end
	HasCut        bool
	HasLineStart  bool
	Divides       bool // a match may become several tokens
	Reads, Writes Slots
}

// sizeCeiling keeps sizes from overflowing; it is far above any limit.
const sizeCeiling = 1 << 30

func compose(e Expr) *Expr {
	e.Size, e.Depth = e.Size+1, 1
	for _, part := range e.Parts {
		e.Size = min(e.Size+part.Size, sizeCeiling)
		e.Depth = max(e.Depth, part.Depth+1)
		e.Consumes = e.Consumes || part.Consumes
		e.Multiline = e.Multiline || part.Multiline
		e.HasCut = e.HasCut || part.HasCut
		e.HasLineStart = e.HasLineStart || part.HasLineStart
		e.Divides = e.Divides || part.Divides
		e.Reads |= part.Reads
		e.Writes |= part.Writes
	}
	return &e
}

// Chars matches one character of the set.
func Chars(set *Set) *Expr {
	return compose(Expr{Op: OpChars, Set: set, Traits: Traits{
		Size:       len(set.Ranges) / 16, // wide classes make alphabets costly
		Impossible: len(set.Ranges) == 0,
		Consumes:   len(set.Ranges) > 0,
		Multiline:  set.Has('\n') || set.Has('\r'),
	}})
}

// Literal matches the text.
func Literal(text string, ignoreCase bool) *Expr {
	if len(text) == 1 && text[0] <= unicode.MaxASCII {
		return char(rune(text[0]), ignoreCase)
	}
	parts := make([]*Expr, 0, len(text))
	for rest := []byte(text); len(rest) > 0; {
		r, width := Decode(rest)
		parts, rest = append(parts, char(r, ignoreCase)), rest[width:]
	}
	return Sequence(parts...)
}

// asciiChars spares a keyword list an allocation for each letter.
var asciiChars = func() (chars [2][unicode.MaxASCII + 1]*Expr) {
	for r := range rune(len(chars[0])) {
		chars[0][r], chars[1][r] = Chars(single(r, false)), Chars(single(r, true))
	}
	return chars
}()

func char(r rune, ignoreCase bool) *Expr {
	switch {
	case r > unicode.MaxASCII:
		return Chars(single(r, ignoreCase))
	case ignoreCase:
		return asciiChars[1][r]
	}
	return asciiChars[0][r]
}

// Sequence matches its parts in turn.
func Sequence(parts ...*Expr) *Expr {
	if len(parts) == 1 {
		return parts[0]
	}
	e := compose(Expr{Op: OpSequence, Parts: parts, Traits: Traits{Nullable: true}})
	for _, part := range parts {
		e.Impossible = e.Impossible || part.Impossible
		e.Nullable = e.Nullable && part.Nullable
	}
	return e
}

// Choice matches any of its parts.
func Choice(parts ...*Expr) *Expr {
	e := compose(Expr{Op: OpChoice, Parts: parts, Traits: Traits{Impossible: true}})
	for _, part := range parts {
		e.Impossible = e.Impossible && part.Impossible
		e.Nullable = e.Nullable || part.Nullable
	}
	return e
}

// Repeat matches part at least least times and at most most times.
func Repeat(part *Expr, least, most int) *Expr {
	if most == 0 {
		return Sequence()
	}
	e := compose(Expr{Op: OpRepeat, Parts: []*Expr{part}, Min: least, Max: most})
	e.Size = int(min(int64(e.Size)*int64(max(1, least, most)), sizeCeiling))
	e.Impossible = part.Impossible && least > 0
	e.Nullable = part.Nullable || least == 0
	return e
}

// Until matches any text up to and including the first match of end.
func Until(end *Expr) *Expr {
	return compose(Expr{Op: OpUntil, Parts: []*Expr{end}, Traits: Traits{
		Size: 2, Impossible: end.Impossible, Nullable: end.Nullable, Consumes: true, Multiline: true,
	}})
}

// Capture matches part and keeps its text in a slot.
func Capture(slot int, part *Expr) *Expr {
	return compose(Expr{Op: OpCapture, Parts: []*Expr{part}, Slot: slot, Traits: Traits{
		Impossible: part.Impossible, Nullable: part.Nullable, Writes: 1 << slot,
	}})
}

// Part matches part, whose text becomes a token of its own. index tells the parts of a grammar apart.
func Part(index int, part *Expr) *Expr {
	return compose(Expr{Op: OpCapture, Parts: []*Expr{part}, Slot: MaxCaptures + index, Traits: Traits{
		Impossible: part.Impossible, Nullable: part.Nullable, Divides: true,
	}})
}

// Captured matches the text in a slot, or a form derived from it.
func Captured(slot int, form string) *Expr {
	return compose(Expr{Op: OpCaptured, Slot: slot, Form: form, Traits: Traits{
		Size: MaxCaptureBytes, Consumes: true, Multiline: true, Reads: 1 << slot,
	}})
}

// The expressions that match no character.
var (
	Cut        = compose(Expr{Op: OpCut, Traits: Traits{Nullable: true, HasCut: true}})
	LineStart  = compose(Expr{Op: OpLineStart, Traits: Traits{Nullable: true, HasLineStart: true}})
	EndOfInput = compose(Expr{Op: OpEndOfInput})
)

// EndOfLine matches any of the three line ends, or the end of input.
var EndOfLine = Choice(Literal("\r\n", false), Literal("\n", false), Literal("\r", false), EndOfInput)
