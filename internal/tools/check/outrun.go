package check

// An added rule comes before the inherited ones, which decides only ties. This
// file warns of one that an inherited rule beats by length.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A defeat is a text that a rule matches, and the inherited rule that reads on from there.
type defeat struct {
	text  string
	rival *grammar.Rule

	inProse bool // the rival is a run of text, which stops only before a few signs
}

func (c *checker) checkOutruns() {
	if len(c.grammar.Files) == 1 {
		return
	}
	useful, defeats := map[*syntax.Rule]bool{}, map[*syntax.Rule]defeat{}
	for _, mode := range c.modesIn(c.entered) {
		m := &c.Modes[mode.Index]
		matches := m.matchesByRule()
		for i, rule := range mode.Rules {
			switch w := rule.Written; {
			case useful[w] || !c.owns(rule.Span):
			case m.dfa == nil || mode.Damaged || rule.Pattern.Reads != 0:
				useful[w] = true
			case len(matches[i]) > 0:
				rival, inProse := c.outrunner(m, i, matches[i])
				if useful[w] = rival == nil; rival != nil && c.spend(m.dfa.size()) {
					defeats[w] = defeat{m.dfa.shortest(func(s state) bool { return slices.Contains(s.Accepts, i) }).text(), rival, inProse}
				}
			}
		}
	}
	for _, rule := range c.grammar.Rules {
		if d, lost := defeats[rule.Written]; lost && !useful[rule.Written] && !c.exhausted() {
			delete(defeats, rule.Written)
			c.reportOutrun(rule, d)
		}
	}
}

// matchesByRule returns the states that accept each rule.
func (m *Mode) matchesByRule() map[int][]state {
	matches := map[int][]state{}
	if m.dfa != nil {
		for _, s := range m.dfa.States {
			for _, rule := range s.Accepts {
				matches[rule] = append(matches[rule], s)
			}
		}
	}
	return matches
}

// outrunner returns an inherited rule that takes over from a rule's matches, if the scanner
// always gets past those while the line goes on, or at least in prose. Otherwise it returns nil.
func (c *checker) outrunner(m *Mode, rule int, matches []state) (rival *grammar.Rule, inProse bool) {
	var open search[state]
	for _, s := range matches {
		open.add(s)
	}
	grows, winsAtLineEnd := false, false
	for s := range open.all(&c.budget, len(m.dfa.letters)) {
		for _, r := range m.dfa.letters {
			switch next := m.dfa.Step(s, r); {
			case r == automaton.EndOfInput:
			case next == nil && !pattern.EndsLine(r):
				if inProse = true; !m.readsProse(s) {
					return nil, false
				}
			case next == nil:
				winsAtLineEnd = true
			case slices.Contains(next.Accepts, rule):
				grows = true
			case !next.Final:
				open.add(next)
			default:
				winner := m.rules[m.winnerAt(next)]
				if winner == m.rules[rule] || winner.Pattern.Reads != 0 {
					return nil, false
				} else if rival == nil && !c.owns(winner.Span) {
					rival = winner
				}
			}
		}
	}
	if (winsAtLineEnd || inProse) && (grows || m.rules[rule].FollowedBy != nil) { // it is made for where the rival stops
		return nil, false
	}
	return rival, inProse
}

// readsProse reports whether a search goes on from a state with a space, a letter or a digit alike.
func (m *Mode) readsProse(s state) bool {
	return !strings.ContainsFunc(" aA0", func(r rune) bool { return m.dfa.Step(s, r) == nil })
}

// winnerAt returns the rule that makes the token in a final state, if no condition holds.
func (m *Mode) winnerAt(s state) int {
	if last := len(s.Accepts) - 1; last >= 0 && m.rules[s.Accepts[last]].FollowedBy == nil {
		return s.Accepts[last]
	}
	return s.Cut
}

func (c *checker) reportOutrun(rule *grammar.Rule, d defeat) {
	if d.inProse {
		c.remarkf(syntax.Warning, rule.KindSpan, "rule `%s` is outrun by the inherited rule %s wherever a word or a space follows", rule.Kind, c.nameOf(d.rival)).
			Remedy = "the longest match wins: replace that rule with one that stops sooner; or, for marks that may stand anywhere, write a template language with `else -> embed host`"
		return
	}
	text := []rune(d.text)
	remedy := fmt.Sprintf("leave that one out with: drop %s %s", d.rival.Kind, quote(string(text[:min(len(text), longestQuote)])))
	if !rule.Pattern.HasCut && rule.FollowedBy == nil && !d.rival.Preferred {
		remedy = "write `prefer` before this rule, or " + remedy
	}
	c.remarkf(syntax.Warning, rule.KindSpan, "rule `%s` is outrun by the inherited rule %s wherever the line goes on", rule.Kind, c.nameOf(d.rival)).
		Remedy = "the longest match wins: " + remedy
}
