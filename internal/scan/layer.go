package scan

// This file keeps the layers in step with the machines that run.

import (
	"github.com/lexls/lexls/internal/scan/input"
	"github.com/lexls/lexls/internal/scan/reps"
	"github.com/lexls/lexls/internal/scan/state"
	"github.com/lexls/lexls/internal/scan/yang"
)

// A layer is the gears for the whole text, or for a guest's region.
// Those of a host keep what they know while its guest scans.
type layer struct {
	text    input.Text
	whole   []byte  // the same, if it is all in memory
	region  *region // nil for the whole text
	program *state.Program
	table   *yang.Table
	reps    reps.Scanner
	finder  reps.Scanner // looks for the places where a rule matches, to end a guest's or a take's text
	walker  yang.Walker

	host  *layer
	sight *layer // in whose text the patterns after `up to` and `balanced to` are looked for
	depth int
	guest *layer
	balancedGuests
}

func (l *layer) tune(t *Tuning) {
	l.reps.Plain, l.finder.Plain, l.walker.Tuning = t.NoSkimming, t.NoSkimming, t.Tuning
}

func (l *layer) open(whole []byte, program *state.Program) {
	l.whole = whole
	l.reps.Open(l.text, whole)
	l.finder.Open(l.text, whole)
	l.walker.Forget()
	l.forgetBalanced()
	if l.program != program {
		l.program, l.table = program, nil
	}
}

// from is text.From, but quicker.
func (l *layer) from(pos int) []byte {
	if l.whole != nil {
		return l.whole[pos:]
	}
	return l.text.From(pos)
}

func (l *layer) close() {
	l.whole = nil
	l.reps.Open(l.text, nil)
	l.finder.Open(l.text, nil)
	if l.region != nil {
		l.region.close()
	}
}

// addLayer returns a new layer for guests of the present one.
func (s *Scanner) addLayer() *layer {
	r := &region{window: &s.Window}
	l := &layer{text: r, region: r, host: s.layer, depth: s.layer.depth + 1}
	s.layers = append(s.layers, l)
	l.tune(&s.engine.Tuning)
	return l
}

// followMachine goes to the layer of the machine that makes the next token.
// lineStart is for the first guest on the way in; one that has paused may think otherwise.
func (s *Scanner) followMachine(lineStart bool) {
	s.machine = s.machine.Current()
	for s.layer.depth > s.machine.Embeddings() {
		s.layer = s.layer.host
	}
	for ; s.layer.depth < s.machine.Embeddings(); lineStart = !s.machine.MidLine {
		s.enter(s.machineAt(s.layer.depth+1), lineStart)
	}
}

func (s *Scanner) machineAt(depth int) *state.Machine {
	m := s.machine
	for m.Embeddings() > depth {
		m = m.Host()
	}
	return m
}

// enter opens a layer for a guest of the present one, from the next token on.
func (s *Scanner) enter(guest *state.Machine, lineStart bool) {
	host, program := s.layer, guest.Mode().Program
	upTo, balancedTo := guest.Ends()
	if balancedTo != nil {
		if s.enterBalanced(program, upTo, balancedTo) {
			return
		}
	} else {
		if host.guest == nil {
			host.guest = s.addLayer()
		}
		s.layer = host.guest
	}
	l := s.layer
	if l.sight = host.sight; upTo != nil {
		l.region.ending = ending{automaton: upTo, finder: &host.sight.reps}
	} else {
		l.region.ending, l.sight = host.rulesOf(guest.Host(), guest.Host().Queued()), l
	}
	l.region.open(host.region, s.pos, lineStart)
	l.open(l.region.inMemory(), program)
}

// rulesOf returns the ending at the next match of a machine's rules.
func (l *layer) rulesOf(m *state.Machine, stopsAtLine bool) ending {
	return ending{automaton: m.Automaton(), context: m.Context, finder: &l.finder, pauses: true, stopsAtLine: stopsAtLine}
}

// leave returns to the host of the region that ends at the next token.
func (s *Scanner) leave(ended *region) {
	l := s.layer
	for l.region != ended {
		l = l.host
	}
	s.settleLayer()
	s.machineAt(l.depth).Leave()
	s.followMachine(false)
	s.noteChange(len(s.tokens))
	s.takeOverSearch(ended)
}
