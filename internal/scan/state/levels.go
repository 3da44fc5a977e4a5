package state

// This file has a machine's stack. Most levels are a mode and no more, and take a byte.

import (
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// Levels is the stack as the table's inner loop sees it, which takes a Move without the machine's help.
type Levels struct {
	Modes  []uint8 // by index
	Held   int     // so many, from the bottom, must stay: among them are all that have captures or a guest
	Room   int     // a Move may start from no more levels than this
	Resets bool    // all but the bottom may be dropped, if that is main
}

// A Move is actions that only drop levels and add bare ones.
type Move struct {
	Drops uint8 // or AllButMain
	Reads uint8 // levels at the top that must not be held: those, and one whose captures it would pass on
	Adds  uint8
	Added [2]uint8
}

// AllButMain stands for `pop all`.
const AllButMain = 0xff

// MayTake reports whether a move leaves alone what is held.
func (l *Levels) MayTake(move *Move) bool {
	if move.Drops == AllButMain {
		return l.Resets && len(l.Modes) > 1
	}
	return len(l.Modes)-int(move.Reads) >= l.Held
}

// Take makes a move, if it can and that leaves this mode on top.
func (l *Levels) Take(move *Move, mode uint8) bool {
	n := len(l.Modes)
	keep := n - int(move.Drops)
	if move.Drops == AllButMain {
		keep = 1
	}
	switch {
	case !l.MayTake(move):
		return false
	case move.Adds == 0 && keep > 0 && l.Modes[keep-1] == mode:
	case move.Adds > 0 && n <= l.Room:
		copy(l.Modes[keep:keep+len(move.Added)], move.Added[:])
	default:
		return false
	}
	l.Modes = l.Modes[:keep+int(move.Adds)]
	return true
}

// MoveOf returns the move of a type's tokens, or with nil that of the mode's else. Neither may queue, embed or take.
func (m *Mode) MoveOf(t *Type) (_ Move, ok bool) {
	var e *effect
	switch {
	case t == nil:
		e = &effect{steps: []step{m.Program.step(m.Else, nil)}}
		e.simplify(m.Program)
	case t.extracts:
		return Move{}, false
	default:
		e = t.effectIn(m.frame(nil), nil)
	}
	if len(e.steps) == 1 && e.steps[0].verb == syntax.PopAll {
		return Move{Drops: AllButMain}, true
	}
	move := Move{Drops: uint8(e.drops), Reads: uint8(e.drops), Adds: uint8(len(e.adds))}
	if !e.simple || e.dropsAll || len(e.adds) > len(move.Added) || len(e.adds) > 0 && e.needs > max(e.drops-1, 0) {
		return Move{}, false
	}
	if t != nil && t.inherits {
		move.Reads = max(move.Reads, 1)
	}
	for i, f := range e.adds {
		move.Added[i] = uint8(f.mode.Index)
	}
	return move, true
}

// A byte holds any mode's index.
const _ = uint8(grammar.MaxModes - 1)

// Lend returns the stack for moves. Moved must follow them. Nothing may be queued.
func (m *Machine) Lend() *Levels {
	l := &m.levels
	l.Held, l.Resets = len(m.held), len(m.held) == 0 || len(m.held) == 1 && m.held[0].plain()
	l.Room = min(cap(l.Modes)-len(Move{}.Added), MaxDepth-syntax.MaxActions)
	return l
}

// Moved catches up with what has been done to the stack since Lend.
func (m *Machine) Moved() {
	m.unsave(len(m.held))
	m.top = m.frameAt(m.depth())
}

func (m *Machine) depth() int { return len(m.levels.Modes) - 1 }

func (m *Machine) modeAt(level int) *Mode { return &m.program.Modes[m.levels.Modes[level]] }

func (m *Machine) frameAt(level int) *frame {
	if level < len(m.held) {
		return m.held[level]
	}
	return m.modeAt(level).plain.Load()
}

// hold keeps the frames of so many levels, and moves off them.
func (m *Machine) hold(levels int) {
	for len(m.held) < levels {
		m.held = append(m.held, m.frameAt(len(m.held)))
	}
}

func (m *Machine) push(f *frame) {
	if !f.plain() {
		m.hold(len(m.levels.Modes))
		m.held = append(m.held, f)
	}
	m.levels.Modes = append(m.levels.Modes, uint8(f.mode.Index))
	m.top = f
}

// drop leaves so many levels, and any guests of the others.
func (m *Machine) drop(levels int) {
	m.levels.Modes = m.levels.Modes[:levels]
	m.held = m.held[:min(len(m.held), levels)]
	m.unsave(levels)
}

// cut leaves so many levels.
func (m *Machine) cut(levels int) {
	m.drop(levels)
	m.dropGuests(levels)
}

// replaceTop keeps the level's guest.
func (m *Machine) replaceTop(f *frame) {
	level := m.depth()
	m.drop(level)
	if m.push(f); m.holdsGuest(level) {
		m.hold(level + 1)
	}
}

// unsave says that a level has changed.
func (m *Machine) unsave(level int) { m.saved = m.saved[:min(len(m.saved), level)] }
