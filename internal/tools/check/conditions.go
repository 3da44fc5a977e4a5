package check

// This file decides whether the conditions of rules that match the same text leave room for one of them.

import (
	"encoding/binary"
	"slices"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
)

// conditionsOf returns all of a rule's `followed by`s.
func conditionsOf(rule *grammar.Rule) []grammar.Condition {
	if rule.FollowedBy == nil {
		return nil
	}
	return append([]grammar.Condition{{Pattern: rule.FollowedBy, Negated: rule.NotFollowedBy}}, rule.Further...)
}

// A tie runs the conditions of some rules side by side. Their states are packed in a string, two bytes to each.
type tie struct {
	graphs  []*graph
	negated []bool
	ends    []int // by rule: where its conditions end; the last rule is the one that should win
}

// The states of a condition that is decided.
const (
	held = 1<<16 - 1 - iota
	failed
)

// canPrevail reports whether some following text meets all of the rule's
// conditions, and fails one of each earlier rule's.
func (c *checker) canPrevail(rule *grammar.Rule, earlier []*grammar.Rule) bool {
	if len(earlier) == 0 && rule.Further == nil || !c.spend(len(earlier)) {
		return true
	}
	var t tie
	for _, other := range append(slices.Clip(earlier), rule) {
		for _, condition := range conditionsOf(other) {
			t.graphs, t.negated = append(t.graphs, c.condition(condition.Pattern)), append(t.negated, condition.Negated)
		}
		t.ends = append(t.ends, len(t.graphs))
	}
	if slices.Contains(t.graphs, nil) {
		return true
	}
	var open search[string]
	for _, lineStart := range []bool{false, true} {
		var starts []byte
		for _, g := range t.graphs {
			starts = binary.LittleEndian.AppendUint16(starts, uint16(g.Start(0, lineStart).ID))
		}
		open.add(string(starts))
	}
	letters := c.jointLetters(t.graphs...)
	for states := range open.all(&c.budget, len(letters)*len(t.graphs)) {
		for _, r := range letters {
			if next, possible, certain := t.step(states, r); certain {
				return true
			} else if possible {
				open.add(next)
			}
		}
	}
	return c.exhausted()
}

// step moves the conditions on by a character, and tells whether the last rule can win, and whether it has.
func (t *tie) step(states string, r rune) (_ string, possible, certain bool) {
	next, certain, first := []byte(states), true, 0
	for rule, end := range t.ends {
		allHeld, oneFailed := true, false
		for i := first; i < end; i++ {
			id := t.stepOne(i, int(binary.LittleEndian.Uint16(next[2*i:])), r)
			binary.LittleEndian.PutUint16(next[2*i:], uint16(id))
			allHeld, oneFailed = allHeld && id == held, oneFailed || id == failed
		}
		good, bad := oneFailed, allHeld
		if rule == len(t.ends)-1 {
			good, bad = bad, good
		}
		if bad {
			return "", false, false
		}
		certain, first = certain && good, end
	}
	return string(next), true, certain
}

func (t *tie) stepOne(i, id int, r rune) int {
	if id == held || id == failed {
		return id
	}
	s := t.graphs[i].States[id]
	if !s.Final {
		s = t.graphs[i].Step(s, r)
	}
	switch matched := s != nil && s.Final; {
	case s != nil && !matched && r != automaton.EndOfInput:
		return s.ID
	case matched == t.negated[i]:
		return failed
	}
	return held
}
