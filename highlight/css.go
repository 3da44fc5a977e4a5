package highlight

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/lexls/lexls/lexer"
)

// CSS returns the style sheet for HTML that is written with the same options. It styles only what lies in
// an element of class "lexls", or "highlight" with [Pygments]. For [Inline] it is empty.
func CSS(options ...Option) string {
	c := newConfig(options)
	if c.markup == Inline {
		return ""
	}
	block := selector(c.names().block)
	return c.theme.variablesCSS(block) + block + " { background: var(--page); color: var(--text) }\n" + c.tokensCSS() + c.linesCSS()
}

const pageStart = `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<style>
%sbody { margin: 1.5rem; background: var(--page); color: var(--text) }
h2 { margin: 2rem 0 0.5rem; font: 600 1rem system-ui, sans-serif }
pre, code { font: 0.875rem/1.5 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; tab-size: 4 }
%s</style>
</head>
<body>
`

// Page returns what goes before and after HTML that is written with the same options, to make a page that needs
// no other file.
func Page(title string, options ...Option) (start, end string) {
	c := newConfig(options)
	c.html = true
	rules := ""
	if c.markup != Inline {
		if rules = c.tokensCSS(); c.decorated() {
			rules += c.linesCSS()
		}
	}
	return fmt.Sprintf(pageStart, escape(title), c.theme.variablesCSS(":root"), rules), "</body>\n</html>\n"
}

// selector selects the first of some classes.
func selector(classes string) string {
	first, _, _ := strings.Cut(classes, " ")
	return "." + first
}

// variablesCSS lets a theme that suits any background follow the reader's preference.
func (t *Theme) variablesCSS(on string) string {
	if t.scheme == anyScheme {
		return lightTheme().variablesCSS(on) + "@media (prefers-color-scheme: dark) {\n" + darkTheme().variablesCSS(on) + "}\n"
	}
	css := fmt.Sprintf("%s { color-scheme: %s; --page: %s; --text: %s", on, t.scheme, t.background.color.hex(), t.text.color.hex())
	for _, h := range hues {
		if t.hasHues || h == red { // The wavy line is red in every theme.
			css += fmt.Sprintf("; --%s: %s", h.name, h.shade(t.scheme).hex())
		}
	}
	return css + " }\n"
}

func (f format) tokensCSS() string {
	var css strings.Builder
	if f.markup == Pygments {
		for _, group := range pygmentsLooks {
			if l := f.theme.look(&lexer.Type{Class: group.like}); l != (look{}) {
				fmt.Fprintf(&css, ".highlight :is(.%s) { %s }\n", strings.ReplaceAll(group.classes, " ", ", ."), l.css(variableInk))
			}
		}
		return css.String()
	}
	// :where gives all rules the same specificity, so that the last one wins as it does in a terminal.
	for _, r := range f.theme.rules {
		fmt.Fprintf(&css, ".lexls :where(.%s) { %s }\n", strings.ReplaceAll(r.selectors, " ", ", ."), r.css())
	}
	return css.String()
}

func (f format) linesCSS() string {
	block := selector(f.names().block)
	return fmt.Sprintf("%s %s { %s }\n%[1]s :is(%[4]s, :target) { %[5]s }\n",
		block, selector(f.names().number), f.theme.numberCSS(variableInk), selector(f.names().marked), f.theme.markedCSS())
}

const unselectable = "-webkit-user-select: none; user-select: none"

func (t *Theme) numberCSS(write inkWriter) string {
	return "color: " + write(t.lineNumber) + "; margin-right: 1ch; text-decoration: none; " + unselectable
}

func (t *Theme) markedCSS() string {
	tint := "#d7af0030"
	if t.marked != noColor {
		tint = t.marked.hex()
	}
	// An empty line has no height of its own.
	return "display: inline-block; min-width: 100%; min-height: 1lh; vertical-align: top; background-color: " + tint
}

// An inkWriter gives an ink's value in CSS.
type inkWriter func(ink) string

func literalInk(i ink) string { return i.color.hex() }

func variableInk(i ink) string {
	if i.hue != nil {
		return "var(--" + i.hue.name + ")"
	}
	return literalInk(i)
}

func (r *rule) css() string {
	var properties []string
	if r.resetsColor {
		properties = append(properties, "color: inherit")
	}
	resets := r.resets.without(r.effects)
	if resets.has(bold) {
		properties = append(properties, "font-weight: normal")
	}
	if resets.has(italic) {
		properties = append(properties, "font-style: normal")
	}
	if resets.has(underline) || resets.has(struck) {
		properties = append(properties, "text-decoration: none")
	}
	return strings.Join(r.look.appendCSS(properties, variableInk), "; ")
}

func (l look) css(write inkWriter) string { return strings.Join(l.appendCSS(nil, write), "; ") }

func (l look) appendCSS(properties []string, write inkWriter) []string {
	add := func(when bool, property string) {
		if when {
			properties = append(properties, property)
		}
	}
	var foreground, background string
	if l.foreground != (ink{}) {
		foreground = write(l.foreground)
	}
	if l.background != (ink{}) {
		background = write(l.background)
	}
	if l.effects.has(inverse) {
		foreground, background = cmp.Or(background, "Canvas"), cmp.Or(foreground, "CanvasText")
	}
	add(foreground != "", "color: "+foreground)
	add(background != "", "background-color: "+background)
	add(l.effects.has(bold), "font-weight: 600")
	add(l.effects.has(faint), "opacity: 0.7")
	add(l.effects.has(italic), "font-style: italic")
	switch {
	case l.effects.has(wavy):
		add(true, "text-decoration: underline wavy "+write(ink{indexed(red.middle), red}))
	case l.effects.has(underline) && l.effects.has(struck):
		add(true, "text-decoration: underline line-through")
	default:
		add(l.effects.has(underline), "text-decoration: underline")
		add(l.effects.has(struck), "text-decoration: line-through")
	}
	return properties
}
