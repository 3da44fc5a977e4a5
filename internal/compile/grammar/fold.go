package grammar

import (
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// isCaseFlag reports whether a pattern is the i of "( ... )i", with any repetition after it.
func (l *loader) isCaseFlag(p *syntax.Pattern) bool {
	for p.Op == syntax.Star || p.Op == syntax.Plus || p.Op == syntax.Optional {
		p = p.Parts[0]
	}
	return p.Op == syntax.Name && p.IgnoreCase && l.lets[p.Text] == nil
}

// flagged applies such a flag to the group before it, which is nil if it has a mistake.
func (l *loader) flagged(group *pattern.Expr, flag *syntax.Pattern) *pattern.Expr {
	if group != nil && flag.Op == syntax.Name {
		return l.fold(group)
	}
	if group != nil {
		group = l.flagged(group, flag.Parts[0])
	}
	if group == nil {
		return nil
	}
	return l.apply(flag, []*pattern.Expr{group}, nil)
}

// fold returns e ignoring case, but for captured text.
func (l *loader) fold(e *pattern.Expr) *pattern.Expr {
	if l.folded == nil {
		l.folded, l.foldedSets = map[*pattern.Expr]*pattern.Expr{}, map[string]*pattern.Set{}
	}
	if l.folded[e] != nil {
		return l.folded[e]
	}
	folded := *e
	folded.Parts = make([]*pattern.Expr, len(e.Parts))
	for i, part := range e.Parts {
		folded.Parts[i] = l.fold(part)
	}
	if e.Op == pattern.OpChars && len(l.Sets) <= MaxSets {
		if l.foldedSets[e.Set.Key] == nil {
			l.foldedSets[e.Set.Key] = e.Set.Folded()
		}
		folded.Set = l.foldedSets[e.Set.Key]
		l.count(&folded)
	}
	l.folded[e], l.folded[&folded] = &folded, &folded
	return &folded
}
