package scan

import (
	"sort"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/reps"
)

// A region is the text as an embedded grammar sees it: it ends where any
// embedding around it does. It looks for that place a little ahead of the
// gears, so the guest's automata and table need know nothing of its host.
type region struct {
	window *input.Window
	finder *reps.Scanner    // of the whole text, in which the ends are looked for
	ends   []*dfa.Automaton // the outermost first
	key    dfa.Key          // equal for equal ends
	passes ascii.Set        // the characters that no end begins with
	wary   bool             // an end can begin with a character past ASCII

	known     int  // the region goes on at least up to here
	lineStart bool // at known
	ended     bool // at known
	by        int  // the embedding that ends there, or -1 for the end of input

	probes []probe
	spent  int // the probes before this one lie before the last token
}

// A probe is a search for an end that read more than one byte. A token that
// reads the place where it began depends on all that it read.
type probe struct {
	pos, reach int
	beyond     int // how far back the last probe is that reached further, or 0
}

// openRegion readies the layer for the embedding at this depth, from the next token on.
func (s *Scanner) openRegion(depth int) {
	if s.layers[depth] == nil {
		r := &region{window: &s.Window, finder: &s.layers[0].reps}
		s.layers[depth] = &layer{text: r, region: r}
	}
	l := s.layers[depth]
	l.open(s.engine, nil)
	r := l.region
	r.ends, r.key, r.passes, r.wary = r.ends[:0], dfa.Key{}, ascii.All, false
	for embedding := range depth {
		end := s.machine.End(embedding)
		opening, beyond := end.Opening()
		r.ends, r.passes, r.wary = append(r.ends, end), r.passes.Without(opening), r.wary || beyond
		r.key = r.key.Then(end.Start(0, true).Key)
	}
	r.known, r.lineStart, r.ended, r.probes, r.spent = s.pos, !s.machine.MidLine, false, r.probes[:0], 0
}

// leaveRegion returns to the host of the embedding that ends at the next token, unless it is the input that ends.
func (s *Scanner) leaveRegion() bool {
	r := s.layer.region
	if r.by < 0 {
		return false
	}
	s.settle()
	s.afterEnd = max(s.afterEnd, r.reach(s.pos, s.pos+1))
	lineStart := !s.machine.MidLine
	s.machine.Leave(r.by)
	s.noteChange(len(s.tokens))
	if s.chooseLayer(); s.layer.region != nil {
		s.layer.region.skipTo(s.pos, lineStart)
	}
	return true
}

func (r *region) close() {
	const maxIdleProbes = 1024
	if clear(r.ends); cap(r.probes) > maxIdleProbes {
		r.probes = nil
	}
}

// skipTo passes over text in which the region is known not to end.
func (r *region) skipTo(pos int, lineStart bool) {
	if r.known < pos {
		r.known, r.lineStart = pos, lineStart
	}
}

// rewind forgets all from pos on, after a skip that has come to nothing.
func (r *region) rewind(pos int, lineStart bool) {
	r.known, r.lineStart, r.ended = pos, lineStart, false
	for len(r.probes) > r.spent && r.probes[len(r.probes)-1].pos >= pos {
		r.probes = r.probes[:len(r.probes)-1]
	}
}

// holds reports whether From has no need to look further.
func (r *region) holds(pos int) bool {
	return r.ended || pos+utf8.UTFMax <= r.known || pos < r.known && utf8.FullRune(r.window.Slice(pos, r.known))
}

// From implements input.Text.
func (r *region) From(pos int) []byte {
	for !r.holds(pos) {
		r.extend()
	}
	if pos >= r.known {
		return nil
	}
	text := r.window.From(pos)
	return text[:min(len(text), r.known-pos)]
}

// regionStride is how far ahead of the gears an end is looked for.
const regionStride = 8 << 10

// extend moves known on by at least a character, or finds that the region ends there.
// It asks the window for no more than that takes.
func (r *region) extend() {
	start := r.known
	for r.known-start < regionStride && (r.known == start || r.window.Holds(r.known)) {
		text := r.window.From(r.known)
		if len(text) == 0 {
			r.ended, r.by = true, -1
			return
		}
		if n := r.passes.Span(text[:min(len(text), regionStride)]); n > 0 {
			r.known, r.lineStart = r.known+n, pattern.EndsLine(rune(text[n-1]))
			continue
		}
		char, width, reach := input.Decode(text)
		if char < utf8.RuneSelf || r.wary {
			if r.known > start && r.window.Streams() {
				return
			}
			if r.probe(r.known + reach); r.ended {
				return
			}
		}
		r.known, r.lineStart = r.known+width, pattern.EndsLine(char)
	}
}

// probe looks for the ends at known, whose character reaches so far.
func (r *region) probe(reach int) {
	for i := 0; i < len(r.ends) && !r.ended; i++ {
		found, read := r.finder.LookFor(r.ends[i], r.known, r.lineStart)
		r.ended, r.by, reach = found, i, max(reach, read)
	}
	if reach == r.known+1 {
		return
	}
	if r.spent > len(r.probes)/2 {
		r.probes, r.spent = r.probes[:copy(r.probes, r.probes[r.spent:])], 0
	}
	p := probe{pos: r.known, reach: reach}
	for i := len(r.probes) - 1; i >= 0; i -= r.probes[i].beyond {
		if r.probes[i].reach > reach {
			p.beyond = len(r.probes) - i
			break
		}
		if r.probes[i].beyond == 0 {
			break
		}
	}
	r.probes = append(r.probes, p)
}

// reach returns how far the searches for an end read that began in [start, end), and at least end.
// start must not be less than in the last call.
func (r *region) reach(start, end int) int {
	for r.known < end && !r.ended {
		r.extend() // a search that a verdict cut short has not asked for the text
	}
	for r.spent < len(r.probes) && r.probes[r.spent].pos < start {
		r.spent++
	}
	probes := r.probes[r.spent:]
	if len(probes) == 0 || probes[0].pos >= end {
		return end
	}
	last := 0
	if len(probes) > 1 && probes[1].pos < end {
		last = sort.Search(len(probes), func(i int) bool { return probes[i].pos >= end }) - 1
	}
	// Searches that are under way at one place and end differently are in different states, so this chain is short.
	for probes[last].beyond != 0 && probes[last].beyond <= last {
		last -= probes[last].beyond
	}
	return max(end, probes[last].reach)
}
