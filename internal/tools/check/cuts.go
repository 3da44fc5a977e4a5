package check

// This file suggests cuts (Yang, "Mealy machines", section 3.3). Yang marks
// single states. Our cuts are written in patterns and hold to the token's end,
// so each possible edit is tried: the grammar is loaded again with it, and the
// new DFA is run beside the old one.

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A Cut is a suggested edit: Replacement in place of Span.
type Cut struct {
	Span        syntax.Span
	Replacement string
}

const (
	mostCuts       = 10 // suggested in one run
	mostCutsTried  = 40 // for one loop
	loadWorkFactor = 30 // the work of loading a grammar, for each byte
)

func (c *checker) suggestCuts() {
	for _, mode := range c.modesIn(c.entered) {
		m := &c.Modes[mode.Index]
		if m.dfa == nil || m.Example == nil {
			continue
		}
		settled := map[int]bool{}
		for o := range m.dfa.overruns(accepting) {
			if loop := m.dfa.loop[o.lead.to.ID]; !settled[loop] && len(c.Cuts) < mostCuts && c.spend(m.dfa.size()) {
				settled[loop] = true
				if m.dfa.canFail(o.lead.to) {
					c.suggestCut(mode, o, settled)
				}
			}
		}
	}
}

// canFail reports whether a search in this state may have to back up. That of `until ("*/" | eof)` never does.
func (g *graph) canFail(from state) bool {
	return slices.ContainsFunc(g.explore([]state{from}, undecided), func(t *trail) bool {
		return !t.to.Final && slices.ContainsFunc(g.letters, func(r rune) bool { return g.Step(t.to, r) == nil })
	})
}

// suggestCut looks for a cut before the overrun's loop, and notes all the loops that it settles.
func (c *checker) suggestCut(mode *grammar.Mode, o overrun, settled map[int]bool) {
	m := &c.Modes[mode.Index]
	loop, backups := m.dfa.loop[o.lead.to.ID], c.backups(mode, true)
	if backups.neededAfter(o) || slices.ContainsFunc(m.dfa.States, func(s state) bool { return m.dfa.loop[s.ID] == loop && backups.neededAt(s) }) {
		return
	}
	tried, entry := 0, m.dfa.entryChars(o)
	for _, rival := range m.dfa.candidates(o.lead.to) {
		for cut := range c.possibleCuts(mode.Rules[rival], entry) {
			if tried++; tried > mostCutsTried || c.exhausted() {
				return
			}
			if t := c.try(cut, mode); t.safe && !t.remaining[loop] {
				for _, other := range m.dfa.loop {
					settled[other] = settled[other] || !t.remaining[other]
				}
				c.reportCut(cut, t, m, o)
				return
			}
		}
	}
}

// entryChars returns the characters with which the overrun could leave its match.
func (g *graph) entryChars(o overrun) *pattern.Set {
	var pairs [][]rune
	first := o.lead
	for first.length > 1 {
		first = first.before
	}
	for class, ranges := range g.Alphabet.Ranges() {
		if g.Next(o.token.to, class) == first.to {
			pairs = slices.AppendSeq(pairs, slices.Chunk(ranges, 2))
		}
	}
	slices.SortFunc(pairs, slices.Compare)
	return pattern.NewSet(slices.Concat(pairs...)...)
}

// A trial is what an edit does.
type trial struct {
	safe       bool         // it changes tokens only in texts that hold an error or a `never` pair
	needsNever bool         // errors alone do not make it safe
	remaining  map[int]bool // the loops of the mode's old DFA that are still lookahead
}

