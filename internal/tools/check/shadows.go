package check

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A contest is a mode's DFA, built to find the rules that never win. Where it
// cannot tell, it errs toward letting a rule win, so no warning is false.
type contest struct {
	*graph
	rules    []*grammar.Rule
	entrants []automaton.Rule
	unsure   []bool // by rule: it may match less than its entrant does, so it shadows nothing
}

// checkShadows warns of the file's own rules that win in no mode. An included
// rule wins in its own mode, and an inherited one is not the file's own, so
// overriding either is no mistake.
func (c *checker) checkShadows() {
	useful, lost := map[*grammar.Rule]bool{}, map[*grammar.Rule]*contest{}
	for _, mode := range c.grammar.Modes {
		contest := c.newContest(mode)
		wins := c.winners(contest)
		for i, rule := range mode.Rules {
			useful[rule] = useful[rule] || wins[i]
			// A mode has all the rules of those that it includes, so the smallest is where the rule is written.
			if !wins[i] && (lost[rule] == nil || len(mode.Rules) < len(lost[rule].rules)) {
				lost[rule] = contest
			}
		}
	}
	for _, rule := range c.grammar.Rules {
		if lost[rule] != nil && !useful[rule] && c.owns(rule.Span) && !c.log.Full() {
			c.reportShadow(lost[rule], rule)
		}
	}
}

func (c *checker) newContest(mode *grammar.Mode) *contest {
	t := &contest{graph: c.Modes[mode.Index].dfa, rules: mode.Rules, entrants: mode.AutomatonRules(), unsure: make([]bool, len(mode.Rules))}
	for i, rule := range mode.Rules {
		entrant := &t.entrants[i]
		if c.hasErrors && rule.Written.After != nil { // a kind may be missing from its list
			t.unsure[i], entrant.Contexts = true, ^uint64(0)
		}
		t.unsure[i] = t.unsure[i] || rule.Pattern.Reads != 0 || rule.FollowedBy != nil && rule.FollowedBy.Reads != 0
		entrant.Pattern, entrant.Conditional = c.widen(rule.Pattern), entrant.Conditional || t.unsure[i]
	}
	if t.graph != nil && slices.Contains(t.unsure, true) {
		t.graph = c.build(t.entrants, c.grammar.Contexts)
	}
	return t
}

var anyText = pattern.Repeat(pattern.Chars(pattern.Any), 0, pattern.Unbounded)

// widen returns a pattern that matches all that e does with any captured text.
func (c *checker) widen(e *pattern.Expr) *pattern.Expr {
	if e.Reads == 0 {
		return e
	}
	parts := make([]*pattern.Expr, len(e.Parts))
	for i, part := range e.Parts {
		parts[i] = c.widen(part)
	}
	switch e.Op {
	case pattern.OpCaptured:
		return c.anyDelimiter(e)
	case pattern.OpChoice:
		return pattern.Choice(parts...)
	case pattern.OpRepeat:
		return pattern.Repeat(parts[0], e.Min, e.Max)
	case pattern.OpUntil:
		return pattern.Sequence(anyText, parts[0])
	}
	return pattern.Sequence(parts...)
}

func (c *checker) anyDelimiter(e *pattern.Expr) *pattern.Expr {
	if e.Form == "width" {
		return pattern.Repeat(pattern.Literal(" ", false), 0, pattern.Unbounded)
	}
	if captures := c.grammar.Captures[e.Slot]; e.Form == "" && len(captures) < e.Size {
		values := pattern.Choice(append(slices.Clip(captures), pattern.Sequence())...)
		if values.Size <= e.Size && values.Reads == 0 && !values.HasCut && !values.HasLineStart {
			return values
		}
	}
	return anyText
}

// winners tells of each rule whether it can make a token, valid or not.
func (c *checker) winners(t *contest) []bool {
	wins := slices.Repeat([]bool{t.graph == nil}, len(t.rules))
	if t.graph == nil {
		return wins
	}
	tried := map[string]bool{}
	for _, reached := range t.explore(t.starts, anywhere) {
		accepts := reached.to.Accepts
		if cut := reached.to.Cut; cut != automaton.NoCut && (len(accepts) == 0 || t.entrants[accepts[len(accepts)-1]].Conditional) {
			wins[cut] = true
		}
		if len(accepts) == 1 {
			wins[accepts[0]] = true
		} else if slices.ContainsFunc(accepts, func(rule int) bool { return !wins[rule] }) {
			if key := fmt.Sprint(accepts); !tried[key] {
				tried[key] = true
				c.settleTie(t, accepts, wins)
			}
		}
	}
	return wins
}

