package state

// This file turns machines into a Stack, and back.

import (
	"slices"
	"unique"
)

// Save returns the stack of all the scan's machines. It costs what has changed since the last call.
func (m *Machine) Save() Stack { return m.scan.root.save() }

func (m *Machine) save() Stack {
	var stack Stack
	if len(m.saved) > 0 {
		stack = m.saved[len(m.saved)-1]
	}
	for i := len(m.saved); i <= m.depth(); i++ {
		stack = m.scan.link(stack, m.frameAt(i), i == 0)
		if g := m.guestAt(i); g != nil && g != m.running {
			last := g.innermost()
			stack = m.note(stack, nil, note{of: ofPausedGuest, guest: g.save(), context: last.Context, midLine: last.MidLine, number: g.missed})
		}
		m.saved = append(m.saved, stack)
	}
	for _, f := range m.queue {
		stack = m.scan.link(stack, f, false)
	}
	if g := m.running; g != nil {
		return m.note(stack, g.end, note{of: ofRunningGuest, guest: g.save(), context: m.Context, count: g.brackets})
	}
	if o := &m.open; o.at != nil {
		return m.note(stack, nil, note{of: ofOpenToken, at: o.at, text: string(o.text), midLine: o.midLine, lost: o.lost})
	}
	return stack
}

// SaveBefore is Save for a place inside a match, of which these parts are still to come.
func (m *Machine) SaveBefore(parts []Part) Stack {
	stack := m.Save()
	for _, p := range slices.Backward(parts) {
		stack = m.scan.root.note(stack, nil, note{of: ofPart, number: int32(p.Type), count: p.Length})
	}
	return stack
}

// A shortcut spares Save the interning of a link that it has made before.
type shortcut struct {
	below, stack Stack
	frame        *frame
}

type noteShortcut struct {
	shortcut
	note note
}

func (s *scan) link(below Stack, f *frame, bottom bool) Stack {
	if bottom && f == s.programs.Root.main() {
		return Stack{}
	}
	if s.shortcuts == nil {
		s.shortcuts = new([256]shortcut)
	}
	hash := mix(below.Hash(), f.hash)
	if bottom {
		hash ^= 1 // which keeps it from the shortcut of the same frame on main
	}
	known := &s.shortcuts[uint8(hash)]
	if known.frame != f || known.below != below {
		*known = shortcut{below, Stack{unique.Make(link{entry: f.entry, below: below, bottom: bottom, hash: hash})}, f}
	}
	return known.stack
}

// note adds a link that is no mode. Without a frame it gets main's, which tells whose it is.
func (m *Machine) note(below Stack, f *frame, n note) Stack {
	s := m.scan
	if s.noteShortcuts == nil {
		s.noteShortcuts = new([256]noteShortcut)
	}
	if f == nil {
		f = m.program.main()
	}
	hash := mix(mix(below.Hash(), f.hash+n.guest.Hash()), uint64(n.count)<<40^uint64(n.number)<<16^uint64(n.context)<<8^uint64(n.of))
	if n.at != nil {
		hash = mixText(hash^n.at.Key.Hash(), m.open.text)
	}
	known := &s.noteShortcuts[uint8(hash)]
	if known.frame != f || known.below != below || known.note != n {
		known.note = n
		if n.at != nil {
			n.at = n.at.Pin()
		}
		known.shortcut = shortcut{below, Stack{unique.Make(link{entry: f.entry, note: n, below: below, hash: hash})}, f}
	}
	return known.stack
}

// Load puts a scan in a state of these programs, and returns the parts of a match that are still to come.
// The machine must be the outermost; the zero Machine is one.
func (m *Machine) Load(programs *Programs, s State) (parts []Part) {
	if m.scan == nil {
		m.join(&scan{root: m})
	}
	m.scan.programs = programs
	for s.Stack != (Stack{}) && s.Stack.top.Value().of == ofPart {
		l := s.Stack.top.Value()
		parts, s.Stack = append(parts, Part{uint32(l.number), l.count}), l.below
	}
	m.reset()
	m.loadAll(s)
	m.scan.update()
	return parts
}

func (m *Machine) loadAll(s State) {
	m.load(s.Stack)
	last := m.innermost()
	last.Context, last.MidLine = s.Context, s.MidLine
}

func (m *Machine) load(s Stack) {
	if s == (Stack{}) {
		m.begin(m.scan.programs.Root.main())
		return
	}
	l := s.top.Value()
	if !l.bottom {
		m.load(l.below)
	}
	switch f := l.mode.Program.frame(l.entry); {
	case l.of == ofOpenToken:
		m.open = openToken{l.at, append(m.open.text[:0], l.text...), l.midLine, l.lost}
	case l.of == ofPausedGuest:
		g := m.addGuest(m.depth())
		g.missed = l.number
		g.loadAll(State{l.guest, l.context, l.midLine})
	case l.of == ofRunningGuest:
		if l.role == embedding {
			m.running = m.newGuest(f)
		} else {
			m.running = m.addGuest(m.depth())
		}
		m.Context, m.running.brackets = l.context, l.count
		m.running.loadAll(State{Stack: l.guest})
	case l.role == queued:
		m.queue = append(m.queue, f)
	case l.bottom:
		m.begin(f)
	default:
		m.push(f)
	}
}
