package scan

// This file remembers how far the searches for a region's end have read.

import (
	"math"
	"sort"

	"github.com/lexls/lexls/internal/scan/state"
)

// A probe is a search for an end that read more than one byte. A token that
// reads the place where it began depends on all that it read.
type probe struct {
	pos, reach int
	beyond     int // how far back the last probe is that reached further, or 0
}

// addProbe notes a search at known.
func (r *region) addProbe(reach int) {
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

// reach returns how far the searches for an end read that the text [start, end) depends on, and at least end.
// start must not be less than in the last call.
func (r *region) reach(start, end int) int {
	reach := end
	for ; r != nil; r = r.around {
		own := r.ownReach(start, end)
		if reach = max(reach, own); r.mayPause {
			end = own // those searches read a region, and not the whole text
		}
	}
	return reach
}

// addReaches gives each token the reach of its lookahead. The first begins at start.
func (r *region) addReaches(start int, tokens []state.Token) {
	for len(tokens) > 0 {
		i := firstPast(tokens, r.quietUntil(start))
		if i == len(tokens) {
			return
		} else if i > 0 {
			start = tokens[i-1].End
		}
		t := &tokens[i]
		t.Lookahead, start, tokens = r.reach(start, t.Lookahead), t.End, tokens[i+1:]
	}
}

// firstPast is kept apart so that its loop has its values in registers.
//
//go:noinline
func firstPast(tokens []state.Token, pos int) int {
	for i := range tokens {
		if tokens[i].Lookahead > pos {
			return i
		}
	}
	return len(tokens)
}

// quietUntil returns an end up to which reach has nothing to add.
func (r *region) quietUntil(start int) int {
	quiet := math.MaxInt
	for ; r != nil; r = r.around {
		if probes := r.probesFrom(start); len(probes) > 0 {
			quiet = min(quiet, probes[0].pos)
		} else if !r.ended {
			quiet = min(quiet, r.known)
		}
	}
	return quiet
}

func (r *region) probesFrom(start int) []probe {
	for r.spent < len(r.probes) && r.probes[r.spent].pos < start {
		r.spent++
	}
	return r.probes[r.spent:]
}

// ownReach is reach without the regions around.
func (r *region) ownReach(start, end int) int {
	for r.known < end && !r.ended {
		r.extend() // a search that a verdict cut short has not asked for the text
	}
	probes := r.probesFrom(start)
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
