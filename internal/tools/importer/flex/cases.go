package flex

import (
	"fmt"
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// An action that looks at the start condition, or at the first or last byte of its match, becomes a rule for each thing that it may do.

// An outcome is one of those things, with the bytes that lead to it in each start condition.
type outcome struct {
	behaviour behaviour
	bytes     map[*condition]model.Set
	count     int
}

// entriesOf returns the entries that stand for a rule.
func (c *converter) entriesOf(r *rule) (list []*entry) {
	whole := c.analyst.action(r.action, nil)
	var outcomes []*outcome
	edge := firstByte
	if !slices.Contains(whole.asked, edge) {
		edge = lastByte
	}
	if !whole.settled() {
		outcomes = c.outcomes(r, whole, edge)
	}
	if len(outcomes) == 0 {
		return []*entry{{rule: r, behaviour: whole}}
	}
	add := func(o *outcome, bytes model.Set, conditions []*condition) {
		part := *r
		if part.head, part.conditions = restrict(r.head, bytes, edge == lastByte), conditions; len(list) > 0 {
			part.comment, part.paragraph = nil, false
		}
		list = append(list, &entry{rule: &part, behaviour: o.behaviour, isPart: true})
	}
	// The commonest comes last, so that it can be one rule, and lose the others' texts to them.
	slices.SortStableFunc(outcomes, func(a, b *outcome) int { return a.count - b.count })
	last := outcomes[len(outcomes)-1]
	for _, o := range outcomes {
		if o == last {
			all := model.NewSet(slices.Concat(slices.Collect(maps.Values(o.bytes))...)...)
			for in := range o.bytes {
				o.bytes[in] = all
			}
		}
		rest := slices.DeleteFunc(slices.Clone(r.conditions), func(in *condition) bool { return o.bytes[in] == nil })
		for len(rest) > 0 {
			bytes := o.bytes[rest[0]]
			add(o, bytes, slices.DeleteFunc(slices.Clone(rest), func(in *condition) bool { return !slices.Equal(o.bytes[in], bytes) }))
			rest = slices.DeleteFunc(rest, func(in *condition) bool { return slices.Equal(o.bytes[in], bytes) })
		}
	}
	return list
}

// outcomes reads the action for each case. It returns none unless that settles all.
func (c *converter) outcomes(r *rule, whole behaviour, edge string) (list []*outcome) {
	byCondition, byByte := slices.Contains(whole.asked, startCondition), slices.Contains(whole.asked, edge) && r.trail == nil && r.head.Size <= maxNullableSize
	if !byCondition && !byByte {
		return nil
	}
	groups := []model.Set{allBytes}
	if byByte {
		groups = nil
		for b := range rune(0x80) {
			groups = append(groups, model.Set{b, b})
		}
		groups = append(groups, highBytes) // a rule cannot tell those apart
		bytes := edgeBytes(r.head, edge == lastByte)
		groups = slices.DeleteFunc(groups, func(group model.Set) bool { return group.Intersect(bytes) == nil })
	}
	for _, group := range groups {
		var b behaviour
		for i, in := range r.conditions {
			if given := (facts{}); byCondition || i == 0 {
				if byCondition {
					given[startCondition] = numberValue(slices.Index(c.file.conditions, in))
				}
				if b = c.readFor(r, given, edge, group); !b.settled() {
					return nil
				}
			}
			at := slices.IndexFunc(list, func(o *outcome) bool { return sameOutcome(o.behaviour, b) })
			if at < 0 {
				at, list = len(list), append(list, &outcome{behaviour: b, bytes: map[*condition]model.Set{}})
			}
			list[at].bytes[in] = list[at].bytes[in].Union(group)
			list[at].count++
			c.analyst.work += len(list)
		}
	}
	return list
}

func sameOutcome(a, b behaviour) bool {
	return fmt.Sprint(a.paths) == fmt.Sprint(b.paths) && tokenName(a.returned) == tokenName(b.returned)
}

// readFor reads an action for a group of bytes. The result is unsettled if they differ.
func (c *converter) readFor(r *rule, given facts, edge string, group model.Set) (b behaviour) {
	if c.analyst.tired() {
		return behaviour{}
	}
	if slices.Equal(group, allBytes) {
		return c.analyst.action(r.action, given)
	}
	b = c.analyst.action(r.action, given.with(edge, numberValue(int(group[0]))))
	for n := -0x80; n <= 0xff && group[0] >= 0x80; n++ {
		// A char may be signed.
		if (n < 0 || n > 0x80) && (c.analyst.tired() || !sameOutcome(b, c.analyst.action(r.action, given.with(edge, numberValue(n))))) {
			return behaviour{}
		}
	}
	return b
}

// ends returns the parts of a pattern, from its end if fromEnd is set.
func ends(parts []*model.Pattern, fromEnd bool) []*model.Pattern {
	if parts = slices.Clone(parts); fromEnd {
		slices.Reverse(parts)
	}
	return parts
}

// edgeBytes returns the bytes that a match can start with, or end with.
func edgeBytes(p *model.Pattern, atEnd bool) (set model.Set) {
	if p = p.Resolved(); p.Op == model.OpLiteral {
		return singleSet(ends(items(p), atEnd)[0])
	}
	for _, part := range ends(p.Parts, atEnd) {
		if set = append(set, edgeBytes(part, atEnd)...); p.Op == model.OpSequence && !part.Nullable {
			break
		}
	}
	return p.Set.Union(set)
}

// restrict returns a pattern for the matches of p that start, or end, with one of the bytes. Only p itself may match the empty string.
func restrict(p *model.Pattern, bytes model.Set, atEnd bool) *model.Pattern {
	var narrow func(p *model.Pattern) *model.Pattern
	join := func(first *model.Pattern, rest ...*model.Pattern) *model.Pattern {
		return model.Sequence(ends(append([]*model.Pattern{narrow(first)}, rest...), atEnd)...)
	}
	narrow = func(p *model.Pattern) *model.Pattern {
		var choices []*model.Pattern
		switch inner := p.Resolved(); {
		case !p.Nullable && edgeBytes(p, atEnd).Minus(bytes) == nil:
			return p
		case singleSet(p) != nil:
			return model.Chars(singleSet(p).Intersect(bytes))
		case inner.Op == model.OpRepeat:
			return join(inner.Parts[0], model.Repeat(inner.Parts[0], max(inner.Min-1, 0), max(inner.Max-1, model.Unbounded)))
		case inner.Op == model.OpChoice:
			for _, part := range inner.Parts {
				choices = append(choices, narrow(part))
			}
		default:
			parts := ends(items(inner), atEnd)
			for i, part := range parts {
				if choices = append(choices, join(part, parts[i+1:]...)); !part.Nullable {
					break
				}
			}
		}
		return model.Choice(choices...)
	}
	if slices.Equal(bytes, allBytes) {
		return p
	}
	return narrow(p)
}
