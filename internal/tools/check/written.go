package check

// This file walks through a grammar as it is written.

import (
	"iter"
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

func rulesIn(f *syntax.File) iter.Seq[*syntax.Rule] {
	return func(yield func(*syntax.Rule) bool) {
		for _, block := range f.Modes {
			for _, entry := range block.Entries {
				if entry.Rule != nil && !yield(entry.Rule) {
					return
				}
			}
		}
	}
}

// actionsIn yields the actions of the file's rules, and those after `else`.
func actionsIn(f *syntax.File) iter.Seq[syntax.Action] {
	var actions []syntax.Action
	for rule := range rulesIn(f) {
		actions = append(actions, rule.Actions...)
	}
	for _, block := range f.Modes {
		if block.Else != nil {
			actions = append(actions, *block.Else)
		}
	}
	return slices.Values(actions)
}

// patternsIn yields every node of the file's patterns.
func patternsIn(f *syntax.File) iter.Seq[*syntax.Pattern] {
	var patterns []*syntax.Pattern
	for _, let := range f.Lets {
		patterns = append(patterns, let.Pattern)
	}
	for rule := range rulesIn(f) {
		patterns = append(append(patterns, rule.Pattern), writtenConditions(rule)...)
	}
	for action := range actionsIn(f) {
		patterns = append(patterns, action.UpTo, action.Balanced)
	}
	patterns = slices.DeleteFunc(patterns, func(p *syntax.Pattern) bool { return p == nil })
	for i := 0; i < len(patterns); i++ {
		patterns = append(patterns, patterns[i].Parts...)
	}
	return slices.Values(patterns)
}

// writtenConditions returns the patterns after a rule's `followed by`s.
func writtenConditions(rule *syntax.Rule) []*syntax.Pattern {
	if rule.FollowedBy == nil {
		return nil
	}
	patterns := []*syntax.Pattern{rule.FollowedBy}
	for _, condition := range rule.Further {
		patterns = append(patterns, condition.Pattern)
	}
	return patterns
}

// letsByUse returns the pattern that each use of a let stands for.
func letsByUse(g *grammar.Grammar) map[syntax.Span]*syntax.Pattern {
	defined, used := map[syntax.Span]*syntax.Pattern{}, map[syntax.Span]*syntax.Pattern{}
	for _, f := range g.Files {
		for _, let := range f.Lets {
			defined[let.Name.Span] = let.Pattern
		}
	}
	for _, link := range g.Links {
		if p := defined[link.Definition]; p != nil {
			used[link.Use] = p
		}
	}
	return used
}

// writesIn reports whether the file defines the mode, or changes an inherited one.
func writesIn(f *syntax.File, mode *grammar.Mode) bool {
	return slices.ContainsFunc(f.Modes, func(block *syntax.Mode) bool {
		isEmptyMain := mode.Index == 0 && len(block.Entries) == 0 && len(block.Drops)+len(block.Prunes) == 0 && block.Else == nil
		return block.Name.Text == mode.Name && !isEmptyMain
	})
}
