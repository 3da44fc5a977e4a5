package check

// Reps' table makes a failed search cheap the second time, but only for the same
// automaton, and each delimiter has its own. A text that opens a new delimiter
// again and again inside one long failing search is read once for each. This
// file warns of the loops in which that can happen.

import (
	"slices"
	"unicode"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

func (c *checker) checkDelimiters() {
	for _, mode := range c.modesIn(c.entered) {
		if dfa := c.Modes[mode.Index].dfa; dfa != nil && mode.Reads != 0 {
			for at, opener := range c.hazards(dfa, mode.Reads, mode) {
				if rules := dfa.candidates(at); len(rules) > 0 {
					rule := mode.Rules[rules[0]]
					c.reportHazard(rule.KindSpan, "rule `"+rule.Kind+"`", opener, dfa, at)
				}
			}
		}
		for _, rule := range mode.Rules {
			for _, condition := range conditionsOf(rule) {
				c.checkLookedFor(condition.Pattern, mode, rule.KindSpan, "the condition of rule `"+rule.Kind+"`")
			}
			for _, action := range rule.Actions {
				c.checkLookedFor(action.UpTo, nil, action.Span, "the pattern after `up to`")
				c.checkLookedFor(action.Balanced, nil, action.Span, "the pattern after `balanced to`")
			}
		}
	}
}

func (c *checker) checkLookedFor(e *pattern.Expr, mode *grammar.Mode, at syntax.Span, what string) {
	if e == nil || e.Reads == 0 || c.condition(e) == nil {
		return
	}
	for s, opener := range c.hazards(c.condition(e), e.Reads, mode) {
		c.reportHazard(at, what, opener, c.condition(e), s)
		return
	}
}

func (c *checker) reportHazard(at syntax.Span, what string, opener *grammar.Rule, dfa *graph, inLoop state) {
	remedy := "let the long part stop at a character that the capturing rule needs, or in a token put a cut before it"
	if dfa.stepInLoop(inLoop, '\r') != nil && dfa.stepInLoop(inLoop, '\n') == nil {
		remedy = `a lone \r ends a line too, and both . and [^\n] match it: write [^\r\n], and eol for the line's end`
	}
	if c.owns(at) && !c.exhausted() {
		c.remarkf(syntax.Warning, at, "%s can read any distance and then back up, over text in which %s captures new delimiters: each of them reads it again",
			what, c.nameOf(opener)).Remedy = remedy
	}
}

// stepInLoop is Step, but gives nil for a character that leaves the state's loop.
func (g *graph) stepInLoop(s state, r rune) state {
	if next := g.Step(s, r); next != nil && g.loop[next.ID] == g.loop[s.ID] {
		return next
	}
	return nil
}

// hazards yields a state of each loop whose text can give the slots value after value, and the
// rule that captures them. mode is the one that searches, or nil for an `up to`.
func (c *checker) hazards(dfa *graph, slots pattern.Slots, mode *grammar.Mode) func(func(state, *grammar.Rule) bool) {
	return func(yield func(state, *grammar.Rule) bool) {
		if !c.spend(dfa.size()) {
			return
		}
		searched := anywhere
		if !slices.ContainsFunc(c.Modes, func(m Mode) bool { return m.dfa == dfa }) {
			searched = undecided // a condition stops at its first match
		}
		loops := map[int][]state{}
		var order []int
		for _, t := range dfa.explore(dfa.starts, searched) {
			if loop := dfa.loop[t.to.ID]; loop != noLoop {
				if loops[loop] = append(loops[loop], t.to); len(loops[loop]) == 1 {
					order = append(order, loop)
				}
			}
		}
		for _, loop := range order {
			if opener := c.openerIn(dfa, loops[loop], slots, mode); opener != nil && c.spend(dfa.size()) && !yield(loops[loop][0], opener) {
				return
			}
		}
	}
}

// openerIn returns a rule that can capture new values again and again within the text of a loop.
func (c *checker) openerIn(dfa *graph, loop []state, slots pattern.Slots, mode *grammar.Mode) *grammar.Rule {
	for _, rule := range c.grammar.Rules {
		if !c.spend(1) || rule.Pattern.Writes&slots == 0 || !c.spend(rule.Pattern.Size) || !capturesMany(rule.Pattern, slots) {
			continue
		}
		queues := slices.ContainsFunc(rule.Actions, func(a grammar.Action) bool { return a.Verb == syntax.Queue })
		if c.holds(dfa, loop, rule.Pattern, true) && (!queues || c.holds(dfa, loop, pattern.EndOfLine, false)) &&
			(mode == nil || slices.Contains(mode.Rules, rule) || c.canLeaveIn(dfa, loop, mode)) {
			return rule
		}
	}
	return nil
}

// canLeaveIn reports whether the scanner can get out of the mode within the text of a loop.
func (c *checker) canLeaveIn(dfa *graph, loop []state, mode *grammar.Mode) bool {
	return mode.Else != nil && !fillsGaps(mode) || slices.ContainsFunc(mode.Rules, func(rule *grammar.Rule) bool {
		return c.spend(1) && len(rule.Actions) > 0 && c.holds(dfa, loop, c.widen(rule.Pattern), false)
	})
}

// holds reports whether the loop can read a match of e and stay in itself. A whole
// token must also end there: a run of letters holds many names, but is one token.
func (c *checker) holds(dfa *graph, loop []state, e *pattern.Expr, whole bool) bool {
	token := c.build(automaton.Condition(e), 1)
	if token == nil {
		return false
	}
	letters := c.jointLetters(dfa, token)
	var pairs search[[2]state]
	for _, s := range loop {
		for _, r := range letters {
			if next := dfa.stepInLoop(s, r); next != nil && c.spend(searchStepWork) {
				pairs.add([2]state{next, token.Start(0, pattern.EndsLine(r))})
			}
		}
	}
	for pair := range pairs.all(&c.budget, len(letters)) {
		for _, r := range letters {
			next, longer := dfa.stepInLoop(pair[0], r), token.Step(pair[1], r)
			switch {
			case next == nil:
			case whole && longer == nil && pair[1].Final, !whole && longer != nil && longer.Final:
				return true
			case longer != nil:
				pairs.add([2]state{next, longer})
			}
		}
	}
	return false
}

// manyValues is how many values a capture must have to count as unbounded. Below
// it, reading the text once for each value is a constant factor.
const manyValues = pattern.MaxCaptureBytes

// capturesMany reports whether e can give one of the slots very many values.
// Indentation does not count: a text grows with the square of the widths that it shows.
func capturesMany(e *pattern.Expr, slots pattern.Slots) bool {
	if e.Op == pattern.OpCapture && slots&(1<<e.Slot) != 0 && countValues(e) >= manyValues {
		return true
	}
	return e.Writes&slots != 0 && slices.ContainsFunc(e.Parts, func(part *pattern.Expr) bool { return capturesMany(part, slots) })
}

// countValues returns roughly how many texts e matches, up to manyValues. Blanks count once.
func countValues(e *pattern.Expr) int {
	count := 1
	switch {
	case isBlank(e):
	case e.Op == pattern.OpChars:
		count = 0
		for pair := range slices.Chunk(e.Set.Ranges, 2) {
			count += int(pair[1]-pair[0]) + 1
		}
	case e.Op == pattern.OpUntil, e.Op == pattern.OpCaptured, e.Op == pattern.OpRepeat && e.Max == pattern.Unbounded:
		count = manyValues
	case e.Op == pattern.OpRepeat:
		each := countValues(e.Parts[0])
		for range e.Max {
			count = min(count*each, manyValues)
		}
		count += e.Max - e.Min
	case e.Op == pattern.OpChoice:
		count = 0
		for _, part := range e.Parts {
			count += countValues(part)
		}
	default:
		for _, part := range e.Parts {
			count = min(count*countValues(part), manyValues)
		}
	}
	return min(count, manyValues)
}

func isBlank(e *pattern.Expr) bool {
	switch e.Op {
	case pattern.OpChars:
		return !slices.ContainsFunc(e.Set.Ranges, func(r rune) bool { return !unicode.IsSpace(r) }) && !e.Set.Has('!')
	case pattern.OpUntil:
		return false
	case pattern.OpCaptured:
		return e.Form == "width"
	}
	return !slices.ContainsFunc(e.Parts, func(part *pattern.Expr) bool { return !isBlank(part) })
}
