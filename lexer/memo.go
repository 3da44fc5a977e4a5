package lexer

import (
	"maps"
	"slices"
	"unicode/utf8"
	"unique"

	"github.com/lexls/lexls/internal/compile/automaton"
)

// A memo is Reps' table failed_previously, and his stack. It differs from his
// in two ways. It also serves conditions, whose searches may succeed. And it
// keeps how far each search read, since a token that is cut short by an entry
// depends on all of that.
type memo struct {
	verdicts map[checkpoint]verdict // nil until a search has ended past a checkpoint
	furthest int                    // the last position in verdicts
	floor    int                    // no search goes back before this position
	pruneAt  int
	thinned  int // how often k has been doubled

	// The checkpoints passed by the searches under way. Searches nest, so each owns a tail of it.
	passed []passage
}

// checkpointBytes is Reps' k at first: only every k-th position is tabulated.
const checkpointBytes = 32

// pastCheckpoint returns how far pos is past the last tabulated position.
func (m *memo) pastCheckpoint(pos int) int { return pos & (checkpointBytes<<m.thinned - 1) }

type checkpoint struct {
	automaton *automaton.Automaton
	host      unique.Handle[embedding]
	state     automaton.Fingerprint
	pos       int
}

type verdict struct {
	found bool
	reach int
}

type passage struct {
	checkpoint
	reach int // of what was read between this checkpoint and the next
}

// A trail is where one search's passages begin.
type trail int

func (m *memo) beginTrail() trail { return trail(len(m.passed)) }

// recall returns the verdict of an earlier search through this point, which a
// character of this width led to. If there is none, this search will leave one.
func (m *memo) recall(a *automaton.Automaton, in *region, point searchPoint, width int) (_ verdict, known bool) {
	if !point.at.Tabulated || m.pastCheckpoint(point.pos) >= width {
		return verdict{}, false
	}
	here := checkpoint{a, in.host, point.at.Key, point.pos}
	if point.pos <= m.furthest {
		if earlier, ok := m.verdicts[here]; ok {
			return earlier, true
		}
	}
	m.passed = append(m.passed, passage{checkpoint: here})
	return verdict{}, false
}

// depend notes that the search has read up to reach.
func (m *memo) depend(t trail, reach int) {
	if last := len(m.passed) - 1; last >= int(t) {
		m.passed[last].reach = max(m.passed[last].reach, reach)
	}
}

// dropTrail forgets checkpoints that a token now covers: no search will come back to them.
func (m *memo) dropTrail(t trail) { m.passed = m.passed[:t] }

// settleTrail records how the search ended at each checkpoint that it passed.
func (m *memo) settleTrail(t trail, found bool) {
	reach := 0
	for _, p := range slices.Backward(m.passed[t:]) {
		if m.verdicts == nil {
			m.verdicts = map[checkpoint]verdict{}
		}
		reach = max(reach, p.reach)
		m.verdicts[p.checkpoint], m.furthest = verdict{found, reach}, max(m.furthest, p.pos)
	}
	m.dropTrail(t)
	m.prune()
}

// beginToken notes that all later searches are at or past pos.
func (m *memo) beginToken(pos int) {
	if m.floor = pos; pos > m.furthest {
		m.thinned = 0
	}
}

// prune drops the verdicts before the floor, each time that their number has doubled.
//
// Searches may pass one position in many states. Then k grows with their
// number, as Reps suggests, so that memory depends on the text and not on the DFA.
func (m *memo) prune() {
	const fewest, leastBytesEach = 1024, 8
	if len(m.verdicts) <= max(m.pruneAt, fewest) {
		return
	}
	for ; ; m.thinned++ {
		maps.DeleteFunc(m.verdicts, func(c checkpoint, _ verdict) bool { return c.pos < m.floor || m.pastCheckpoint(c.pos) >= utf8.UTFMax })
		if span := m.furthest - m.floor; len(m.verdicts) <= fewest+span/leastBytesEach || checkpointBytes<<m.thinned > span {
			break
		}
	}
	m.pruneAt = 2 * len(m.verdicts)
}
