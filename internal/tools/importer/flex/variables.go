package flex

import "slices"

// Two habits keep in a variable what lexls keeps on its stack: the start condition to go back to, and the depth of nested comments.

// maxDepth is how deep a counter is followed: as deep as the stack of lexls goes.
const maxDepth = 1000

// A rewrite holds the effects that take the place of some entries' own.
type rewrite map[*entry][]effect

func (c *converter) replaceVariables() {
	tried := map[string]bool{startCondition: true, firstByte: true, lastByte: true}
	for _, e := range c.entries {
		for _, variable := range e.behaviour.asked {
			if e.behaviour.settled() || tried[variable] || c.analyst.tired() {
				continue
			}
			tried[variable] = true
			users := slices.DeleteFunc(slices.Clone(c.entries), func(e *entry) bool { return !c.analyst.tired() && !c.analyst.uses(e.action, variable) })
			if c.analyst.tired() || slices.ContainsFunc(users, func(e *entry) bool { return e.isPart }) {
				continue
			}
			changes, inner := c.savedCondition(variable, users)
			if changes == nil {
				changes, inner = c.counter(variable, users, e)
			}
			if changes != nil && c.survives(variable, inner, changes) {
				for e, effects := range changes {
					e.behaviour.paths = [][]effect{effects}
				}
			}
		}
	}
}

// survives reports whether the variable keeps its value in these start conditions. A local of yylex loses it at a return.
func (c *converter) survives(variable string, inner map[*condition]bool, changes rewrite) bool {
	isLocal := slices.ContainsFunc(c.file.prologue, func(code snippet) bool { return c.analyst.uses(code, variable) })
	return !isLocal || !slices.ContainsFunc(c.entries, func(e *entry) bool {
		effects := changes[e]
		isOver := len(effects) > 0 && effects[0].verb == "pop" && len(e.behaviour.paths) == 1
		return e.behaviour.returned != nil && (e.runsIn(inner) || effects != nil) && !isOver
	})
}

func changesCondition(f effect) bool { return unsupported[f.verb] == "" }

func (e *entry) runsIn(set map[*condition]bool) bool {
	return slices.ContainsFunc(e.conditions, func(in *condition) bool { return set[in] })
}

// target returns the start condition that an effect enters, if that is known.
func (c *converter) target(f effect) *condition {
	if n, ok := f.value.number(); ok && changesCondition(f) && n >= 0 && n < len(c.file.conditions) {
		return c.file.conditions[n]
	}
	return nil
}

// onlySwitch returns the effect of an action that does nothing but one BEGIN.
func onlySwitch(b behaviour) (f effect, ok bool) {
	if len(b.paths) == 1 && len(b.paths[0]) == 1 {
		f = b.paths[0][0]
	}
	return f, f.verb == "switch"
}

// spread adds the start conditions that the other entries lead to from those of the set.
func (c *converter) spread(set map[*condition]bool, changes rewrite, barred map[*condition]bool) {
	for size := 0; size < len(set); {
		size = len(set)
		for _, e := range c.entries {
			c.analyst.work++
			for _, f := range slices.Concat(e.behaviour.paths...) {
				if to := c.target(f); to != nil && !barred[to] && changes[e] == nil && e.runsIn(set) {
					set[to] = true
				}
			}
		}
	}
}

