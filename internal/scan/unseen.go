package scan

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/scan/state"
)

// An unseen scans text that moves a guest's state on and gives no tokens: the
// character that a mark stands for, or what a search backs up over before a pause.
type unseen struct {
	char   [utf8.UTFMax]byte
	window input.Window
	reps   reps.Scanner
}

// scan leaves the last token open, unless that is the first one and is known to fail.
func (u *unseen) scan(m *state.Machine, text []byte, firstFails bool) {
	for ; len(text) > 0; firstFails = false {
		m = m.Current()
		if len(text) == 1 && text[0] < utf8.RuneSelf && !firstFails && stayOpen(m, text) {
			return
		}
		u.window.OpenBytes(text)
		u.reps.Open(&u.window, text)
		q := reps.Search{LineStart: !m.MidLine}
		if m.Open() != nil {
			q = u.reps.Continue(m.Open(), 0, q.LineStart)
		} else {
			q.State = m.Automaton().Start(m.Context, q.LineStart)
		}
		u.reps.Run(&q, reps.NoPause)
		switch t := matchType(m, &q.Match); {
		case q.AtEnd != nil && !firstFails:
			m.Interrupt(q.AtEnd, text, q.LineStart)
			return
		case t != nil:
			m.Act(t, t.Shape(m.Context, q.Match.EndsLine), m.Close(text[:q.Match.End]))
			text = text[q.Match.End:]
		case m.Open() != nil:
			text = append(m.Abandon(), text...)
		case !m.Else():
			char, width := pattern.Decode(text)
			m.MidLine, text = !pattern.EndsLine(char), text[width:]
		}
	}
}

// stayOpen is scan for one ASCII character, if the DFA takes it.
func stayOpen(m *state.Machine, char []byte) bool {
	at := m.Open()
	if at == nil {
		at = m.Automaton().Start(m.Context, !m.MidLine)
	}
	if at = at.Next(char[0]); at != nil {
		m.Interrupt(at, char, pattern.EndsLine(rune(char[0])))
	}
	return at != nil
}