func (c *checker) try(cut Cut, target *grammar.Mode) (t trial) {
	source := cut.Span.Source
	if !c.spend(c.loadWork()) {
		return trial{}
	}
	edited, errors := grammar.Load(source.File, cut.Apply(), c.resolve)
	if len(errors) > 0 {
		return trial{}
	}
	for _, mode := range c.modesIn(c.entered) {
		if mode != target && slices.EqualFunc(mode.Rules, edited.Modes[mode.Index].Rules, samePatterns) {
			continue
		}
		before := c.Modes[mode.Index].dfa
		after := c.build(edited.Modes[mode.Index].AutomatonRules(), edited.Contexts)
		if before == nil || after == nil {
			return trial{}
		}
		pairs := c.sideBySide(before, after)
		forbids := func(backups *backupFinder) bool {
			return slices.ContainsFunc(pairs, func(p [2]state) bool { return p[1].Final && backups.neededAt(p[0]) })
		}
		if pairs == nil || forbids(c.backups(mode, true)) {
			return trial{}
		}
		t.needsNever = t.needsNever || forbids(c.backups(mode, false))
		if mode == target {
			t.remaining = remainingLoops(before, after, pairs)
		}
	}
	t.safe = !c.exhausted()
	return t
}

// Apply returns the grammar's text with the cut in it.
func (cut Cut) Apply() []byte {
	text := cut.Span.Source.Text
	return slices.Concat(text[:cut.Span.Start], []byte(cut.Replacement), text[cut.Span.End:])
}

func (c *checker) loadWork() (work int) {
	for _, f := range c.grammar.Files {
		work += loadWorkFactor*len(f.Source.Text) + f.RegexCost*regexWorkFactor
	}
	for _, mode := range c.grammar.Modes {
		for _, rule := range mode.Rules {
			work += rule.Pattern.Size
		}
	}
	return work
}

// regexWorkFactor is the work of a unit of syntax.MaxRegexCost.
const regexWorkFactor = 3000

func samePatterns(a, b *grammar.Rule) bool { return sameShape(a.Pattern, b.Pattern) }

// sameShape is enough to tell whether a cut has been put in a pattern.
func sameShape(a, b *pattern.Expr) bool {
	return a.Op == b.Op && a.HasCut == b.HasCut && (!a.HasCut || slices.EqualFunc(a.Parts, b.Parts, sameShape))
}

// sideBySide returns the pairs of states that the two DFAs can be in, or nil if they ever match differently.
func (c *checker) sideBySide(before, after *graph) [][2]state {
	var pairs search[[2]state]
	for i := range 2 * c.grammar.Contexts {
		pairs.add([2]state{before.Start(i/2, i%2 == 0), after.Start(i/2, i%2 == 0)})
	}
	for pair := range pairs.all(&c.budget, len(after.letters)/4) {
		for _, r := range after.letters {
			old, edited := before.Step(pair[0], r), after.Step(pair[1], r)
			if old == nil && edited == nil {
				continue
			}
			if old == nil || edited == nil || !slices.Equal(old.Accepts, edited.Accepts) {
				return nil
			}
			pairs.add([2]state{old, edited})
		}
	}
	return pairs.queue
}

func remainingLoops(before, after *graph, pairs [][2]state) map[int]bool {
	overrunning, remaining := map[state]bool{}, map[int]bool{}
	for o := range after.overruns(accepting) {
		overrunning[o.lead.to] = true
	}
	for _, pair := range pairs {
		if overrunning[pair[1]] {
			remaining[before.loop[pair[0].ID]] = true
		}
	}
	return remaining
}

func (c *checker) reportCut(cut Cut, t trial, m *Mode, o overrun) {
	if slices.ContainsFunc(c.Cuts, func(other Cut) bool { return other.Span.Start < cut.Span.End && cut.Span.Start < other.Span.End }) {
		return // the next run suggests it, if it is still needed
	}
	c.Cuts = append(c.Cuts, cut)
	outcome := "end in an error"
	if t.needsNever {
		outcome = "give tokens that are declared never to touch, or an error"
	}
	matches := o.token.to.Accepts
	c.remarkf(syntax.Hint, cut.Span, "a cut here would bound the lookahead after `%s`: backing up from %s can only %s",
		m.rules[matches[len(matches)-1]].Kind, quote(o.token.text()+o.lead.text()), outcome).Remedy = "write: " + oneLine(cut.Replacement)
}
