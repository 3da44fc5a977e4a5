package reps

import (
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/memory"
)

// A memo is Reps' failed_previously. It also serves conditions, whose searches
// may succeed. And it keeps how far each search read, since a token that is cut
// short by a verdict depends on all of that.
//
// Each tabulated position has a list of verdicts, linked through one slice.
type memo struct {
	lists    []int32 // for each tabulated position from origin on, one more than the index of its first verdict
	origin   int     // in tabulated positions
	verdicts []verdict

	floor   int // no search goes back before this position
	ceiling int // no verdict lies past this one
	thinned uint8
	pruneAt int
}

type verdict struct {
	state dfa.Key
	reach int
	next  int32
	found bool
}

// firstShift makes Reps' k 16 at first: only every k-th position is tabulated.
const firstShift = 4

func (m *memo) shift() uint8 { return (firstShift + m.thinned) & 63 }

// tabulates reports whether a step of this width, which ended at pos, has just passed a tabulated position.
func (m *memo) tabulates(pos, width int) bool {
	return pos&(1<<m.shift()-1) < min(width, utf8.UTFMax)
}

// next returns the first tabulated position after pos.
func (m *memo) next(pos int) int { return (pos>>m.shift() + 1) << m.shift() }

func (m *memo) find(state dfa.Key, pos int) *verdict {
	list := pos>>m.shift() - m.origin
	if uint(list) >= uint(len(m.lists)) {
		return nil
	}
	for i := m.lists[list]; i != 0; {
		v := &m.verdicts[i-1]
		if v.state == state {
			return v
		}
		i = v.next
	}
	return nil
}

func (m *memo) add(state dfa.Key, pos, reach int, found bool) {
	// A search that ends before the next tabulated position is cheap to repeat.
	if reach <= m.next(pos) || !m.tabulates(pos, utf8.UTFMax) {
		return
	}
	m.link(pos>>m.shift(), verdict{state: state, reach: reach, found: found})
	m.ceiling = max(m.ceiling, pos)
}

func (m *memo) link(place int, v verdict) {
	if len(m.lists) == 0 {
		m.origin = place
	}
	if place < m.origin {
		first := min(place, m.floor>>m.shift())
		m.lists, m.origin = slices.Insert(m.lists, 0, make([]int32, m.origin-first)...), first
	}
	if missing := place - m.origin + 1 - len(m.lists); missing > 0 {
		m.lists = append(m.lists, make([]int32, missing)...)
	}
	if len(m.verdicts) == cap(m.verdicts) {
		m.verdicts = append(memory.Make[verdict](len(m.verdicts) + max(len(m.verdicts), len(m.lists)))[:0], m.verdicts...)
	}
	list := &m.lists[place-m.origin]
	v.next = *list
	m.verdicts = append(m.verdicts, v)
	*list = int32(len(m.verdicts))
}

func (m *memo) raiseFloor(pos int) {
	if m.floor = pos; pos > m.ceiling && len(m.lists) > 0 {
		m.reset()
		m.floor = pos
	}
}

// fewest is how many verdicts are not worth pruning.
const fewest = 256

func (m *memo) reset() {
	if cap(m.verdicts) > fewest || cap(m.lists) > 8*fewest {
		m.lists, m.verdicts = nil, nil
	}
	*m = memo{lists: m.lists[:0], verdicts: m.verdicts[:0]}
}

// prune drops the verdicts before the floor, each time that their number has doubled.
//
// Searches may pass one position in many states. Then k grows with their
// number, as Reps suggests, so that memory depends on the text and not on the DFA.
func (m *memo) prune() {
	const leastBytesEach = 4
	if len(m.verdicts) <= max(m.pruneAt, fewest) {
		return
	}
	if spent := m.floor>>m.shift() - m.origin; spent > len(m.lists)/4 {
		m.rebuild(m.thinned)
	}
	for span := m.ceiling - m.floor; len(m.verdicts) > 4*fewest+span/leastBytesEach && 1<<m.shift() <= span; {
		m.rebuild(m.thinned + 1)
	}
	m.pruneAt = 2 * len(m.verdicts)
}

func (m *memo) rebuild(thinned uint8) {
	old := *m
	m.lists, m.verdicts, m.thinned = nil, nil, thinned
	for list, i := range old.lists {
		pos := (old.origin + list) << old.shift()
		for ; i != 0 && pos+utf8.UTFMax > m.floor && m.tabulates(pos, 1); i = old.verdicts[i-1].next {
			m.link(pos>>m.shift(), old.verdicts[i-1])
		}
	}
}
