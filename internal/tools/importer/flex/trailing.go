package flex

import (
	"cmp"
	"slices"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// Flex counts a trailing context toward the length of a match, and `followed by` does not.
// Mostly the same rule wins, or does once the rules with a context come first. This file finds out.

// A conflict is a text on which flex and lexls choose differently.
type conflict struct {
	winner, rival *entry // for flex, and for lexls
	text          string
}

// A candidate is a match of a rule's head that waits for its context.
type candidate struct {
	rule   int
	trail  *state
	beaten *entry // by a match that lexls prefers
	stale  bool   // the head has matched more since
}

type contest struct {
	heads      []candidate // whose trail is the state of the head
	candidates []candidate // in the order that lexls prefers
}

// order returns a mode's rules in an order that chooses as flex does, and warns if it finds none.
func (c *converter) order(list []*entry) []*entry {
	if !slices.ContainsFunc(list, func(e *entry) bool { return e.trail != nil }) {
		return list
	}
	conflicts := c.conflicts(list)
	if len(conflicts) > 0 {
		hoisted := slices.Clone(list)
		slices.SortStableFunc(hoisted, func(a, b *entry) int { return cmp.Compare(b.leastTrail, a.leastTrail) })
		if remaining := c.conflicts(hoisted); len(remaining) <= len(conflicts) && !c.automata.exhausted() {
			list, conflicts = hoisted, remaining
		}
	}
	for _, k := range conflicts {
		switch {
		case k.rival == nil || k.rival == k.winner:
			c.warnOnce(k.winner, "trail", "flex and lexls end this token at different places in %.40q, as its trailing context can start at several", k.text)
		case k.winner.trail == nil:
			c.warnOnce(k.rival, "trail", "flex gives %.40q to the rule on line %d; lexls gives it to this one", k.text, k.winner.line)
		default:
			c.warnOnce(k.winner, "trail", "flex counts the trailing context, so this rule wins in %.40q; in lexls the rule on line %d does", k.text, k.rival.line)
		}
	}
	return list
}

// conflicts runs both ways of choosing on all texts, at a line's start and elsewhere. It returns one conflict for each pair of rules.
func (c *converter) conflicts(list []*entry) (found []conflict) {
	var patterns []*model.Pattern
	var atLineStart, elsewhere contest
	for i, e := range list {
		patterns = append(patterns, e.head, e.trail)
		head := candidate{rule: i, trail: c.automata.start(e.head)}
		if atLineStart.heads = append(atLineStart.heads, head); !e.anchored {
			elsewhere.heads = append(elsewhere.heads, head)
		}
	}
	starts := []contest{elsewhere}
	if len(atLineStart.heads) > len(elsewhere.heads) {
		starts = append(starts, atLineStart)
	}
	seen := map[[2]*entry]bool{}
	for _, start := range starts {
		explore(c.automata, start, c.automata.alphabet(patterns...), func(from contest, text *trace) (contest, []byte) {
			to := c.advance(list, from, text.last)
			if winner, rival := judge(list, to.candidates); winner != nil && !seen[[2]*entry{winner, rival}] && !c.automata.exhausted() {
				seen[[2]*entry{winner, rival}], found = true, append(found, conflict{winner, rival, text.String()})
			}
			return to, to.key()
		})
	}
	return found
}

func (c *converter) advance(list []*entry, from contest, char rune) (to contest) {
	a := c.automata
	for _, head := range from.heads {
		if head.trail = a.step(head.trail, char); head.trail != nil {
			to.heads = append(to.heads, head)
		}
		if head.trail.accepting() {
			if trail := a.start(cmp.Or(list[head.rule].trail, model.Empty)); trail != nil {
				to.candidates = append(to.candidates, candidate{rule: head.rule, trail: trail})
			}
		}
	}
	fresh := len(to.candidates)
	for _, old := range from.candidates {
		a.work += len(to.candidates)
		old.trail = a.step(old.trail, char)
		if old.trail != nil && !slices.ContainsFunc(to.candidates, func(k candidate) bool { return k.rule == old.rule && k.trail == old.trail }) {
			old.stale = old.stale || slices.ContainsFunc(to.candidates[:fresh], func(k candidate) bool { return k.rule == old.rule })
			to.candidates = append(to.candidates, old)
		}
	}
	var best *entry
	for i, k := range to.candidates {
		if to.candidates[i].beaten = cmp.Or(best, k.beaten); best == nil && k.trail.accepts {
			best = list[k.rule]
		}
	}
	return to
}

// judge returns the rule that flex takes if the text ends here, if lexls would not do the same.
func judge(list []*entry, candidates []candidate) (winner, rival *entry) {
	var chosen candidate
	for _, k := range candidates {
		if e := list[k.rule]; k.trail.accepts && (winner == nil || e.index < winner.index) {
			winner, chosen = e, k
		}
	}
	if winner == nil || chosen.beaten == nil && !(chosen.stale && winner.searches) {
		return nil, nil
	}
	return winner, chosen.beaten
}

func (k contest) key() (key []byte) {
	for _, each := range slices.Concat(k.heads, []candidate{{}}, k.candidates) {
		key = appendKey(key, each.rule, each.trail.number(), mark(each.beaten != nil), mark(each.stale))
	}
	return key
}

// lengths returns the least and the most characters that p matches. The most may be model.Unbounded.
func lengths(p *model.Pattern) (least, most int) {
	switch p = p.Resolved(); p.Op {
	case model.OpChars:
		return 1, 1
	case model.OpLiteral:
		return len([]rune(p.Text)), len([]rune(p.Text))
	}
	bounded := p.Op != model.OpRepeat || p.Max != model.Unbounded
	for i, part := range p.Parts {
		low, high := lengths(part)
		switch bounded = bounded && high != model.Unbounded; {
		case p.Op == model.OpRepeat:
			least, most = low*p.Min, high*p.Max
		case p.Op == model.OpSequence || i == 0:
			least, most = least+low, most+high
		default:
			least, most = min(least, low), max(most, high)
		}
	}
	if !bounded {
		most = model.Unbounded
	}
	return least, most
}
