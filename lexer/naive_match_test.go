package lexer

import (
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// A naiveText begins where a token does.
type naiveText struct {
	chars     []rune
	lineStart bool
}

// An attempt is one rule's matches of a text.
type attempt struct {
	*search
	rule    *grammar.Rule
	matches []int
}

// attempts tries every rule at every length. cut is the rule whose cut was passed last.
func (n *naive) attempts(text naiveText, goesOn bool) (all []attempt, cut *attempt) {
	for _, rule := range n.top().mode.Rules {
		if rule.Contexts&(1<<n.context) != 0 {
			s := &search{naiveText: text, values: n.top().values, goesOn: goesOn, lastCut: -1}
			all = append(all, attempt{s, rule, slices.DeleteFunc(s.ends(rule.Pattern, 0), func(at int) bool { return at == 0 })})
		}
	}
	if slices.ContainsFunc(all, func(a attempt) bool { return a.rule.Preferred && len(a.matches) > 0 }) {
		return slices.DeleteFunc(all, func(a attempt) bool { return !a.rule.Preferred }), nil
	}
	for i, a := range all {
		if a.lastCut >= 0 && (cut == nil || a.lastCut > cut.lastCut) {
			cut = &all[i]
		}
	}
	return all, cut
}

// longest returns the token that has at least so many characters, or a nil rule.
func (n *naive) longest(text naiveText, least int) (best *grammar.Rule, end int, invalid bool) {
	all, cut := n.attempts(text, false)
	stuck := 0
	for _, a := range all {
		for _, at := range a.matches {
			if stuck = max(stuck, at); at > end && at >= least && n.holds(a.rule, text, at) {
				best, end = a.rule, at
			}
		}
		stuck = max(stuck, a.furthest)
	}
	if cut != nil && stuck > end {
		return cut.rule, stuck, true
	}
	return best, end, false
}

func (n *naive) holds(rule *grammar.Rule, text naiveText, at int) bool {
	conditions := append([]grammar.Condition{{Pattern: rule.FollowedBy, Negated: rule.NotFollowedBy}}, rule.Further...)
	return !slices.ContainsFunc(conditions, func(c grammar.Condition) bool {
		return c.Pattern != nil && begins(c.Pattern, n.top().values, text, at) == c.Negated
	})
}

func begins(e *pattern.Expr, values pattern.Values, text naiveText, at int) bool {
	return len((&search{naiveText: text, values: values}).ends(e, at)) > 0
}

// prospects are those of a token that begins with all of a text.
type prospects struct {
	possible, goesOn, final, captures bool
	likeliest                         *grammar.Rule
}

func (n *naive) prospects(text naiveText) (p prospects) {
	all, cut := n.attempts(text, true)
	var alive []*grammar.Rule
	matched := false
	for _, a := range all {
		matches := slices.Contains(a.matches, len(text.chars))
		if a.wantsMore || a.wantsEOF || matches {
			alive, p.captures = append(alive, a.rule), p.captures || a.rule.Pattern.Writes != 0
		}
		p.possible, p.goesOn = p.possible || len(alive) > 0 || a.lastCut == len(text.chars), p.goesOn || a.wantsMore
		p.goesOn, matched = p.goesOn || matches && !matched && a.rule.FollowedBy != nil, matched || matches
		p.final = p.final || cut != nil || matches && a.rule.FollowedBy == nil
	}
	if cut != nil && slices.Contains(alive, cut.rule) {
		p.likeliest = cut.rule
	} else if len(alive) > 0 {
		p.likeliest = alive[max(0, slices.IndexFunc(alive, func(r *grammar.Rule) bool { return r.FollowedBy == nil }))]
	}
	return p
}

type search struct {
	naiveText
	values pattern.Values
	goesOn bool // so eof does not match at its end

	furthest, lastCut int
	wantsMore         bool // a character at the end of the text
	wantsEOF          bool
}

// ends returns, ascending, every place where a match of e from any of the starts can end.
func (s *search) ends(e *pattern.Expr, starts ...int) []int {
	if e.Impossible {
		return nil
	}
	switch e.Op {
	case pattern.OpSequence, pattern.OpCapture:
		for _, part := range e.Parts {
			starts = s.ends(part, starts...)
		}
		return starts
	case pattern.OpCaptured:
		return s.ends(pattern.Literal(e.Delimiter(&s.values), false), starts...)
	case pattern.OpRepeat:
		return s.repeat(e, starts)
	}
	var ends []int
	for _, at := range starts {
		ends = append(ends, s.endsFrom(e, at)...)
	}
	slices.Sort(ends)
	return slices.Compact(ends)
}

func (s *search) endsFrom(e *pattern.Expr, at int) (ends []int) {
	switch e.Op {
	case pattern.OpChoice:
		for _, part := range e.Parts {
			ends = append(ends, s.ends(part, at)...)
		}
	case pattern.OpChars:
		if s.furthest = max(s.furthest, at); at == len(s.chars) {
			s.wantsMore = true
		} else if e.Set.Has(s.chars[at]) {
			return []int{at + 1}
		}
	case pattern.OpEndOfInput:
		if s.furthest = max(s.furthest, at); at == len(s.chars) {
			if s.wantsEOF = true; !s.goesOn {
				return []int{at}
			}
		}
	case pattern.OpLineStart:
		if at == 0 && s.lineStart || at > 0 && pattern.EndsLine(s.chars[at-1]) {
			return []int{at}
		}
	case pattern.OpCut:
		s.lastCut, s.furthest = max(s.lastCut, at), max(s.furthest, at)
		return []int{at}
	case pattern.OpUntil:
		apart := &search{naiveText: s.naiveText, values: s.values, goesOn: s.goesOn}
		all := apart.ends(pattern.Sequence(pattern.Repeat(pattern.Chars(pattern.Any), 0, pattern.Unbounded), e.Parts[0]), at)
		if len(all) == 0 {
			s.furthest, s.wantsMore = len(s.chars), true
		}
		return all[:min(1, len(all))]
	}
	return ends
}

func (s *search) repeat(e *pattern.Expr, starts []int) []int {
	for range e.Min {
		starts = s.ends(e.Parts[0], starts...)
	}
	seen := map[int]bool{}
	for count := e.Min; len(starts) > 0; count++ {
		for _, at := range starts {
			seen[at] = true
		}
		if count == e.Max {
			break
		}
		starts = slices.DeleteFunc(s.ends(e.Parts[0], starts...), func(at int) bool { return seen[at] })
	}
	return slices.Sorted(maps.Keys(seen))
}
