package grammar

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/nfa"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A prune is a `drop` with one literal.
type prune struct {
	kinds map[string]bool
	text  syntax.Word
}

func (l *loader) addPrunes(prunes []prune, written []syntax.Prune) []prune {
	for _, w := range written {
		kinds := l.kindSet(w.Kinds)
		for _, text := range w.Texts {
			prunes = append(prunes, prune{kinds, text})
		}
	}
	return prunes
}

// prune returns what is left of a rule: itself, a new one with fewer choices, or nil.
func (l *loader) prune(rule *Rule, prunes []prune) *Rule {
	left := rule.Pattern
	for _, p := range prunes {
		if !l.spend(1, p.text) {
			return nil
		}
		if p.kinds[rule.Kind] {
			before := left
			if left = l.without(p.text, left, pattern.Sequence()); left != before {
				l.Pruning[p.text.Span] = true
			}
			if left == nil {
				return nil
			}
		}
	}
	if left == rule.Pattern {
		return rule
	}
	pruned := *rule
	pruned.Index, pruned.Pattern, l.Rules = len(l.Rules), left, append(l.Rules, &pruned)
	return &pruned
}

// without returns e less its first choices that, with rest after them, can begin with text.
func (l *loader) without(text syntax.Word, e, rest *pattern.Expr) *pattern.Expr {
	if whole := pattern.Sequence(e, rest); !l.spend(whole.Size*(1+len(text.Text)), text) || !nfa.CanBegin(whole, text.Text) {
		return e
	}
	switch {
	case e.Op == pattern.OpSequence && len(e.Parts) > 0:
		if first := l.without(text, e.Parts[0], pattern.Sequence(pattern.Sequence(e.Parts[1:]...), rest)); first != nil {
			return pattern.Sequence(slices.Concat([]*pattern.Expr{first}, e.Parts[1:])...)
		}
	case e.Op == pattern.OpChoice:
		var choices []*pattern.Expr
		for _, part := range e.Parts {
			if left := l.without(text, part, rest); left != nil {
				choices = append(choices, left)
			}
		}
		if len(choices) > 0 {
			return pattern.Choice(choices...)
		}
	}
	return nil
}

// maxPruneWork bounds the NFA states that a grammar's drops visit.
const maxPruneWork = 8 * MaxSize

func (l *loader) spend(work int, text syntax.Word) bool {
	if l.pruneWork > maxPruneWork {
		return false
	}
	if l.pruneWork += work; l.pruneWork > maxPruneWork {
		l.log.Errorf(text.Span, "the drops with a literal take more than the limit of %d steps", maxPruneWork).Remedy = "drop whole kinds"
	}
	return l.pruneWork <= maxPruneWork
}
