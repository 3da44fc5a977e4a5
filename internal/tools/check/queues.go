package check

// A queued mode starts after a token that ends with a line end. This file warns
// where white space can take the line end and more, so that the mode starts late.

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

func (c *checker) checkQueues() {
	var stack *stackMap
	for _, mode := range c.modesIn(c.entered) {
		for _, rule := range mode.Rules {
			i := slices.IndexFunc(rule.Actions, func(a grammar.Action) bool { return a.Verb == syntax.Queue })
			if i < 0 {
				continue
			}
			if stack == nil {
				stack = c.newStackMap()
			}
			for _, waiting := range c.modesAtLineEnd(stack, stack.after(mode, rule.Actions)) {
				if space := c.spacePastLineEnd(waiting); space != nil {
					c.reportLateQueue(rule.Actions[i], space)
					break
				}
			}
		}
	}
}

func (c *checker) reportLateQueue(queue grammar.Action, space *grammar.Rule) {
	at := queue.Span
	if !c.owns(at) {
		at = space.KindSpan
	}
	if c.owns(at) {
		c.remarkf(syntax.Warning, at, "the queued mode `%s` can start late, since rule %s reads on past a line end", queue.Mode.Name, c.nameOf(space)).
			Remedy = `a queued mode waits for a token that ends with a line end: let white space stop there, as in /[ \t]+/ | eol`
	}
}

// A stackMap tells which modes can come on top after some actions.
type stackMap struct {
	main  *grammar.Mode
	below map[*grammar.Mode][]*grammar.Mode // those that push it, or that push one which switches to it
}

func (c *checker) newStackMap() *stackMap {
	pushers, replaced := map[*grammar.Mode][]*grammar.Mode{}, map[*grammar.Mode][]*grammar.Mode{}
	for _, mode := range c.modesIn(c.entered) {
		for _, actions := range actionLists(mode) {
			top := mode // nil once it is unknown
			for _, action := range actions {
				switch action.Verb {
				case syntax.Push:
					pushers[action.Mode], top = addMode(pushers[action.Mode], top), action.Mode
				case syntax.Switch:
					replaced[action.Mode], top = addMode(replaced[action.Mode], top), action.Mode
				case syntax.Pop, syntax.PopAll:
					top = nil
				}
			}
		}
	}
	s := &stackMap{main: c.grammar.Modes[0], below: map[*grammar.Mode][]*grammar.Mode{}}
	for _, mode := range c.modesIn(c.entered) {
		below := map[*grammar.Mode]bool{}
		for earlier := range reachable([]*grammar.Mode{mode}, func(m *grammar.Mode) []*grammar.Mode { return replaced[m] }) {
			for _, pusher := range pushers[earlier] {
				below[pusher] = true
			}
		}
		s.below[mode] = c.modesIn(below)
	}
	return s
}

func addMode(modes []*grammar.Mode, mode *grammar.Mode) []*grammar.Mode {
	if mode == nil || slices.Contains(modes, mode) {
		return modes
	}
	return append(modes, mode)
}

func (s *stackMap) after(mode *grammar.Mode, actions []grammar.Action) []*grammar.Mode {
	tops := []*grammar.Mode{mode}
	for _, action := range actions {
		switch action.Verb {
		case syntax.Push, syntax.Switch:
			tops = []*grammar.Mode{action.Mode}
		case syntax.PopAll:
			tops = []*grammar.Mode{s.main}
		case syntax.Pop:
			var uncovered []*grammar.Mode
			for _, top := range tops {
				uncovered = append(uncovered, s.below[top]...)
			}
			slices.SortFunc(uncovered, func(a, b *grammar.Mode) int { return a.Index - b.Index })
			tops = slices.Compact(uncovered)
		}
	}
	return tops
}

// modesAtLineEnd returns the modes that can meet the next line end: one with no rule for it is left first.
func (c *checker) modesAtLineEnd(stack *stackMap, first []*grammar.Mode) []*grammar.Mode {
	return c.modesIn(reachable(first, func(mode *grammar.Mode) (next []*grammar.Mode) {
		dfa := c.Modes[mode.Index].dfa
		if dfa == nil || slices.ContainsFunc(dfa.starts, func(s state) bool { return dfa.Step(s, '\n') != nil }) {
			return nil
		}
		for _, actions := range actionLists(mode) {
			if depthOf(actions) > 0 && c.spend(len(c.Modes)*len(c.Modes)) {
				next = append(next, stack.after(mode, actions)...)
			}
		}
		return next
	}))
}

// spacePastLineEnd returns a rule for white space that can win with a line end inside its token, or nil.
func (c *checker) spacePastLineEnd(mode *grammar.Mode) *grammar.Rule {
	dfa := c.Modes[mode.Index].dfa
	if dfa == nil {
		return nil
	}
	type place struct {
		at        state
		lineEnded bool
	}
	var places search[place]
	for _, start := range dfa.starts {
		places.add(place{at: start})
	}
	const blanks = " \t\n"
	for p := range places.all(&c.budget, len(blanks)) {
		for _, r := range blanks {
			next := dfa.Step(p.at, r)
			if next == nil {
				continue
			}
			for _, i := range next.Accepts {
				if rule := mode.Rules[i]; p.lineEnded && (rule.Trivia || rule.Kind == "space" || c.spend(rule.Pattern.Size) && isBlank(rule.Pattern)) {
					return rule
				}
			}
			places.add(place{next, p.lineEnded || r == '\n'})
		}
	}
	return nil
}
