package check

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

func (c *checker) checkLets() {
	if c.isLibrary() {
		return
	}
	used := map[syntax.Span]bool{}
	for _, link := range c.grammar.Links {
		used[link.Definition] = true
	}
	for _, let := range c.grammar.Files[0].Lets {
		if name := let.Name; !used[name.Span] && !c.grammar.Doubtful[name.Text] {
			c.remarkf(syntax.Warning, name.Span, "let `%s` is never used", name.Text).Remedy = "use it in a rule, or remove it"
		}
	}
}

// actionLists returns the actions of each of the mode's rules, and its `else`.
func actionLists(mode *grammar.Mode) (lists [][]grammar.Action) {
	for _, rule := range mode.Rules {
		if len(rule.Actions) > 0 {
			lists = append(lists, rule.Actions)
		}
	}
	if mode.Else != nil {
		lists = append(lists, []grammar.Action{*mode.Else})
	}
	return lists
}

func targets(mode *grammar.Mode) (modes []*grammar.Mode) {
	for _, action := range slices.Concat(actionLists(mode)...) {
		if action.Mode != nil {
			modes = append(modes, action.Mode)
		}
	}
	return modes
}

// reachable returns the modes among roots and those that next leads to.
func reachable(roots []*grammar.Mode, next func(*grammar.Mode) []*grammar.Mode) map[*grammar.Mode]bool {
	found := map[*grammar.Mode]bool{}
	for pending := slices.Clone(roots); len(pending) > 0; {
		mode := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; !found[mode] {
			found[mode], pending = true, append(pending, next(mode)...)
		}
	}
	return found
}

// enteredModes returns the modes that can come on top of the stack, or could but for a mistake.
func enteredModes(g *grammar.Grammar) map[*grammar.Mode]bool {
	if g.Files[0].Library {
		return reachable(g.Modes, targets)
	}
	roots := slices.DeleteFunc(slices.Clone(g.Modes), func(m *grammar.Mode) bool { return m.Index > 0 && !g.Doubtful[m.Name] })
	return reachable(roots, targets)
}

func (c *checker) modesIn(set map[*grammar.Mode]bool) []*grammar.Mode {
	return slices.DeleteFunc(slices.Clone(c.grammar.Modes), func(m *grammar.Mode) bool { return !set[m] })
}

// usedModes returns those that are entered, and those that they include.
func (c *checker) usedModes() map[*grammar.Mode]bool {
	return reachable(c.modesIn(c.entered), func(m *grammar.Mode) []*grammar.Mode { return m.Includes })
}

func (c *checker) checkModes() {
	used := c.usedModes()
	for _, mode := range c.grammar.Modes {
		if !used[mode] && c.owns(mode.Span) {
			c.remarkf(syntax.Warning, mode.Span, "mode `%s` is never entered", mode.Name).
				Remedy = "enter it with `-> push " + mode.Name + "`, include it in another mode, or remove it"
		}
	}
	stacked, unwinding := c.stackedModes(), c.unwindingModes()
	for _, mode := range c.grammar.Modes {
		at, isStacked := stacked[mode]
		if mode.Index > 0 {
			at = mode.Span
		}
		if isStacked && c.owns(at) && !unwinding[mode] && !mode.Damaged && !slices.ContainsFunc(actionLists(mode), leaves(mode)) {
			ways := "a rule with `-> pop`"
			if mode.Else == nil {
				ways += ", or `else -> pop`"
			}
			c.remarkf(syntax.Warning, at, "mode `%s` is never left", mode.Name).
				Remedy = "give it " + ways + "; if it is to last for good, enter it with `pop all, switch " + mode.Name + "`"
		}
	}
}

// stackedModes returns the modes that can stand above another, each with an action that puts it there.
// A mode that only ever replaces the bottom one hides nothing, and may well last to the end.
func (c *checker) stackedModes() map[*grammar.Mode]syntax.Span {
	stacked := map[*grammar.Mode]syntax.Span{}
	var visit func(*grammar.Mode)
	visit = func(mode *grammar.Mode) {
		for _, actions := range actionLists(mode) {
			_, above := stacked[mode]
			for _, action := range actions {
				above = above && action.Verb != syntax.PopAll || action.Verb == syntax.Push
				if _, known := stacked[action.Mode]; action.Mode != nil && !known && (above || action.Verb == syntax.Queue) {
					stacked[action.Mode] = action.Span
					visit(action.Mode)
				}
			}
		}
	}
	for _, mode := range c.modesIn(c.entered) {
		visit(mode)
	}
	return stacked
}

// unwindingModes returns those that lead to another mode which can take more than itself off the stack.
func (c *checker) unwindingModes() map[*grammar.Mode]bool {
	sources := map[*grammar.Mode][]*grammar.Mode{}
	for _, mode := range c.grammar.Modes {
		for target := range reachable(targets(mode), func(*grammar.Mode) []*grammar.Mode { return nil }) {
			sources[target] = append(sources[target], mode)
		}
	}
	var roots []*grammar.Mode
	for _, mode := range c.grammar.Modes {
		if mode.Damaged || slices.ContainsFunc(actionLists(mode), func(actions []grammar.Action) bool { return depthOf(actions) > 1 }) {
			roots = append(roots, sources[mode]...)
		}
	}
	return reachable(roots, func(m *grammar.Mode) []*grammar.Mode { return sources[m] })
}

// leaves tells of a list of actions whether it takes the mode off the stack.
func leaves(mode *grammar.Mode) func([]grammar.Action) bool {
	return func(actions []grammar.Action) bool {
		staysPut := len(actions) == 1 && actions[0].Mode == mode
		return depthOf(actions) > 0 && !staysPut
	}
}

// depthOf returns how many of the modes on the stack the actions remove or replace.
func depthOf(actions []grammar.Action) (deepest int) {
	depth := 0
	for _, action := range actions {
		switch action.Verb {
		case syntax.PopAll:
			return grammar.MaxModes
		case syntax.Push:
			depth--
		case syntax.Pop:
			depth++
			deepest = max(deepest, depth)
		case syntax.Switch:
			deepest = max(deepest, depth+1)
		}
	}
	return deepest
}

// fillsGaps reports whether the mode's `else` makes tokens of the text between its rules, and so stays in it.
func fillsGaps(mode *grammar.Mode) bool {
	return mode.Else != nil && (mode.Else.Verb == syntax.Take || mode.Else.Verb == syntax.Embed)
}
