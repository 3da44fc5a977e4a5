package antlr

import (
	"cmp"
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// An effect is what a rule's commands do.
type effect struct {
	kind         string
	hidden, more bool
	actions      []model.Action
}

// A translation is a rule of the result, and the alternatives that it was made from.
type translation struct {
	out  *model.Rule
	rule *rule
	body *node
	more bool
	// hidden says that the parser never sees the token.
	hidden bool
}

func modeName(name string) string {
	switch name {
	case defaultMode, "0":
		return model.MainMode
	case model.MainMode:
		return "main-mode"
	}
	return name
}

func (t *translator) translateModes() {
	t.study()
	t.loopTails()
	t.study()
	modes := t.modeNamed
	for _, m := range append([]token{{text: defaultMode}}, t.modes...) {
		if name := modeName(m.text); modes[name] == nil {
			modes[name] = &model.Mode{Name: name, Comment: m.comment}
			t.out.Modes = append(t.out.Modes, modes[name])
		}
	}
	if len(modes) > grammar.MaxModes {
		failf(t.root.path, t.root.line, "the grammar has more than the limit of %d modes", grammar.MaxModes)
	}
	for _, r := range t.rules {
		for _, alt := range r.alts {
			t.pops = t.pops || slices.Contains(alt.commands, command{verb: "popMode"})
		}
	}
	firsts, covered := map[*rule]*model.Rule{}, map[*rule]bool{}
	for _, r := range t.rules {
		if m := modes[modeName(r.mode)]; !r.fragment && !covered[r] {
			if !t.facts[r].lazy && !t.facts[r].recursive {
				t.cover(r.body(), r.mode, covered)
			}
			rules := t.translateRule(r, m)
			firsts[r], m.Rules = rules[0], append(m.Rules, rules...)
		}
	}
	t.classifyPieces()
	t.classifyQuotations()
	t.joinChains()
	for _, m := range t.out.Modes {
		t.preferEndings(m)
	}
	t.placeComments(firsts)
}

// cover marks the rules that n has as whole choices. If they come later in the mode, they
// can never win: their author meant them as fragments, and they are written only as lets.
func (t *translator) cover(n *node, mode string, covered map[*rule]bool) {
	if callee := t.named[n.text]; n.op == opCall && callee.mode == mode && !covered[callee] {
		covered[callee] = true
		t.cover(callee.body(), mode, covered)
	} else if n.op == opChoice {
		for _, part := range n.parts {
			t.cover(part, mode, covered)
		}
	}
}

// translateRule gives at least one rule, if only to hold the comments.
func (t *translator) translateRule(r *rule, m *model.Mode) (rules []*model.Rule) {
	for start, end := 0, 0; start < len(r.alts); start = end {
		for end < len(r.alts) && slices.Equal(r.alts[end].commands, r.alts[start].commands) {
			end++
		}
		if start > 0 && t.facts[r].lazy {
			t.warn(r, r.line, "the alternatives of %s have different commands, so one no longer stops another's non-greedy loop", r.text)
		}
		e := t.effect(r, r.alts[start].commands)
		out := &model.Rule{Kind: e.kind, Actions: e.actions}
		body := choiceOf(r.alts[start:end])
		out.Pattern = t.tokenPattern(r, body, end-start == len(r.alts))
		if out.Pattern.Nullable {
			t.matchEmpty(r, m, e)
			t.spend(r, out.Pattern.Size*len(out.Pattern.Resolved().Parts))
			out.Pattern = model.NonEmpty(out.Pattern)
		}
		if !readsText(out.Pattern) {
			t.note(r, r.text+" matches no text, so it makes no token here.")
			continue
		}
		if out.Class = model.GuessClass(e.kind, out.Pattern, e.hidden); out.Class == "" && e.kind != r.text {
			out.Class = model.GuessClass(r.text, out.Pattern, e.hidden)
		}
		out.Kind = cmp.Or(out.Kind, model.KindFor(out.Class), "space")
		rules, t.translations[m] = append(rules, out), append(t.translations[m], &translation{out, r, body, e.more, e.hidden})
		if nested, ok := t.nestingOf(r); ok && len(e.actions) == 0 {
			t.note(r, "Any other comes in pieces, up to its matching end.")
			opener, inside := nested.mode(out, r.text+"-nested")
			rules, t.out.Modes = append(rules, opener), append(t.out.Modes, inside)
		}
	}
	if len(rules) == 0 {
		return []*model.Rule{{}}
	}
	return rules
}

func readsText(p *model.Pattern) bool {
	p = p.Resolved()
	return p.Op == model.OpLiteral || p.Op == model.OpChars || p.Op == model.OpUntil || slices.ContainsFunc(p.Parts, readsText)
}

func (t *translator) effect(r *rule, commands []command) effect {
	e := effect{kind: r.text}
	for _, c := range commands {
		switch c.verb {
		case "skip":
			e.hidden, e.more = true, false
		case "channel":
			e.hidden = c.argument != "DEFAULT_TOKEN_CHANNEL" && c.argument != "0"
		case "more":
			e.more = true
		case "type":
			e.kind, e.more = cmp.Or(c.argument, e.kind), false
		case "popMode":
			e.actions = append(e.actions, model.Action{Verb: "pop"})
		case "mode", "pushMode":
			a := model.Action{Verb: "switch", Mode: modeName(c.argument)}
			if t.modeNamed[a.Mode] == nil {
				t.warn(r, r.line, "there is no mode %s, so the command is left out", c.argument)
				continue
			}
			if c.verb == "pushMode" && t.pops { // a stack that only grows would reach its limit
				a.Verb = "push"
			}
			e.actions = append(e.actions, a)
		default:
			t.warn(r, r.line, "the command %s is unknown, and is left out", c.verb)
		}
	}
	return e
}

// matchEmpty carries over what a rule does when it matches no text, which is when no other rule matches any.
// With no change of mode, ANTLR would then never end.
func (t *translator) matchEmpty(r *rule, m *model.Mode, e effect) {
	if t.hasEmpty[m] {
		return
	}
	switch t.hasEmpty[m] = true; {
	case len(e.actions) == 0:
	case len(e.actions) == 1 && e.actions[0].Verb != "push" && !t.leadsTo(e.actions[0].Mode, m):
		m.Else = &e.actions[0]
	default:
		t.warn(r, r.line, "where %s matches no text, its commands are left out", r.text)
	}
}

// leadsTo reports whether `else -> switch` leads from a mode to another.
func (t *translator) leadsTo(from string, to *model.Mode) bool {
	for _, m := range t.out.Modes {
		if m.Name == from {
			return m == to || m.Else != nil && t.leadsTo(m.Else.Mode, to)
		}
	}
	return false
}

// placeComments puts a rule's comments at its first statement, and a fragment's at its let.
func (t *translator) placeComments(firsts map[*rule]*model.Rule) {
	used := map[*model.Let]bool{}
	for _, let := range t.out.UsedLets() {
		used[let] = true
	}
	for _, r := range t.rules {
		comment := slices.Concat(r.comment, t.remarks[r])
		t.out.Lets = append(t.out.Lets, r.lets...)
		if first := firsts[r]; first != nil {
			first.Comment, first.Trailing, first.Paragraph = comment, r.trailing, first.Paragraph || r.paragraph
		} else if i := slices.IndexFunc(r.lets, func(let *model.Let) bool { return used[let] }); i >= 0 {
			r.lets[i].Comment, r.lets[i].Trailing = comment, r.trailing
		} else {
			t.out.Comment = append(t.out.Comment, t.remarks[r]...)
		}
	}
}
