package scan

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/reps"
)

// A region is the text as an embedded grammar sees it: it stops at its own end,
// or where the region around it does. It looks for that place a little ahead of
// the gears, so the guest's automata and table need know nothing of its host.
type region struct {
	window *input.Window
	around *region // nil for the whole text
	ending
	mayPause bool // it, or one around it

	opening *dfa.Opening // of the end
	passes  ascii.Set    // what needs no look in the middle of a line

	known     int     // the region goes on at least up to here
	lineStart bool    // at known
	lineEnd   byte    // that lies just before known, if the region stops at a line
	ended     bool    // at known
	by        *region // whose end that is; nil for the end of input

	whole  []byte      // the text up to its end, once that is known and all is in memory
	search reps.Search // the last for a rule of the host, who can go on with one that has a match
	probes []probe
	spent  int // the probes before this one lie before the last token
}

// An ending is what ends a region.
type ending struct {
	automaton *dfa.Automaton
	finder    *reps.Scanner

	// pauses says that the automaton is the host's mode, which sees the host's text and context.
	// Else it is the pattern after `up to`, which sees all the text up to the next pause.
	pauses      bool
	context     uint8
	stopsAtLine bool // it also ends after the first line end
}

// open begins a region whose ending has been set.
func (r *region) open(around *region, pos int, lineStart bool) {
	r.around, r.mayPause = around, r.pauses || around != nil && around.mayPause
	r.opening = r.automaton.Opening(r.context)
	if r.passes = ascii.All.Without(r.opening.MidLine); r.stopsAtLine || r.opening.MidLine != r.opening.LineStart {
		r.passes = r.passes.Without(ascii.LineEnds)
	}
	r.known, r.lineStart, r.lineEnd, r.ended, r.spent = pos, lineStart, 0, false, 0
	r.probes = r.probes[:0]
	r.whole, r.search.Match.Rule = nil, nil
}

func (r *region) close() {
	const maxIdleProbes = 1024
	if r.automaton, r.whole = nil, nil; cap(r.probes) > maxIdleProbes {
		r.probes = nil
	}
}

// interrupted reports whether the region, which has ended, may go on later.
func (r *region) interrupted() bool { return r.by != nil && r.by.pauses }

// key is equal for regions that end alike, wherever they began.
func (r *region) key() (key dfa.Key, ok bool) {
	for ; r != nil; r = r.around {
		if r.stopsAtLine {
			return key, false
		}
		key = key.Then(r.automaton.Start(r.context, false).Key).Then(r.automaton.Start(r.context, true).Key)
	}
	return key, true
}

// skipTo passes over text in which the region is known not to end.
func (r *region) skipTo(pos int, lineStart bool) {
	for ; r != nil; r = r.around {
		if r.known < pos {
			r.known, r.lineStart = pos, lineStart
		}
	}
}

// rewind forgets all from pos on, after a skip that has come to nothing.
func (r *region) rewind(pos int, lineStart bool) {
	for ; r != nil; r = r.around {
		r.known, r.lineStart, r.ended = pos, lineStart, false
		for len(r.probes) > r.spent && r.probes[len(r.probes)-1].pos >= pos {
			r.probes = r.probes[:len(r.probes)-1]
		}
	}
}

// holds reports whether From has no need to look further.
func (r *region) holds(pos int) bool {
	return r.ended || pos+utf8.UTFMax <= r.known || pos < r.known && utf8.FullRune(r.window.Slice(pos, r.known))
}

// inMemory returns the text up to the region's end, if that is near and needs no reading.
func (r *region) inMemory() []byte {
	if whole := r.window.Whole(); whole != nil {
		if r.extend(); r.ended {
			r.whole = whole[:r.known]
		}
	}
	return r.whole
}

// From implements input.Text.
func (r *region) From(pos int) []byte {
	if uint(pos) < uint(len(r.whole)) {
		return r.whole[pos:]
	}
	for !r.holds(pos) {
		r.extend()
	}
	if pos >= r.known {
		return nil
	}
	if whole := r.window.Whole(); r.ended && whole != nil {
		r.whole = whole[:r.known]
		return r.whole[pos:]
	}
	text := r.window.From(pos)
	return text[:min(len(text), r.known-pos)]
}

// regionStride is how far ahead of the gears an end is looked for.
const regionStride = 8 << 10

// extend moves known on by at least a character, or finds that the region ends there.
// It asks the window for no more than that takes.
func (r *region) extend() {
	for start := r.known; r.known == start || r.known-start < regionStride && r.isAtHand(r.known); {
		text := r.outer()
		if len(text) == 0 {
			if r.ended, r.by = true, nil; r.around != nil {
				r.by = r.around.by
			}
			return
		}
		if r.lineEnd == '\n' || r.lineEnd == '\r' && text[0] != '\n' {
			r.ended, r.by = true, r
			return
		}
		if !r.lineStart || text[0] < utf8.RuneSelf && !r.opening.LineStart.Has(text[0]) {
			if n := r.passes.Span(text[:min(len(text), regionStride)]); n > 0 {
				r.known, r.lineStart = r.known+n, pattern.EndsLine(rune(text[n-1]))
				if text = text[n:]; n == regionStride || len(text) == 0 || text[0] >= utf8.RuneSelf {
					continue
				}
			}
		}
		char, width, reach := rune(text[0]), 1, 1
		if char >= utf8.RuneSelf {
			char, width, reach = input.Decode(text)
		}
		if r.mayEndAt(char) {
			if r.known > start && r.window.Streams() {
				return
			}
			if r.probe(r.known + reach); r.ended {
				return
			}
		}
		if r.known, r.lineStart = r.known+width, pattern.EndsLine(char); r.lineStart && r.stopsAtLine {
			r.lineEnd = byte(char)
		}
	}
}

// outer returns the text around, from known on.
func (r *region) outer() []byte {
	if r.around != nil {
		return r.around.From(r.known)
	}
	if whole := r.window.Whole(); whole != nil {
		return whole[r.known:]
	}
	return r.window.From(r.known)
}

// isAtHand reports whether the text around has the character at pos without reading or looking further.
func (r *region) isAtHand(pos int) bool {
	return r.window.Holds(pos) && (r.around == nil || r.around.holds(pos))
}

func (r *region) mayEndAt(char rune) bool {
	if char >= utf8.RuneSelf {
		return r.opening.Beyond
	}
	return r.opening.MidLine.Has(byte(char)) || r.lineStart && r.opening.LineStart.Has(byte(char))
}

// probe looks for the end at known, whose character reaches so far.
func (r *region) probe(reach int) {
	var read int
	if r.by = r; r.pauses {
		r.search = reps.Search{State: r.automaton.Start(r.context, r.lineStart), Pos: r.known, LineStart: r.lineStart}
		read = r.finder.RunToMatch(&r.search)
		r.ended = r.search.Match.State != nil
	} else {
		r.ended, read = r.finder.LookFor(r.automaton, r.known, r.lineStart)
	}
	if reach = max(reach, read); reach > r.known+1 {
		r.addProbe(reach)
	}
}
