package antlr

import (
	"cmp"
	"slices"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// Some classes follow from a rule's place, and not from the rule alone.

// classifyPieces gives a rule with `more` the class of the token that it most likely becomes part of.
func (t *translator) classifyPieces() {
	ends := map[string]*model.Rule{}
	for _, m := range t.out.Modes[1:] {
		rules := t.translations[m]
		if i := slices.IndexFunc(rules, func(tr *translation) bool { return !tr.more && len(tr.out.Actions) > 0 }); i >= 0 {
			ends[m.Name] = rules[i].out
		}
	}
	for _, m := range t.out.Modes {
		for _, tr := range t.translations[m] {
			mode := m.Name
			for _, a := range tr.out.Actions {
				mode = a.Mode
			}
			if end := ends[mode]; tr.more && end != nil {
				end.Class = cmp.Or(model.GuessClass(end.Kind, nil, false), end.Class)
				tr.out.Class = end.Class
			}
		}
	}
}

// maxQuotationRules is the most that a mode for the inside of a string or a comment is taken to have.
const maxQuotationRules = 12

// classifyQuotations colours the text in a mode for a string or a comment, and the marks around it.
func (t *translator) classifyQuotations() {
	openers := map[string][]*model.Rule{}
	for _, m := range t.out.Modes {
		for _, r := range m.Rules {
			if n := len(r.Actions); n > 0 && r.Actions[n-1].Mode != m.Name {
				openers[r.Actions[n-1].Mode] = append(openers[r.Actions[n-1].Mode], r)
			}
		}
	}
	for _, m := range t.out.Modes[1:] {
		class := model.GuessClass(m.Name, nil, false)
		if from := openers[m.Name]; class == "" && len(from) > 0 {
			class = from[0].Class
		}
		if class != "string" && t.isHiddenAside(m, openers[m.Name]) {
			class = "comment"
		}
		if class != "string" && class != "comment" || len(m.Rules) > maxQuotationRules || !slices.ContainsFunc(m.Rules, readsProse) {
			continue
		}
		for _, r := range m.Rules {
			pushes := slices.ContainsFunc(r.Actions, func(a model.Action) bool { return a.Verb == "push" && a.Mode != m.Name })
			if readsProse(r) || !pushes && r.Pattern != nil && isMark(r) && r.Class != "" {
				r.Class = class
			}
		}
		for _, r := range openers[m.Name] {
			if isMark(r) && !slices.ContainsFunc(r.Actions, func(a model.Action) bool { return a.Verb == "pop" }) {
				r.Class = class
			}
		}
	}
}

// isHiddenAside reports whether only signs in the main mode open m, and the parser sees nothing of it.
// Directives are hidden too, but words open their modes.
func (t *translator) isHiddenAside(m *model.Mode, openers []*model.Rule) bool {
	isSign := func(r *model.Rule) bool { return model.IsSign(r.Pattern) && slices.Contains(t.out.Modes[0].Rules, r) }
	return len(m.Rules) <= maxQuotationRules && len(openers) == 1 && isSign(openers[0]) &&
		!slices.ContainsFunc(t.translations[m], func(tr *translation) bool { return !tr.hidden })
}

func isMark(r *model.Rule) bool {
	return r.Class == "" || r.Class == "operator" || r.Class == "punctuation"
}

// readsProse reports whether a rule that stays in its mode can start with a letter, and with a space.
func readsProse(r *model.Rule) bool {
	if r.Pattern == nil || len(r.Actions) > 0 {
		return false
	}
	first := model.FirstChars(r.Pattern)
	return first.Has('x') && first.Has(' ')
}
