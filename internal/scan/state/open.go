package state

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// An openToken is one that a pause has interrupted. It keeps its text only while a
// rule may capture some, or the search may have to back up, so that more states are equal.
type openToken struct {
	at      *dfa.State // nil for none
	text    []byte     // so far
	midLine bool       // where that began
	lost    bool       // it is not kept
}

// MaxOpenText bounds the text that an open token keeps.
const MaxOpenText = pattern.MaxCaptureBytes

func (o *openToken) clear() { *o = openToken{text: o.text[:0]} }

// Open returns the DFA's state in the token that a pause has interrupted, or nil.
func (m *Machine) Open() *dfa.State { return m.open.at }

// Interrupt opens a token, or adds to the open one. Of the text, it needs at most MaxOpenText+1 bytes.
func (m *Machine) Interrupt(at *dfa.State, text []byte, endsLine bool) {
	o := &m.open
	if o.at == nil {
		o.midLine = m.MidLine
	}
	if o.lost || !KeepsText(at) || len(o.text)+len(text) > MaxOpenText {
		*o = openToken{at: at, text: o.text[:0], lost: true}
	} else {
		o.at, o.text = at, append(o.text, text...)
	}
	m.MidLine = !endsLine
}

// KeepsText reports whether Interrupt looks at the text.
func KeepsText(at *dfa.State) bool { return at.Captures || !at.Final }

// Abandon goes back to the start of the open token and returns its text, or else just forgets it.
func (m *Machine) Abandon() (text []byte) {
	if !m.open.lost {
		text, m.MidLine = slices.Clone(m.open.text), m.open.midLine
	}
	m.open.clear()
	return text
}

// Close ends the open token, if any, with the rest of its text, and returns all of that
// for Act, or nothing if some is lost. It is valid until the next Interrupt.
func (m *Machine) Close(rest []byte) (text []byte) {
	if !m.open.lost {
		text = append(m.open.text, rest...)
	}
	m.open.clear()
	return text
}
