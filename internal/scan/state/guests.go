package state

// This file makes a tree of a scan's machines. A rule's embed starts a guest,
// which runs to its end. An else's embed starts one that can pause, and that
// belongs to the level of its mode for as long as that is on the stack.

import (
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// A scan is what its machines share.
type scan struct {
	programs      *Programs
	root, current *Machine
	spare         []*Machine

	shortcuts     *[256]shortcut
	noteShortcuts *[256]noteShortcut
}

// asGuest is what ties a machine to its host.
type asGuest struct {
	host      *Machine
	nesting   int
	hostWaits bool // some machine around it has a mode queued

	end      *frame // nil if it pauses
	brackets int    // that keep a balanced end from counting

	level  int  // of the host's stack, if it pauses
	missed rune // what its host's text has stood for since the pause, or 0
}

// Current returns the machine of the scan that makes the next token.
func (m *Machine) Current() *Machine { return m.scan.current }

// Host returns the machine that has embedded this one, or nil.
func (m *Machine) Host() *Machine { return m.host }

// Embeddings returns how many embeddings are around the machine.
func (m *Machine) Embeddings() int { return m.nesting }

// Ends returns the automata that look for a guest's `up to` and `balanced to`. One that pauses has neither.
func (m *Machine) Ends() (upTo, balancedTo *dfa.Automaton) {
	if m.end == nil {
		return nil, nil
	}
	return m.end.automaton, m.end.closer
}

func (m *Machine) innermost() *Machine {
	for m.running != nil {
		m = m.running
	}
	return m
}

// update follows a change in which guests run.
func (s *scan) update() {
	m := s.root
	for ; m.running != nil; m = m.running {
		m.running.hostWaits = m.Waiting()
	}
	s.current = m
}

func (m *Machine) join(s *scan) {
	const usualDepth = 32
	m.scan, m.levels.Modes = s, make([]uint8, 0, usualDepth)
}

// begin puts the first level on the stack.
func (m *Machine) begin(f *frame) {
	m.program = f.mode.Program
	m.push(f)
}

// newGuest returns a machine with no mode yet.
func (m *Machine) newGuest(end *frame) (g *Machine) {
	if last := len(m.scan.spare) - 1; last >= 0 {
		g, m.scan.spare = m.scan.spare[last], m.scan.spare[:last]
	} else {
		g = new(Machine)
		g.join(m.scan)
	}
	g.asGuest = asGuest{host: m, nesting: m.nesting + 1, end: end}
	return g
}

// addGuest is newGuest for one that pauses.
func (m *Machine) addGuest(level int) *Machine {
	g, i := m.newGuest(nil), len(m.guests)
	m.hold(level + 1)
	for m.guests = append(m.guests, g); i > 0 && m.guests[i-1].level > level; i-- {
		m.guests[i], m.guests[i-1] = m.guests[i-1], g
	}
	g.level = level
	return g
}

func (m *Machine) guestAt(level int) *Machine {
	if !m.holdsGuest(level) {
		return nil
	}
	if g := m.guests[len(m.guests)-1]; g.level == level {
		return g
	}
	if i, found := slices.BinarySearchFunc(m.guests, level, func(g *Machine, level int) int { return g.level - level }); found {
		return m.guests[i]
	}
	return nil
}

// holdsGuest reports whether a level from this one up has a guest.
func (m *Machine) holdsGuest(level int) bool {
	return len(m.guests) > 0 && m.guests[len(m.guests)-1].level >= level
}

func (m *Machine) dropGuests(level int) {
	for m.holdsGuest(level) {
		last := len(m.guests) - 1
		m.guests[last].release()
		m.guests = m.guests[:last]
	}
}

// maxSpare is more machines than any but a contrived text has at once.
const maxSpare = 16

func (m *Machine) release() {
	if m.reset(); len(m.scan.spare) < maxSpare {
		m.scan.spare = append(m.scan.spare, m)
	}
}

func (m *Machine) reset() {
	if m.running != nil && m.running.end != nil {
		m.running.release()
	}
	m.cut(0)
	m.Context, m.MidLine, m.running = 0, false, nil
	m.queue = m.queue[:0]
	m.open.clear()
}

func (m *Machine) embed(guest *Program, end *frame, midLine bool) {
	g := m.newGuest(end)
	g.begin(guest.main())
	g.MidLine, m.running = midLine, g
	m.scan.update()
}

// pausedAt returns the guest of a level whose else embeds, ready to be changed, or nil if there can be none.
func (m *Machine) pausedAt(level int) *Machine {
	g := m.guestAt(level)
	if g == nil {
		program := m.frameAt(level).elseGuest()
		if program == nil || m.nesting == MaxEmbeddings {
			return nil
		}
		g = m.addGuest(level)
		g.begin(program.main())
	}
	m.unsave(level)
	return g
}

// standFor tells the nearest guest that can pause what it has missed.
func (m *Machine) standFor(char rune) {
	for level := m.depth(); level >= 0; level-- {
		if action := m.modeAt(level).Else; action != nil && action.Verb == syntax.Embed {
			if g := m.pausedAt(level); g != nil {
				g.missed = char
			}
			return
		}
	}
}

// Resume lets the guest of the mode's else run, if there can be one, and returns the character that it has missed, or 0.
func (m *Machine) Resume() (missed rune, ok bool) {
	g := m.pausedAt(m.depth())
	if g == nil {
		return 0, false
	}
	if m.Context != 0 && !m.Queued() {
		m.Context = m.top.mode.firstLike(m.Context)
	}
	missed, g.missed, m.running = g.missed, 0, g
	m.scan.update()
	return missed, true
}

// firstLike returns the first context that gives the same tokens from this mode on. A host's
// context lasts through all its guest's text, and would keep a rescan from meeting an equal state there.
func (m *Mode) firstLike(context uint8) uint8 {
	like := uint64(math.MaxUint64)
	for _, rule := range m.Rules {
		switch {
		case rule.Trivia && len(rule.Actions) > 0:
			return context // it passes the context on to another mode
		case rule.Contexts&(1<<context) != 0:
			like &= rule.Contexts
		default:
			like &^= rule.Contexts
		}
	}
	return uint8(bits.TrailingZeros64(like))
}

// Leave ends or pauses a running guest, with all inside it.
func (m *Machine) Leave() {
	host := m.host
	host.running, host.MidLine = nil, m.scan.current.MidLine && host.program.TracksLines
	if m.end == nil {
		host.unsave(m.level)
	} else {
		m.release()
	}
	host.scan.update()
}

// HostWaits reports whether a grammar around this one has a mode queued.
func (m *Machine) HostWaits() bool { return m.hostWaits }

// EndHostsLines pushes those modes. A guest that can pause gives way to them.
func (m *Machine) EndHostsLines() {
	for g := m; g.host != nil; g = g.host {
		if len(g.host.queue) > 0 {
			if g.host.pushQueued(); g.end == nil {
				g.Leave()
			}
		}
	}
	m.scan.update()
}

// IsBalanced reports whether a guest's balanced end would count here, if it began with this byte.
func (m *Machine) IsBalanced(first byte) bool {
	return m.depth() == 0 && m.open.at == nil && (m.brackets == 0 || first != ')' && first != ']' && first != '}')
}

const brackets = "()[]{}"

// CountedBrackets returns the brackets that CountBracket heeds, given what the end can begin with.
func CountedBrackets(opening ascii.Set) (counted ascii.Set) {
	for i, b := range brackets {
		if opening.Has(brackets[i|1]) {
			counted = counted.Or(ascii.Range(b, b))
		}
	}
	return counted
}

// CountBracket notes a token of one byte, in a guest that has a balanced end.
func (m *Machine) CountBracket(b byte) {
	i := strings.IndexByte(brackets, b)
	switch {
	case i < 0 || !m.end.closer.Opening(0).LineStart.Has(brackets[i|1]):
	case i%2 == 0:
		m.brackets++
	case m.brackets > 0:
		m.brackets--
	}
}