// savedCondition makes a push of `caller = YY_START; BEGIN(X)`, and a pop of `BEGIN(caller)`.
// That is exact if the conditions in between are entered in no other way.
func (c *converter) savedCondition(variable string, users []*entry) (changes rewrite, inner map[*condition]bool) {
	changes, inner = rewrite{}, map[*condition]bool{}
	for _, e := range users {
		b := c.analyst.action(e.action, facts{variable: value(variable)})
		f, ok := onlySwitch(b)
		saved, push := b.after.get(variable), effect{"push", f.argument, f.value}
		switch back := (effect{"switch", string(saved), saved}); {
		case ok && f.value == value(variable):
			changes[e] = []effect{{verb: "pop"}}
		case saved == value(variable) && b.settled():
		case ok && c.target(f) != nil && saved == startCondition:
			changes[e], inner[c.target(f)] = []effect{push}, true
		case ok && c.target(f) != nil && c.target(back) != nil:
			changes[e], inner[c.target(f)] = []effect{back, push}, true
		default:
			return nil, nil
		}
	}
	outer := map[*condition]bool{c.file.conditions[0]: true}
	for _, effects := range changes {
		if len(effects) == 2 {
			outer[c.target(effects[0])] = true
		}
	}
	c.spread(outer, changes, nil)
	c.spread(inner, changes, outer)
	for in := range inner {
		if outer[in] {
			return nil, nil
		}
	}
	hasStack := slices.ContainsFunc(c.entries, func(e *entry) bool {
		return slices.ContainsFunc(slices.Concat(e.behaviour.paths...), func(f effect) bool { return f.verb == "push" })
	})
	for _, e := range c.entries {
		f, ok := onlySwitch(e.behaviour)
		leaves := func(f effect) bool { return changesCondition(f) && (f.verb != "switch" || !inner[c.target(f)]) }
		switch effects := changes[e]; {
		case effects != nil && (effects[0].verb == "pop" && e.runsIn(outer) || effects[0].verb != "pop" && e.runsIn(inner)):
			return nil, nil
		case effects != nil || !e.runsIn(inner) || !slices.ContainsFunc(slices.Concat(e.behaviour.paths...), leaves):
		case ok && c.target(f) != nil && (!hasStack || !e.runsIn(outer)):
			changes[e] = []effect{{verb: "pop"}, f}
		default:
			return nil, nil
		}
	}
	if len(inner) == 0 {
		return nil, nil
	}
	return changes, inner
}

// counter makes a push of `depth++`, and a pop of closer, which is like `if (--depth == 0) BEGIN(INITIAL)`.
func (c *converter) counter(variable string, users []*entry, closer *entry) (changes rewrite, inner map[*condition]bool) {
	in := closer.conditions[0]
	changes, inner = rewrite{}, map[*condition]bool{in: true}
	enter := effect{verb: "push", value: numberValue(slices.Index(c.file.conditions, in))}
	enters := func(f effect) bool { return c.target(f) == in }
	read := func(e *entry, depth value) behaviour { return c.analyst.action(e.action, facts{variable: depth}) }
	var openers []*entry
	for _, e := range c.entries {
		effects := slices.Concat(e.behaviour.paths...)
		switch isUser := slices.Contains(users, e); {
		case isUser && !e.runsIn(inner):
			openers = append(openers, e)
		case isUser && len(e.conditions) > 1, !isUser && (slices.ContainsFunc(effects, enters) || e.runsIn(inner) && slices.ContainsFunc(effects, changesCondition)):
			return nil, nil
		}
	}
	if len(openers) == 0 || in == c.file.conditions[0] {
		return nil, nil
	}
	start := c.initialValue(variable)
	base := read(openers[0], start).after.get(variable)
	closed := read(closer, base)
	exit, ok := onlySwitch(closed)
	lowest, isKnown := base.number()
	if !ok || !isKnown || c.target(exit) == nil || enters(exit) {
		return nil, nil
	}
	for _, e := range users {
		if !e.runsIn(inner) {
			for _, before := range []value{start, closed.after.get(variable)} {
				b := read(e, before)
				if f, ok := onlySwitch(b); !ok || !enters(f) || b.after.get(variable) != base {
					return nil, nil
				}
			}
			changes[e] = []effect{exit, enter}
			continue
		}
		step := apply("-", read(e, numberValue(lowest+1)).after.get(variable), numberValue(lowest+1))
		for depth := lowest; depth < lowest+maxDepth; depth++ {
			b := read(e, numberValue(depth))
			paths, after := [][]effect{nil}, apply("+", numberValue(depth), step)
			if depth == lowest && step == "-1" {
				paths, after = closed.paths, closed.after.get(variable)
			}
			if c.analyst.tired() || !slices.EqualFunc(b.paths, paths, slices.Equal) || b.after.get(variable) != after {
				return nil, nil
			}
		}
		if changes[e], ok = (map[value][]effect{"1": {enter}, "0": {}, "-1": {{verb: "pop"}}})[step]; !ok {
			return nil, nil
		}
	}
	return changes, inner
}

// initialValue is what the file's own code gives a variable, or else 0.
func (c *converter) initialValue(variable string) value {
	var found []value
	for _, code := range slices.Concat(c.file.code, c.file.prologue) {
		words, _ := split(code)
		c.analyst.work += len(words)
		for i := 0; i+3 < len(words); i++ {
			if lastField(words[i].text) != lastField(variable) || words[i+1].text != "=" {
				continue
			}
			if next := words[i+3].text; next != ";" && next != "," {
				return unknown
			}
			found = append(found, constant(words[i+2].text))
		}
	}
	if found = slices.Compact(found); len(found) > 1 {
		return unknown
	}
	return append(found, "0")[0]
}
