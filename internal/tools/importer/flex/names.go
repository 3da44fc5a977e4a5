package flex

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// name gives each rule a kind and a class.
func (c *converter) name() {
	c.insides = c.findInsides()
	for _, e := range c.entries {
		kind, hint := tokenName(e.behaviour.returned), ""
		if e.rule.head.Op == model.OpUse {
			hint = e.rule.head.Let.Name
		}
		class := model.GuessClass(cmp.Or(kind, hint), cmp.Or(e.guessed, e.head), e.isIdle && len(e.out.Actions) == 0)
		if class == "" && hint != "" {
			class = model.GuessClass(hint, e.head, false)
		}
		if class == "" && hint == "" && e.behaviour.returned == nil && len(e.out.Actions) == 0 {
			class = model.GuessClass("", e.head, true) // the parser never sees it, whatever else its action does
		}
		if e.guessed != nil && commentEnds[e.head.Resolved().Text] != "" {
			class = "comment"
		}
		if class == "" && e.head.Size <= maxNullableSize && isMarkedName(e.head) {
			class = "variable"
		}
		if within := inside(e, c.insides); within == "string" && strings.HasPrefix(opening(e.head), `\`) && len(e.out.Actions) == 0 {
			class = "string.escape"
		} else if within != "" {
			class = within
		} else if set := singleSet(e.head); set.Has('a') && set.Has('~') {
			// It takes whatever is left. If that is for the parser, it is the operators.
			if class = ""; kind == "" && returnsItsText(e.behaviour.returned) {
				class = "operator"
			}
		}
		fromClass := strings.Replace(class[strings.LastIndex(class, ".")+1:], "punctuation", "delimiter", 1)
		e.out.Kind, e.out.Class = cmp.Or(kind, hint, fromClass, plainKind(e.head)), class
	}
}

// isMarkedName reports whether p is like $name or @name.
func isMarkedName(p *model.Pattern) bool {
	first, last := edgeBytes(p, false), edgeBytes(p, true)
	return len(first) > 0 && first.Minus(model.NewSet('$', '&', '.', '.', '@', '@')) == nil && last.Has('a') && last.Has('z') && !last.Has(' ')
}

func returnsItsText(returned []word) bool {
	text := joined(returned)
	return strings.HasSuffix(text, "text[0]") || strings.HasSuffix(text, "*yytext")
}

func plainKind(p *model.Pattern) string {
	if isBlank(p) {
		return "space"
	}
	return "text"
}

func isBlank(p *model.Pattern) bool {
	p = p.Resolved()
	return strings.TrimSpace(p.Text) == "" && (p.Set == nil || p.Set[len(p.Set)-1] <= ' ') &&
		!slices.ContainsFunc(p.Parts, func(part *model.Pattern) bool { return !isBlank(part) })
}

// opening returns the first literal that every match of p holds near its start.
func opening(p *model.Pattern) string {
	switch p = p.Resolved(); p.Op {
	case model.OpLiteral:
		return p.Text
	case model.OpSequence:
		if i := slices.IndexFunc(p.Parts, func(part *model.Pattern) bool { return !part.Nullable }); i >= 0 {
			return opening(p.Parts[i])
		}
	}
	return ""
}

// findInsides finds the modes that scan the inside of a comment or a string, by their names or by the rules that enter them.
func (c *converter) findInsides() map[string]string {
	insides := map[string]string{}
	for _, in := range c.file.conditions[1:] {
		if class := model.GuessClass(in.name, nil, false); class == "comment" || class == "string" || class == "regexp" {
			insides[in.name] = class
		} else if name := strings.ToLower(in.name); strings.Contains(name, "comment") {
			insides[in.name] = "comment"
		} else if strings.Contains(name, "string") {
			insides[in.name] = "string"
		}
	}
	dropping := c.droppingConditions()
	for _, e := range c.entries {
		mode, text := entered(e), opening(e.head)
		switch in := c.file.condition(mode); {
		case insides[mode] == "string" && slices.Contains([]string{"[", "("}, text):
			delete(insides, mode) // it has the name, but no quotes
		case in == nil || !in.exclusive || insides[mode] != "" || !slices.Contains(e.conditions, c.file.conditions[0]):
		case slices.Contains([]string{"/*", "//", "(*", "{-", "<!--"}, text):
			insides[mode] = "comment"
		case len(text) <= 3 && (strings.HasSuffix(text, `"`) || strings.HasSuffix(text, "'")):
			insides[mode] = "string"
		case model.IsSign(e.head) && e.behaviour.returned == nil && dropping[in]:
			insides[mode] = "comment"
		}
	}
	return insides
}

// droppingConditions finds those that pass over text with letters and spaces, and return no token.
func (c *converter) droppingConditions() map[*condition]bool {
	drops, returns := map[*condition]bool{}, map[*condition]bool{}
	for _, e := range c.entries {
		var first model.Set
		if e.isIdle && len(e.out.Actions) == 0 && e.head.Size <= maxNullableSize {
			first = model.FirstChars(e.head)
		}
		for _, in := range e.conditions {
			returns[in] = returns[in] || e.behaviour.returned != nil
			drops[in] = !returns[in] && (drops[in] || first.Has('x') && first.Has(' '))
		}
	}
	return drops
}

func entered(e *entry) string {
	if len(e.out.Actions) == 0 {
		return ""
	}
	return e.out.Actions[len(e.out.Actions)-1].Mode
}

// inside returns the class of the comment or string that a rule opens or lies in.
func inside(e *entry, insides map[string]string) string {
	class := insides[e.conditions[0].name]
	if slices.ContainsFunc(e.conditions, func(in *condition) bool { return insides[in.name] != class }) {
		class = ""
	}
	return cmp.Or(insides[entered(e)], class)
}

// tokenName finds the token in what an action returns: IF, token::IF, make_IF(place) or keyword(text, IF).
func tokenName(words []word) (name string) {
	for i, w := range words {
		text, isMaker := strings.CutPrefix(lastField(w.text), "make_")
		switch isCall := startsWith(words[i+1:], "("); {
		case text == "" || !isLetter(text[0]) || strings.HasPrefix(strings.ToLower(w.text), "yy") || text == "NULL":
		case isMaker:
			return text
		case !isCall && name == "" && text == strings.ToUpper(text):
			name = text
		case name == "" && text != strings.ToLower(text) && (i == len(words)-1 || i == len(words)-2 && words[0].text == "("):
			name = text
		}
	}
	return name
}