func (c *checker) settleTie(t *contest, accepts []int, wins []bool) {
	var earlier []*grammar.Rule
	for _, i := range accepts {
		wins[i] = wins[i] || t.unsure[i] && t.rules[i].FollowedBy != nil || c.canPrevail(t.rules[i], earlier)
		if !t.unsure[i] {
			earlier = append(earlier, t.rules[i])
		}
	}
}

// canPrevail reports whether some following text meets the rule's condition and
// fails those of all the earlier rules. It runs all their automata side by side.
func (c *checker) canPrevail(rule *grammar.Rule, earlier []*grammar.Rule) bool {
	if len(earlier) == 0 || !c.spend(len(earlier)) {
		return true
	}
	var graphs []*graph
	var mustMatch []bool
	for _, other := range append(slices.Clip(earlier), rule) {
		if other.FollowedBy != nil {
			graphs = append(graphs, c.condition(other.FollowedBy))
			mustMatch = append(mustMatch, other.NotFollowedBy != (other == rule))
		}
	}
	if slices.Contains(graphs, nil) {
		return true
	}
	var open search[string]
	for _, lineStart := range []bool{false, true} {
		var starts []byte
		for _, g := range graphs {
			starts = binary.LittleEndian.AppendUint16(starts, uint16(g.Start(0, lineStart).ID))
		}
		open.add(string(starts))
	}
	letters := c.jointLetters(graphs...)
	for states := range open.all(&c.budget, len(letters)*len(graphs)) {
		for _, r := range letters {
			if next, possible, certain := stepAll(graphs, mustMatch, states, r); certain {
				return true
			} else if possible {
				open.add(next)
			}
		}
	}
	return c.exhausted()
}

// stepAll moves conditions on by a character. Their states are packed in a string, two bytes to each.
func stepAll(graphs []*graph, mustMatch []bool, states string, r rune) (_ string, possible, certain bool) {
	const decided = 1<<16 - 1 // and as it should be
	next, certain := []byte(states), true
	for i, g := range graphs {
		id := int(binary.LittleEndian.Uint16(next[2*i:]))
		if id == decided {
			continue
		}
		s := g.States[id]
		if !s.Final {
			s = g.Step(s, r)
		}
		switch matched := s != nil && s.Final; {
		case s != nil && !matched && r != automaton.EndOfInput:
			id, certain = s.ID, false
		case matched != mustMatch[i]:
			return "", false, false
		default:
			id = decided
		}
		binary.LittleEndian.PutUint16(next[2*i:], uint16(id))
	}
	return string(next), true, certain
}

func (c *checker) reportShadow(t *contest, rule *grammar.Rule) {
	earlier := c.namesOf(t.rules, c.shadowers(t, slices.Index(t.rules, rule)))
	switch {
	case c.exhausted():
	case len(earlier) == 0:
		c.remarkf(syntax.Warning, rule.KindSpan, "rule `%s` can never match", rule.Kind).
			Remedy = "look for a ^ or an eof in its pattern where no line starts or no text ends"
	case len(earlier) == 1:
		c.remarkf(syntax.Warning, rule.KindSpan, "rule `%s` is always shadowed by the earlier rule %s", rule.Kind, earlier[0]).
			Remedy = "of two matches of one length the earlier wins: move this rule above that one, or remove it"
	default:
		c.remarkf(syntax.Warning, rule.KindSpan, "rule `%s` is always shadowed by the earlier rules %s", rule.Kind, list(earlier, "and", backticks)).
			Remedy = "of two matches of one length the earlier wins: move this rule above those, or remove it"
	}
}

// shadowers returns, ascending, the earlier rules that accept where this one matches.
func (c *checker) shadowers(t *contest, rule int) (earlier []int) {
	alone := c.build(t.entrants[rule:rule+1], c.grammar.Contexts)
	if alone == nil {
		c.spend(maxWork + 1)
		return nil
	}
	var pairs search[[2]state]
	for i := range 2 * c.grammar.Contexts {
		pairs.add([2]state{alone.Start(i/2, i%2 == 0), t.Start(i/2, i%2 == 0)})
	}
	for pair := range pairs.all(&c.budget, len(t.letters)) {
		for _, r := range t.letters {
			own, all := alone.Step(pair[0], r), t.Step(pair[1], r)
			if own == nil || all == nil {
				continue
			}
			pairs.add([2]state{own, all})
			for _, other := range all.Accepts {
				if accepting(own) && other < rule && !t.unsure[other] && !slices.Contains(earlier, other) {
					earlier = append(earlier, other)
				}
			}
		}
	}
	slices.Sort(earlier)
	return earlier
}
