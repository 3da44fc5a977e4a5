package flex

import (
	"slices"
	"strconv"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// minShared is the fewest rules that are worth a mode for several others to include.
const minShared = 4

func (c *converter) buildModes() {
	lists := map[*condition][]*entry{}
	uses := 0
	for _, e := range c.entries {
		if uses += len(e.conditions); uses > grammar.MaxSize/2 {
			c.file.failf(e.line, "the rules of all start conditions together are more than the limit of %d", grammar.MaxSize/2)
		}
		for _, in := range e.conditions {
			lists[in] = append(lists[in], e)
		}
	}
	fallback := &model.Rule{Kind: "text", Pattern: model.Chars(model.Any), Trailing: "flex's default rule"}
	for _, in := range c.file.conditions {
		if in != c.file.conditions[0] && !c.isNeeded(in, lists[in]) {
			continue
		}
		mode := &model.Mode{Name: modeOf(in), Comment: in.comment}
		c.out.Modes = append(c.out.Modes, mode)
		list := c.takeElse(mode, lists[in])
		for _, e := range c.withoutShadowed(c.order(list)) {
			mode.Rules = append(mode.Rules, e.out)
		}
		isEmpty := !slices.ContainsFunc(mode.Rules, func(r *model.Rule) bool { return r.Pattern != nil })
		if isEmpty && mode.Else != nil {
			mode.Rules = append(mode.Rules, &model.Rule{Comment: []string{"No rule takes text here."}})
		} else if mode.Else == nil && (isEmpty || !c.file.noDefault && !c.covers(list, model.Any)) {
			last := fallback
			if class := c.insides[in.name]; class != "" {
				last = &model.Rule{Kind: class, Class: class, Pattern: fallback.Pattern, Trailing: fallback.Trailing}
			}
			mode.Rules = append(mode.Rules, last)
		}
	}
	c.checkCharacters(lists)
	c.includeMain()
	c.includeShared()
}

// isNeeded reports whether a start condition is entered, or has rules of its own. It warns if only another file can enter it.
func (c *converter) isNeeded(in *condition, list []*entry) bool {
	enters := func(action model.Action) bool { return action.Mode == modeOf(in) }
	if slices.ContainsFunc(c.entries, func(e *entry) bool { return slices.ContainsFunc(e.out.Actions, enters) }) {
		return true
	}
	own := slices.IndexFunc(list, func(e *entry) bool { return len(e.conditions) == 1 })
	if own >= 0 && !c.mentioned[in.name] {
		c.warnOnce(list[own], "unused", "no code of this file enters %s, so nothing does here", in.name)
	}
	return own >= 0
}

// withoutShadowed leaves out a rule of several start conditions, such as <*>., where earlier ones take each of its characters.
func (c *converter) withoutShadowed(list []*entry) (kept []*entry) {
	for _, e := range list {
		if set := singleSet(e.head); len(e.conditions) == 1 || set == nil || e.trail != nil || !c.covers(kept, set) {
			kept = append(kept, e)
		}
	}
	return kept
}

// covers reports whether each character of the set is a match of some rule, wherever it stands.
func (c *converter) covers(list []*entry, set model.Set) bool {
	var heads []*model.Pattern
	if c.automata.work += len(list); c.automata.exhausted() {
		return false
	}
	for _, e := range list {
		if !e.anchored && e.out.FollowedBy == nil && e.out.Pattern != nil {
			heads = append(heads, e.head)
		}
	}
	a := c.automata
	return !slices.ContainsFunc(a.alphabet(append(heads, model.Chars(set))...), func(char rune) bool {
		return set.Has(char) && !slices.ContainsFunc(heads, func(p *model.Pattern) bool { return a.step(a.start(p), char).accepting() })
	})
}

// takeElse makes the mode's `else` of its last rules, if they take any one character, put it back and leave the mode.
// It returns the other rules.
func (c *converter) takeElse(mode *model.Mode, list []*entry) []*entry {
	start := len(list)
	for ; start > 0; start-- {
		e := list[start-1]
		if !e.givesBack || e.anchored || singleSet(e.head) == nil || len(e.out.Actions) != 1 || !slices.Equal(e.out.Actions, list[len(list)-1].out.Actions) {
			break
		}
	}
	if start < len(list) && c.covers(list, model.Any) {
		if action := list[start].out.Actions[0]; action.Verb != "push" && !c.elseReaches(action.Mode, mode.Name) {
			isAnchoredThere := func(e *entry) bool {
				return e.anchored && (action.Verb == "pop" || slices.ContainsFunc(e.conditions, func(in *condition) bool { return modeOf(in) == action.Mode }))
			}
			if mode.Else = &action; slices.ContainsFunc(c.entries, isAnchoredThere) {
				mode.Comment = append(slices.Clip(mode.Comment), c.out.Warn(c.file.name, list[start].line,
					"after this rule puts a character back, flex lets that character decide whether ^ holds; lexls looks at the one before"))
			}
			list = list[:start]
		}
	}
	for _, e := range list {
		if e.givesBack {
			c.warnOnce(e, "yyless", "the action puts all of the match back, to be scanned again; here the token keeps it")
		}
	}
	return list
}

// elseReaches follows the `else -> switch` of the modes so far, which may form no cycle.
func (c *converter) elseReaches(from, goal string) bool {
	for from != goal {
		i := slices.IndexFunc(c.out.Modes, func(m *model.Mode) bool { return m.Name == from })
		if i < 0 || c.out.Modes[i].Else == nil {
			return false
		}
		from = c.out.Modes[i].Else.Mode
	}
	return true
}

// includeMain writes `include main` where an inclusive start condition repeats all of its rules.
func (c *converter) includeMain() {
	main := c.out.Modes[0].Rules
	for _, mode := range c.out.Modes[1:] {
		at := slices.Index(mode.Rules, main[0])
		if end := at + len(main); at >= 0 && len(main) > 1 && end <= len(mode.Rules) && slices.Equal(mode.Rules[at:end], main) {
			mode.Rules = slices.Replace(mode.Rules, at, end, &model.Rule{Include: model.MainMode})
		}
	}
}

// includeShared moves each long run of rules that several modes have into a mode of its own.
func (c *converter) includeShared() {
	uses, pairs := map[*model.Rule]int{}, map[[2]*model.Rule]int{}
	for _, mode := range c.out.Modes {
		for i, r := range mode.Rules {
			if uses[r]++; i > 0 {
				pairs[[2]*model.Rule{mode.Rules[i-1], r}]++
			}
		}
	}
	inseparable := func(a, b *model.Rule) bool {
		return uses[a] > 1 && uses[a] == uses[b] && pairs[[2]*model.Rule{a, b}] == uses[a]
	}
	shared := map[*model.Rule]string{} // by the run's first rule
	for _, mode := range c.out.Modes {
		var kept []*model.Rule
		for rest := mode.Rules; len(rest) > 0; {
			n := 1
			for n < len(rest) && inseparable(rest[n-1], rest[n]) {
				n++
			}
			run := rest[:n]
			if n >= minShared && shared[run[0]] == "" && len(c.out.Modes) < grammar.MaxModes {
				// The space keeps the name apart from every start condition's, and prints as an underscore.
				shared[run[0]] = "shared " + strconv.Itoa(len(shared)+1)
				c.out.Modes = append(c.out.Modes, &model.Mode{Name: shared[run[0]], Rules: run})
			}
			if name := shared[run[0]]; name != "" {
				run = []*model.Rule{{Include: name, Paragraph: run[0].Paragraph}}
			}
			kept, rest = append(kept, run...), rest[n:]
		}
		mode.Rules = kept
	}
}
