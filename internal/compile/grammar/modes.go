package grammar

import (
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// MaxModes bounds a grammar's modes, and so the depth of its includes.
const MaxModes = 256

func (l *loader) declareModes() {
	l.modes, l.blocks = map[string]*Mode{}, map[*Mode][]*syntax.Mode{}
	for _, f := range l.Files {
		for _, block := range f.Modes {
			l.declareMode(block)
		}
	}
}

func (l *loader) resolveElses() {
	for _, mode := range l.Modes {
		for _, block := range l.blocks[mode] {
			if block.Else == nil {
				continue
			}
			if action, ok := l.action(*block.Else); ok && mode.Else == nil {
				mode.Else = &action
			} else if !ok {
				mode.Damaged = true
			}
		}
	}
}

func (l *loader) declareMode(block *syntax.Mode) {
	name := block.Name
	mode := l.modes[name.Text]
	switch {
	case mode == nil && len(l.Modes) == MaxModes:
		l.log.Errorf(name.Span, "the grammar has more than the limit of %d modes", MaxModes).Remedy = "merge some of them"
		l.partial = true
		return
	case mode == nil:
		mode = &Mode{Name: name.Text, Index: len(l.Modes), Span: name.Span}
		l.modes[name.Text], l.Modes = mode, append(l.Modes, mode)
	case name.Text != syntax.MainMode:
		if last := l.blocks[mode][len(l.blocks[mode])-1].Name.Span; last.Source == name.Span.Source {
			line, _ := last.Position()
			l.log.Errorf(name.Span, "mode `%s` is already defined on line %d", name.Text, line).Remedy = "join the two blocks, or rename one"
			l.Garbled = true
		}
	}
	l.blocks[mode] = append(l.blocks[mode], block)
}

func (l *loader) mode(name syntax.Word) *Mode {
	mode := l.modes[name.Text]
	if mode == nil {
		l.undefined("mode", name, maps.Keys(l.modes), "define it: mode "+name.Text+" { ... }")
		return nil
	}
	l.Links = append(l.Links, Link{name.Span, mode.Span})
	return mode
}

func (l *loader) flattenModes() {
	l.flattened = map[*Mode]progress{}
	for _, mode := range l.Modes {
		l.flatten(mode)
	}
	if main := l.Modes[0]; len(main.Rules) == 0 && main.Else == nil && l.log.Len() == 0 && !l.Files[0].Library {
		l.log.Errorf(main.Span, "the grammar has no rules outside a mode").Remedy = `scanning starts with those: add one, as in: keyword = "if"`
	}
}

// flatten lists a mode's rules: an extending grammar's before inherited ones, included ones in place.
func (l *loader) flatten(mode *Mode) {
	if l.flattened[mode] != waiting {
		return
	}
	l.flattened[mode] = underWay
	present, dropped := make([]bool, len(l.Rules)), map[string]bool{}
	var pruned []prune
	add := func(rule *Rule, prunes []prune) {
		if present = append(present, make([]bool, len(l.Rules)-len(present))...); rule == nil || present[rule.Index] || dropped[rule.Kind] {
			return
		}
		if left := l.prune(rule, prunes); left != nil && l.fits(mode, left) {
			present[rule.Index], mode.Rules = true, append(mode.Rules, left)
		}
	}
	for _, block := range l.blocks[mode] {
		drops, prunes := l.kindSet(block.Drops), l.addPrunes(pruned, block.Prunes)
		mode.Damaged = mode.Damaged || block.Broken
		for _, entry := range block.Entries {
			if entry.Rule != nil {
				add(l.rules[entry.Rule], pruned)
				mode.Damaged = mode.Damaged || l.rules[entry.Rule] == nil
			} else if other := l.include(entry.Include); other == nil {
				mode.Damaged = true
			} else if !slices.Contains(mode.Includes, other) {
				mode.Includes, mode.Damaged = append(mode.Includes, other), mode.Damaged || other.Damaged
				mode.Rules = slices.Grow(mode.Rules, len(other.Rules))
				for _, rule := range other.Rules {
					if !drops[rule.Kind] {
						add(rule, prunes)
					}
				}
			}
		}
		maps.Copy(dropped, drops)
		pruned = prunes
	}
	l.flattened[mode] = finished
}

func (l *loader) include(name syntax.Word) *Mode {
	mode := l.mode(name)
	if mode == nil {
		return nil
	}
	if l.flattened[mode] == underWay {
		l.log.Errorf(name.Span, "including `%s` leads back to this mode", name.Text).Remedy = "move the shared rules to a mode that both include"
		l.Doubtful[name.Text] = true
		return nil
	}
	l.flatten(mode)
	return mode
}

// fits counts a rule of a mode toward MaxSize.
func (l *loader) fits(mode *Mode, rule *Rule) bool {
	if l.size > MaxSize {
		return false
	}
	if l.size += rule.size(); l.size > MaxSize {
		l.log.Errorf(rule.Span, "with this rule in mode `%s`, the grammar expands past the limit of %d states", mode.Name, MaxSize).
			Remedy = "repeat less, or include large rules in fewer modes"
	}
	return l.size <= MaxSize
}

// checkElseCycles makes sure that a chain of `else` ends: popping does, switching might not.
func (l *loader) checkElseCycles() {
	for _, mode := range l.Modes {
		var chain []*Mode
		for next := mode; next != nil && next.Else != nil && !slices.Contains(chain, next); next = next.Else.Mode {
			if chain = append(chain, next); next.Else.Mode == mode {
				l.log.Errorf(mode.Else.Span, "`else` leads from mode `%s` back to itself without reading a character", mode.Name).
					Remedy = "let one mode of the cycle pop, or remove its `else`"
				mode.Else, mode.Damaged = nil, true
				break
			}
		}
	}
}
