package traits

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// These keep the work small whatever the grammar.
const (
	maxChoices     = 8 // texts for one pattern
	maxSamples     = 64
	maxSampleBytes = 2 * syntax.MaxMarkBytes
	maxSteps       = 20_000
)

// commentSamples returns some shortest comments, those of rules with no modifier first.
// One that enters a mode goes on with what leaves it.
func commentSamples(g *grammar.Grammar) []string {
	var plain, modified []string
	s := sampler{maxSteps}
	for _, rule := range g.Modes[0].Rules {
		if typeOf(rule.Class) != "comment" {
			continue
		}
		texts := s.shortest(rule.Pattern)
		for _, action := range rule.Actions {
			if action.Verb == syntax.Push || action.Verb == syntax.Switch {
				texts = append(product(texts, s.exits(action.Mode)), texts...)
			}
		}
		if rule.Class == "comment" {
			plain = append(plain, texts...)
		} else {
			modified = append(modified, texts...)
		}
	}
	all := append(plain, modified...)
	return all[:min(len(all), maxSamples)]
}

type sampler struct{ steps int }

func (s *sampler) exits(mode *grammar.Mode) (texts []string) {
	leaves := func(a grammar.Action) bool {
		return a.Verb == syntax.Pop || a.Verb == syntax.PopAll || a.Verb == syntax.Switch
	}
	for _, rule := range mode.Rules {
		if s.steps--; s.steps < 0 {
			break
		}
		if slices.ContainsFunc(rule.Actions, leaves) {
			texts = append(texts, s.shortest(rule.Pattern)...)
		}
	}
	return texts
}

// shortest returns a text for each of the first choices, with each repetition taken as seldom as it may be.
func (s *sampler) shortest(e *pattern.Expr) (texts []string) {
	if s.steps--; s.steps < 0 || e.Impossible {
		return nil
	}
	switch e.Op {
	case pattern.OpChars:
		return []string{string(grammar.SampleChar(e.Set.Ranges))}
	case pattern.OpChoice:
		for i := 0; i < len(e.Parts) && len(texts) < maxChoices && s.steps > 0; i++ {
			texts = append(texts, s.shortest(e.Parts[i])...)
		}
		return texts
	}
	parts := e.Parts
	if e.Op == pattern.OpRepeat {
		parts = slices.Repeat(parts, min(e.Min, maxSampleBytes+1))
	}
	texts = []string{""}
	for i := 0; i < len(parts) && texts != nil; i++ {
		texts = product(texts, s.shortest(parts[i]))
	}
	return texts
}

func product(heads, tails []string) (texts []string) {
	for _, head := range heads {
		for _, tail := range tails {
			if len(texts) < maxChoices && len(head)+len(tail) <= maxSampleBytes {
				texts = append(texts, head+tail)
			}
		}
	}
	return texts
}
