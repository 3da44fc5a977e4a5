package highlight

import (
	"strconv"
	"strings"

	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

const (
	spanEnd  = "</span>"
	blockEnd = "</code></pre>\n"
)

// classNames are the classes of what is no token.
type classNames struct{ block, number, marked string }

// The second of each of Pygments' names is chroma's.
var (
	ownNames      = classNames{"lexls", "lexls-number", "lexls-marked"}
	pygmentsNames = classNames{"highlight chroma", "linenos ln", "hll hl"}
)

func (f format) names() classNames {
	if f.markup == Pygments {
		return pygmentsNames
	}
	return ownNames
}

func entity(c byte) string {
	switch c {
	case '&':
		return "&amp;"
	case '<':
		return "&lt;"
	case '>':
		return "&gt;"
	}
	return ""
}

// Package html would do this too, but brings its table of entities into every program.
var attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;")

// escape makes s fit for an element or an attribute.
func escape(s string) string {
	if s = printable.Line(s); !strings.ContainsAny(s, `&<>"'`) {
		return s
	}
	return attributeEscaper.Replace(s)
}

func classAttribute(t *lexer.Type) string { return escape(strings.Join(styleWords(t), " ")) }

func spanStart(class string, l look) string {
	attributes := ""
	if class != "" {
		attributes = ` class="` + class + `"`
	}
	if l != (look{}) {
		attributes += ` style="` + l.css(literalInk) + `"`
	}
	if attributes == "" {
		return ""
	}
	return "<span" + attributes + ">"
}

func (f format) blockStart(language string) string {
	attribute := ` class="` + f.names().block + `"`
	if f.markup == Inline {
		attribute = ""
		if base := f.theme.base(); base != (look{}) {
			attribute = ` style="` + base.css(literalInk) + `"`
		}
	}
	return "<pre" + attribute + `><code class="language-` + escape(language) + `">`
}

func (p *painter) htmlMargin() {
	if p.pens.marginHTML == (marginHTML{}) {
		p.pens.marginHTML = p.format.marginHTML()
	}
	attributes := &p.pens.marginHTML
	marked := p.isMarked(p.line)
	if p.wrapped = marked || p.anchored; p.wrapped {
		p.add("<span")
		if p.anchored {
			p.addAnchor(` id="`)
		}
		if marked {
			p.add(attributes.marked)
		}
		p.add(">")
	}
	if !p.numbers {
		return
	}
	end := spanEnd
	if p.anchored {
		p.addAnchor(`<a href="#`)
		end = "</a>"
	} else {
		p.add("<span")
	}
	p.add(attributes.number)
	p.add(">")
	p.addLineNumber()
	p.add(end)
}

func (p *painter) addAnchor(before string) {
	p.add(before)
	p.add(p.anchor)
	p.buf = append(strconv.AppendInt(p.buf, int64(p.line), 10), '"')
}

// marginHTML holds the attributes of a line's number, and of a marked line.
type marginHTML struct{ number, marked string }

func (f format) marginHTML() marginHTML {
	if f.markup == Inline {
		return marginHTML{` style="` + f.theme.numberCSS(literalInk) + `"`, ` style="` + f.theme.markedCSS() + `"`}
	}
	m := marginHTML{` class="` + f.names().number + `"`, ` class="` + f.names().marked + `"`}
	if f.markup == Pygments {
		m.number += ` style="` + unselectable + `"` // Pygments' own sheets lack it.
	}
	return m
}
