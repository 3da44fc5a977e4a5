package check

import (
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
	// A `drop` with a literal makes several rules of one that is written.
	useful, lost := map[*syntax.Rule]bool{}, map[*syntax.Rule]*contest{}
	for _, mode := range c.grammar.Modes {
		contest := c.newContest(mode)
		wins := c.winners(contest)
		for i, rule := range mode.Rules {
			w := rule.Written
			useful[w] = useful[w] || wins[i]
			// A mode has all the rules of those that it includes, so the smallest is where the rule is written.
			if !wins[i] && (lost[w] == nil || len(mode.Rules) < len(lost[w].rules)) {
				lost[w] = contest
			}
		}
	}
	for w := range rulesIn(c.grammar.Files[0]) {
		if t := lost[w]; t != nil && !useful[w] && !c.log.Full() {
			c.reportShadow(t, slices.IndexFunc(t.rules, func(rule *grammar.Rule) bool { return rule.Written == w }))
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
		t.unsure[i] = t.unsure[i] || rule.Reads() != 0
		entrant.Preferred = entrant.Preferred && !t.unsure[i]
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
	for i, rule := range t.rules {
		wins[i] = rule.Preferred && t.unsure[i] // its entrant has lost the preference
	}
	tried := map[string]bool{}
	for _, reached := range t.explore(t.starts, anywhere) {
		accepts := reached.to.Accepts
		if cut := reached.to.Cut; cut != automaton.NoCut && (len(accepts) == 0 || t.entrants[accepts[len(accepts)-1]].Conditional) {
			wins[cut] = true
		}
		if len(accepts) == 1 && t.rules[accepts[0]].Further == nil {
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

func (c *checker) reportShadow(t *contest, index int) {
	rule, rivals := t.rules[index], c.shadowers(t, index)
	earlier := c.namesOf(t.rules, rivals)
	switch contradicts := !t.unsure[index] && !c.canPrevail(rule, nil); {
	case c.exhausted():
	case contradicts:
		c.remarkf(syntax.Warning, rule.KindSpan, "rule `%s` can never match, since no text meets all its conditions", rule.Kind).
			Remedy = "all of them must hold: for one or another, write a single `followed by` with |"
	case !rule.Preferred && slices.ContainsFunc(rivals, func(i int) bool { return t.rules[i].Preferred }):
		c.remarkf(syntax.Warning, rule.KindSpan, "rule `%s` is always shadowed by %s", rule.Kind, list(earlier, "or", backticks)).
			Remedy = "a rule with `prefer` wins whenever it matches: let it match less, or prefer this one too"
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

// shadowers returns, ascending, the earlier rules that accept where this one matches, and the preferred ones that stop it.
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
				stops := t.entrants[other].Preferred && !t.entrants[rule].Preferred
				if (stops || accepting(own) && other < rule) && !t.unsure[other] && !slices.Contains(earlier, other) {
					earlier = append(earlier, other)
				}
			}
		}
	}
	slices.Sort(earlier)
	return earlier
}
