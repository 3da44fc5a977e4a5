package render

import (
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

// PageOptions says how an HTML page looks.
type PageOptions struct {
	Title    string
	Theme    Theme
	Headings bool // name each file above its text
}

type page struct {
	painter
	options PageOptions
	started bool
}

// NewPage returns a Writer of one HTML page that needs no other file. Each
// token is a span whose CSS classes are its type and its modifiers.
func NewPage(w io.Writer, options PageOptions) Writer {
	opening := func(t *lexer.Type) string {
		return `<span class="` + htmlText(strings.Join(styleWords(t), " ")) + `">`
	}
	entities := map[byte]string{'&': "&amp;", '<': "&lt;", '>': "&gt;"}
	return &page{painter: newPainter(sink{to: w}, opening, "</span>", entities), options: options}
}

func htmlText(s string) string { return html.EscapeString(printable.Line(s)) }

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

func (p *page) StartFile(name, language string) {
	if p.started {
		p.endFile()
	} else {
		p.buf = fmt.Appendf(p.buf, pageStart, htmlText(p.options.Title), paletteCSS(p.options.Theme), rulesCSS())
	}
	p.started = true
	if p.options.Headings {
		p.add("<h2>" + htmlText(name) + "</h2>\n")
	}
	p.add(`<pre class="lexls"><code class="language-` + htmlText(language) + `">`)
}

func (p *page) endFile() {
	p.endText()
	p.add("</code></pre>\n")
}

func (p *page) Close() error {
	if p.started {
		p.endFile()
		p.add("</body>\n</html>\n")
	}
	return p.Flush()
}

const (
	darkPage, darkText   = "#1c1e22", "#d4d7dd"
	lightPage, lightText = "#ffffff", "#24282e"
)

func paletteCSS(theme Theme) string {
	if theme != Dark && theme != Light {
		return paletteCSS(Light) + "@media (prefers-color-scheme: dark) {\n" + paletteCSS(Dark) + "}\n"
	}
	background, text := lightPage, lightText
	if theme == Dark {
		background, text = darkPage, darkText
	}
	css := fmt.Sprintf(":root { color-scheme: %s; --page: %s; --text: %s", theme, background, text)
	for _, h := range hues {
		css += fmt.Sprintf("; --%s: %s", h.name, rgb(h.shade(theme)))
	}
	return css + " }\n"
}

// rulesCSS gives all rules the same specificity, with :where, so that the last
// one wins as it does in a terminal.
func rulesCSS() string {
	var css strings.Builder
	for _, rule := range styleRules {
		var properties []string
		if rule.hue != nil {
			properties = append(properties, "color: var(--"+rule.hue.name+")")
		}
		if rule.effect != nil {
			properties = append(properties, rule.effect.css)
		}
		selectors := strings.Join(strings.Fields(rule.selectors), ", .")
		fmt.Fprintf(&css, ".lexls :where(.%s) { %s }\n", selectors, strings.Join(properties, "; "))
	}
	return css.String()
}
