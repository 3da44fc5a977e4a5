package highlight

import (
	"cmp"
	"strings"
)

// A scopeUse says which TextMate scopes give some classes their look.
type scopeUse struct {
	selectors string
	scopes    string // the first that a theme has a rule for counts
	// If it has none, the token looks like its type, or like plain text, with this hue and effect on top.
	plain  bool
	hue    *hue
	effect effect
}

var typeScopes = []scopeUse{
	{selectors: "keyword", scopes: "keyword.control storage.type"},
	{selectors: "modifier", scopes: "storage.modifier keyword.control"},
	{selectors: "function event", scopes: "entity.name.function support.function"},
	{selectors: "method", scopes: "entity.name.function.member support.function"},
	{selectors: "type", scopes: "entity.name.type entity.name.class support.type"},
	{selectors: "class", scopes: "entity.name.type.class entity.name.class support.class"},
	{selectors: "enum", scopes: "entity.name.type.enum entity.name.class support.type"},
	{selectors: "interface", scopes: "entity.name.type.interface entity.name.class support.type"},
	{selectors: "struct", scopes: "entity.name.type.struct entity.name.class support.type"},
	{selectors: "typeParameter", scopes: "entity.name.type.parameter support.type"},
	{selectors: "namespace", scopes: "entity.name.namespace entity.name.type.module"},
	{selectors: "variable", scopes: "variable.other.readwrite"},
	{selectors: "parameter", scopes: "variable.parameter"},
	{selectors: "property", scopes: "variable.other.property support.type.property-name"},
	{selectors: "enumMember", scopes: "variable.other.enummember constant.other"},
	{selectors: "operator", scopes: "keyword.operator"},
	{selectors: "string", scopes: "string.quoted.double"},
	{selectors: "number", scopes: "constant.numeric"},
	{selectors: "regexp", scopes: "string.regexp"},
	{selectors: "macro", scopes: "entity.name.function.preprocessor meta.preprocessor keyword.control.directive"},
	{selectors: "decorator", scopes: "entity.name.function.decorator meta.decorator"},
	{selectors: "label", scopes: "entity.name.label"},
	{selectors: "comment", scopes: "comment.line"},
}

var modifierScopes = []scopeUse{
	{selectors: "type.defaultLibrary", scopes: "support.type.primitive storage.type"},
	{selectors: "class.defaultLibrary", scopes: "support.class"},
	{selectors: "function.defaultLibrary method.defaultLibrary", scopes: "support.function.builtin"},
	{selectors: "variable.defaultLibrary", scopes: "variable.language support.variable"},
	{selectors: "variable.readonly", scopes: "variable.other.constant constant.other"},
	{selectors: "variable.readonly.defaultLibrary", scopes: "constant.language support.constant"},
	{selectors: "tag", scopes: "entity.name.tag"},
	{selectors: "attribute", scopes: "entity.other.attribute-name"},
	{selectors: "punctuation", scopes: "punctuation.separator", plain: true},
	{selectors: "escape", scopes: "constant.character.escape"},
	{selectors: "comment.documentation", scopes: "comment.block.documentation"},
	{selectors: "string.documentation", scopes: "string.quoted.docstring"},
	{selectors: "inserted", scopes: "markup.inserted.diff", hue: green},
	{selectors: "deleted", scopes: "markup.deleted.diff", hue: red},
	{selectors: "heading", scopes: "markup.heading entity.name.section", effect: bold},
	{selectors: "variable.strong", scopes: "markup.bold", plain: true},
	{selectors: "variable.emphasis", scopes: "markup.italic", plain: true},
	{selectors: "strong", effect: bold},
	{selectors: "emphasis", effect: italic},
	{selectors: "deprecated", effect: struck},
	{selectors: "link", scopes: "markup.underline.link string.other.link", effect: underline},
	{selectors: "debug", scopes: "token.debug-token", hue: grey},
	{selectors: "info", scopes: "token.info-token", hue: green},
	{selectors: "warning", scopes: "token.warn-token", hue: yellow},
	// A theme's colour for "invalid" often needs the background that comes with it.
	{selectors: "error conflict", scopes: "token.error-token", hue: red},
}

// scopeRules holds what a theme says of each scope.
type scopeRules map[string]rule

func newScopeRules(colors []tokenColor, background color) scopeRules {
	rules := scopeRules{}
	for _, c := range colors {
		lists, ok := c.Scope.([]any)
		if !ok {
			lists = []any{c.Scope}
		}
		r := c.Settings.rule(background)
		for _, list := range lists {
			for scope := range strings.SplitSeq(asString(list), ",") {
				scope = strings.TrimSpace(scope)
				rules[scope] = r.inheriting(rules[scope])
			}
		}
	}
	return rules
}

// inheriting takes the colour and the font style from a weaker rule, each if r has none.
func (r rule) inheriting(weaker rule) rule {
	r.foreground = cmp.Or(r.foreground, weaker.foreground)
	if r.resets == "" {
		r.resets, r.effects = weaker.resets, weaker.effects
	}
	return r
}

// find merges the rules for a scope and for its prefixes. As in TextMate, the longest is strongest.
func (rules scopeRules) find(scope string) (found rule) {
	for end := len(scope); end > 0; end = strings.LastIndexByte(scope[:end], '.') {
		found = found.inheriting(rules[scope[:end]])
	}
	return found
}

func (rules scopeRules) rulesFor(uses []scopeUse, t *Theme) (result []rule) {
	for _, use := range uses {
		var r rule
		for scope := range strings.FieldsSeq(use.scopes) {
			if r.foreground == (ink{}) {
				r = r.inheriting(rules.find(scope))
			}
		}
		switch {
		case r.foreground != (ink{}):
			r.resets = fontEffects // A tag is no keyword, and takes nothing from the look of one.
		case use.hue != nil:
			r.foreground.color, r.resets = use.hue.shade(t.scheme), fontEffects
		case use.plain:
			r.resetsColor, r.resets = true, fontEffects
		}
		if r.foreground == t.text { // The terminal's own colour for text suits its background better.
			r.foreground, r.resetsColor = ink{}, true
		}
		if use.effect != 0 {
			r.effects = r.effects.with(effects(use.effect))
		}
		if r != (rule{}) {
			r.selectors = use.selectors
			result = append(result, r)
		}
	}
	return result
}
