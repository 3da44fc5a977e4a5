package grammar

import (
	"math"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// eachRule visits the rules of all files as they are written.
func (l *loader) eachRule(visit func(*syntax.Rule)) {
	for _, f := range l.Files {
		for _, block := range f.Modes {
			for _, entry := range block.Entries {
				if entry.Rule != nil {
					visit(entry.Rule)
				}
			}
			if block.Else != nil && block.Else.Taken != nil {
				visit(block.Else.Taken)
			}
		}
	}
}

func (l *loader) resolveRules() {
	l.rules, l.kinds = map[*syntax.Rule]*Rule{}, map[string]syntax.Span{}
	l.eachRule(func(written *syntax.Rule) {
		if _, known := l.kinds[written.Kind.Text]; !known {
			l.kinds[written.Kind.Text] = written.Kind.Span
		}
		if rule := l.rule(written); rule != nil {
			l.rules[written], rule.Index = rule, len(l.Rules)
			l.Rules = append(l.Rules, rule)
		}
	})
}

// rule resolves all of a rule but its context. It returns nil if there is a mistake in it.
func (l *loader) rule(written *syntax.Rule) *Rule {
	rule := &Rule{
		Kind: written.Kind.Text, Class: l.class(written), Span: written.Span, KindSpan: written.Kind.Span, Written: written,
		Pattern: l.tokenPattern(written), NotFollowedBy: written.NotFollowedBy, Contexts: math.MaxUint64, Preferred: written.Preferred,
	}
	sound := rule.Pattern != nil
	if sound && rule.Preferred && (rule.Pattern.HasCut || written.FollowedBy != nil) {
		l.log.Errorf(written.Span, "a preferred rule can have no cut and no `followed by`").
			Remedy = "let it match only what is certain, and push a mode for the rest"
		sound = false
	}
	for _, condition := range written.Further {
		e := l.lookaheadPattern(condition.Pattern, "followed by")
		rule.Further, sound = append(rule.Further, Condition{e, condition.Negated}), sound && e != nil
	}
	if written.FollowedBy != nil {
		rule.FollowedBy = l.lookaheadPattern(written.FollowedBy, "followed by")
		sound = sound && rule.FollowedBy != nil
	}
	for _, action := range written.Actions {
		resolved, ok := l.action(action)
		rule.Actions, sound = append(rule.Actions, resolved), sound && ok
	}
	if sound {
		return rule
	}
	for _, action := range written.Actions {
		l.Doubtful[action.Target.Text] = true
	}
	return nil
}

// takenText is the pattern of a take, which only the scanner can end.
var takenText = pattern.Repeat(pattern.Chars(pattern.Any), 1, pattern.Unbounded)

func (l *loader) tokenPattern(rule *syntax.Rule) *pattern.Expr {
	if rule.Pattern == nil {
		return takenText
	}
	switch e, at := l.expression(rule.Pattern, nil), rule.Pattern.Span; {
	case e == nil:
	case e.Nullable:
		l.log.Errorf(at, "rule `%s` can match the empty string", rule.Kind.Text).
			Remedy = "make it match at least one character, with + in place of *, say"
	case e.Impossible || !e.Consumes:
		l.log.Errorf(at, "rule `%s` can match nothing at all", rule.Kind.Text).
			Remedy = "a token needs a character: look for a class that excludes them all"
	default:
		l.UsesLineStart = l.UsesLineStart || e.HasLineStart
		return e
	}
	return nil
}

// MaxConditions bounds the patterns that are only looked for, each of which has an automaton of its own.
const MaxConditions = 256

// lookaheadPattern resolves a pattern that is only looked for, and makes no token.
func (l *loader) lookaheadPattern(p *syntax.Pattern, keyword string) *pattern.Expr {
	switch e := l.expression(p, nil); {
	case e == nil:
	case e.Nullable:
		l.log.Errorf(p.Span, "the pattern after `%s` can match the empty string, so it matches everywhere", keyword).
			Remedy = "make it match at least one character, or eol"
	case e.Impossible:
		l.log.Errorf(p.Span, "the pattern after `%s` can match nothing at all", keyword).Remedy = "look for a class that excludes every character"
	case e.Writes != 0:
		l.log.Errorf(p.Span, "the pattern after `%s` cannot capture", keyword).Remedy = "capture in the token's own pattern"
	case !l.lookaheads[e] && len(l.lookaheads) >= MaxConditions:
		if l.lookaheads[e] = true; len(l.lookaheads) == MaxConditions+1 {
			l.log.Errorf(p.Span, "the grammar has more than the limit of %d patterns after `followed by` and `up to`", MaxConditions).
				Remedy = "name a pattern with let, and use that in several rules"
		}
	default:
		l.lookaheads[e] = true
		l.UsesLineStart = l.UsesLineStart || e.HasLineStart
		return e
	}
	return nil
}

func (l *loader) action(written syntax.Action) (action Action, ok bool) {
	action = Action{Verb: written.Verb, Span: written.Span}
	switch written.Verb {
	case syntax.Pop, syntax.PopAll:
		return action, true
	case syntax.Stand:
		action.Char, _ = utf8.DecodeRuneInString(written.Target.Text)
		return action, true
	case syntax.Take:
		action.Taken = l.rules[written.Taken]
		return action, true
	case syntax.Embed:
		return l.embed(action, written)
	}
	l.UsesLineStart = l.UsesLineStart || written.Verb == syntax.Queue
	action.Mode = l.mode(written.Target)
	return action, action.Mode != nil
}

func (l *loader) embed(action Action, written syntax.Action) (_ Action, ok bool) {
	if written.UpTo == nil {
		action.Taken, l.UsesLineStart = l.rules[written.Taken], true
		if action.IsHost = written.Target.Text == "host" && !written.Captured; action.IsHost {
			action.Language = l.host.Text
			return action, l.checkHost(written.Target)
		}
	}
	if ok = l.embeddedLanguage(&action, written); written.Balanced != nil {
		action.Balanced = l.lookaheadPattern(written.Balanced, "balanced to")
		ok = ok && action.Balanced != nil
	}
	if written.UpTo != nil {
		action.UpTo = l.lookaheadPattern(written.UpTo, "up to")
		ok = ok && action.UpTo != nil
	}
	return action, ok
}

func (l *loader) checkHost(use syntax.Word) bool {
	switch l.host.Text {
	case "":
		if !l.partial && !l.Doubtful["host"] {
			l.log.Errorf(use.Span, "the grammar has no `host` line").Remedy = "name the usual host, as in: host html; or for plain text: host none"
		}
		return false
	case NoHost:
		return true
	}
	_, _, found := l.resolve(l.host.Text, "")
	if !found {
		l.unknownLanguage(l.host)
		l.host.Text = NoHost // once is enough
	}
	return found
}

func (l *loader) embeddedLanguage(action *Action, written syntax.Action) bool {
	name := written.Target
	if written.Captured {
		action.LanguageSlot = l.slot(name, false)
		l.Measured &^= 1 << action.LanguageSlot
		return true
	}
	action.Language = name.Text
	if _, _, found := l.resolve(name.Text, ""); !found && name.Text != l.Name {
		if name.Text == "host" {
			l.log.Errorf(name.Span, "unknown language `host`").Remedy = "a template's host gets the text between the rules: write `else -> embed host`"
		} else {
			l.unknownLanguage(name)
		}
		return false
	}
	return true
}

// size counts the NFA states that the rule needs in one mode.
func (r *Rule) size() int {
	size := r.Pattern.Size + 1
	if r.FollowedBy != nil {
		size += r.FollowedBy.Size
	}
	for _, condition := range r.Further {
		size += condition.Pattern.Size
	}
	for i := range r.Actions {
		for _, end := range [...]*pattern.Expr{r.Actions[i].UpTo, r.Actions[i].Balanced} {
			if end != nil {
				size += end.Size
			}
		}
	}
	return size
}
