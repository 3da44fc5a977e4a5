package state

import (
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// An openToken is one that a pause has interrupted.
type openToken struct {
	at   *dfa.State // nil for none
	text []byte     // so far, if a rule may capture some of it
	lost bool       // that has grown too long
}

// MaxOpenText bounds the text that an open token keeps.
const MaxOpenText = pattern.MaxCaptureBytes

func (o *openToken) clear() { *o = openToken{text: o.text[:0]} }

// Open returns the DFA's state in the token that a pause has interrupted, or nil.
func (m *Machine) Open() *dfa.State { return m.open.at }

// Interrupt opens a token, or adds to the open one. Of the text, it needs at most MaxOpenText+1 bytes.
func (m *Machine) Interrupt(at *dfa.State, text []byte, endsLine bool) {
	o := &m.open
	o.at, o.lost, m.MidLine = at, at.Captures && (o.lost || len(o.text)+len(text) > MaxOpenText), !endsLine
	if at.Captures && !o.lost {
		o.text = append(o.text, text...)
	} else {
		o.text = o.text[:0]
	}
}

// Close ends the open token with the rest of its text, and returns all of that
// for Act, or nothing if some is lost. It is valid until the next Interrupt.
func (m *Machine) Close(rest []byte) (text []byte) {
	if !m.open.lost {
		text = append(m.open.text, rest...)
	}
	m.open.clear()
	return text
}
