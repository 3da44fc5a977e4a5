package antlr

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// Recursion is written out at most so deep, and only while the pattern stays so small.
const (
	maxLevels     = 16
	maxLazyLevels = 4
	maxUnrolled   = 1 << 13
	maxRuleDepth  = syntax.MaxNesting - 10
	// A recursion that matches nothing new from some depth on does so by this one, in practice.
	maxSettled = 4
)

// loopTails makes a loop of each rule that calls itself only as its last step.
// That changes the order of threads, so it leaves what a non-greedy rule reaches.
func (t *translator) loopTails() {
	ordered := map[*rule]bool{}
	for _, r := range t.rules {
		if t.facts[r].lazy {
			for _, callee := range append(t.reached(r), r) {
				ordered[callee] = true
			}
		}
	}
	for _, r := range t.rules {
		hasCommands := slices.ContainsFunc(r.alts[1:], func(alt alternative) bool { return !slices.Equal(alt.commands, r.alts[0].commands) })
		if !t.facts[r].cyclic || ordered[r] || hasCommands {
			continue
		}
		if again, last, ok := splitTail(r.body(), r.text); ok && again != nil && last != nil {
			body := &node{op: opSequence, line: r.line, parts: []*node{{op: opRepeat, text: "*", line: r.line, parts: []*node{again}}, last}}
			r.alts = []alternative{{body, r.alts[0].commands}}
		}
	}
}

// splitTail writes n as `again self | last`, if it can. Either may be nil, for no such way.
func splitTail(n *node, self string) (again, last *node, ok bool) {
	join := func(op op, parts ...*node) *node {
		if op == opSequence && slices.Contains(parts, nil) {
			return nil
		}
		if parts = slices.DeleteFunc(parts, func(part *node) bool { return part == nil }); op == opChoice && len(parts) == 0 {
			return nil
		}
		return &node{op: op, parts: parts, line: n.line}
	}
	switch {
	case !n.calls(self):
		return nil, n, true
	case n.op == opCall:
		return join(opSequence), nil, true
	case n.op == opRepeat && n.text == "?":
		again, last, ok = splitTail(n.parts[0], self)
		return again, join(opChoice, last, join(opSequence)), ok
	case n.op == opSequence:
		head := join(opSequence, slices.Clone(n.parts[:len(n.parts)-1])...)
		again, last, ok = splitTail(n.parts[len(n.parts)-1], self)
		return join(opSequence, head, again), join(opSequence, head, last), ok && !head.calls(self)
	case n.op == opChoice:
		var agains, lasts []*node
		for _, part := range n.parts {
			if again, last, ok = splitTail(part, self); !ok {
				return nil, nil, false
			}
			agains, lasts = append(agains, again), append(lasts, last)
		}
		return join(opChoice, agains...), join(opChoice, lasts...), true
	}
	return nil, nil, false
}

func (n *node) calls(name string) bool {
	return n.op == opCall && n.text == name || slices.ContainsFunc(n.parts, func(part *node) bool { return part.calls(name) })
}

// unrolled translates a recursive rule that has no non-greedy loop.
func (t *translator) unrolled(r *rule, body *node) *model.Pattern {
	cyclic := t.cyclesFrom(r)
	for levels := range maxSettled {
		if !slices.ContainsFunc(cyclic, func(c *rule) bool { return !t.settles(c, levels) }) {
			if !t.facts[r].cyclic {
				levels++ // for the call that leads into the recursion
			}
			return t.pattern(body, scope{rule: r, levels: levels})
		}
	}
	levels, p := 1, t.pattern(body, scope{rule: r, levels: 1})
	for ; levels < maxLevels; levels++ {
		deeper := t.pattern(body, scope{rule: r, levels: levels + 1})
		if deeper.Size > maxUnrolled || deeper.Depth > maxRuleDepth {
			break
		}
		p = deeper
	}
	t.warnOfDepth(r, levels)
	return p
}

// cyclesFrom lists the rules that r reaches and that call themselves.
func (t *translator) cyclesFrom(r *rule) []*rule {
	return slices.DeleteFunc(t.reached(r), func(callee *rule) bool { return !t.facts[callee].cyclic })
}

// settles reports whether one more level adds no text to a rule. Once that holds for
// all the rules of a recursion, as in N: DIGIT+ ('e' N)*, no further level does.
func (t *translator) settles(r *rule, levels int) bool {
	key := letKey{rule: r, levels: levels}
	if _, known := t.settled[key]; !known {
		d := t.determinise(r, r.body(), levels+1)
		t.settled[key] = d != nil && t.matchesAs(r, d, t.pattern(r.body(), scope{rule: r, levels: levels}))
	}
	return t.settled[key]
}

func (t *translator) warnOfDepth(r *rule, levels int) {
	t.warn(r, r.line, "%s is recursive, and is written out for %d calls within one another; text that nests deeper gets other tokens", r.text, levels)
}

// lazyUnrolled translates a recursive rule with non-greedy loops, as deep as it can be made exact.
func (t *translator) lazyUnrolled(r *rule, body *node) *model.Pattern {
	if !slices.ContainsFunc(t.cyclesFrom(r), func(c *rule) bool { return t.nested(c) == nil }) {
		t.warn(r, r.line, "%s gives ANTLR's token only where its nesting is closed, and at most %d deep", r.text, nestedLevels)
		if t.facts[r].cyclic {
			return t.nested(r)
		}
		return t.pattern(body, scope{rule: r, style: balanced})
	}
	var best *model.Pattern
	depth := 0
	for levels := range maxLazyLevels + 1 {
		if p := t.exactly(r, body, levels); p != nil && readsText(p) {
			best, depth = p, levels
		} else if best != nil {
			break
		}
	}
	if best == nil {
		return t.guess(r, body, 2)
	}
	t.warnOfDepth(r, depth)
	return best
}
