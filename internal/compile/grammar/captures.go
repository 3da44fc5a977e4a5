package grammar

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A slot is a capture's name, and the places that mention it.
type slot struct {
	name       string
	definition syntax.Span
	uses       []syntax.Span
}

// slot returns the number of a capture that is written or read here.
func (l *loader) slot(name syntax.Word, written bool) int {
	i := slices.IndexFunc(l.slots, func(s *slot) bool { return s.name == name.Text })
	if i < 0 && len(l.slots) == pattern.MaxCaptures {
		l.log.Errorf(name.Span, "the grammar has more than the limit of %d capture names", pattern.MaxCaptures).
			Remedy = "use one name in several rules: each mode on the stack has its own value"
		return 0
	}
	if i < 0 {
		i, l.slots = len(l.slots), append(l.slots, &slot{name: name.Text})
	}
	if s := l.slots[i]; !written {
		s.uses = append(s.uses, name.Span)
	} else if s.definition.Source == nil {
		s.definition = name.Span
	}
	return i
}

// traceCaptures works out which captures each mode has to keep. Forgetting the
// others makes more lexer states equal.
func (l *loader) traceCaptures() {
	l.checkCapturesExist()
	for _, mode := range l.Modes {
		for _, rule := range mode.Rules {
			mode.Reads |= rule.Reads()
		}
	}
	for changed := len(l.slots) > 0; changed; {
		changed = false
		for _, mode := range l.Modes {
			needs := mode.needs()
			changed, mode.Keeps = changed || needs != mode.Keeps, needs
		}
	}
}

func (m *Mode) needs() pattern.Slots {
	needs := m.Reads
	if m.Else != nil && m.Else.Mode != nil {
		needs |= m.Else.Mode.Keeps
	} else if m.Else != nil {
		needs |= m.Else.Reads()
	}
	for _, rule := range m.Rules {
		for _, action := range rule.Actions {
			needs |= action.Reads() &^ rule.Pattern.Writes
			if action.Mode != nil {
				needs |= action.Mode.Keeps &^ rule.Pattern.Writes
			}
		}
	}
	return needs
}

func (l *loader) checkCapturesExist() {
	var written []string
	for _, s := range l.slots {
		if s.definition.Source != nil {
			written = append(written, s.name)
		}
	}
	for _, s := range l.slots {
		for _, use := range s.uses {
			if s.definition.Source != nil {
				l.Links = append(l.Links, Link{use, s.definition})
			} else {
				l.undefined("capture", syntax.Word{Text: s.name, Span: use}, slices.Values(written), "capture it first, with ("+s.name+": PATTERN)")
			}
		}
	}
}

// MaxDelimitedSize bounds, in NFA states, a mode or the end of an embedding
// that matches captured text: its automaton is built anew for each delimiter.
const MaxDelimitedSize = 1 << 14

func (l *loader) checkDelimitedSizes() {
	const tooLarge = "this matches captured text, and expands past the limit of %d states for that"
	for _, mode := range l.Modes {
		size := 0
		for _, rule := range mode.Rules {
			size += rule.size()
		}
		if mode.Reads != 0 && size > MaxDelimitedSize {
			l.log.Errorf(mode.Span, tooLarge, MaxDelimitedSize).Remedy = "move the large rules to a mode of their own"
		}
	}
	isTooLarge := func(end *pattern.Expr) bool { return end != nil && end.Reads != 0 && end.Size > MaxDelimitedSize }
	for _, rule := range l.Rules {
		for _, action := range rule.Actions {
			if isTooLarge(action.UpTo) || isTooLarge(action.Balanced) {
				l.log.Errorf(action.Span, tooLarge, MaxDelimitedSize).Remedy = "shorten the pattern"
			}
		}
	}
}
