package render

import (
	"bytes"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

// A painter writes text between opening and closing markup: escape sequences,
// or HTML tags. Every line end becomes \n, and no markup stays open across
// one, so that each line can be paged or searched by itself.
type painter struct {
	sink
	opening  *typeCache // "" for a token with no style
	closing  string
	entities [utf8.RuneSelf]string
	verbatim [256]bool // the bytes that need no second look

	open    string // the markup in force
	afterCR bool
	midLine bool
}

// standIn is the type whose style marks what is shown in place of a control character.
var standIn = &lexer.Type{Invalid: true}

func newPainter(s sink, opening func(*lexer.Type) string, closing string, entities map[byte]string) painter {
	p := painter{sink: s, opening: newTypeCache(opening), closing: closing}
	for c := byte(0); c < utf8.RuneSelf; c++ {
		p.entities[c] = entities[c]
		p.verbatim[c] = entities[c] == "" && (c == '\t' || ' ' <= c && c <= '~')
	}
	return p
}

func (p *painter) Token(tok lexer.Token, text []byte) error {
	style := ""
	if tok.Class != "" || tok.Invalid {
		style = p.opening.get(tok.Type)
	}
	for len(text) > 0 {
		text = text[p.paint(text, style):]
		if len(p.buf) >= flushSize {
			p.Flush()
		}
	}
	return p.err
}

// paint writes a first piece of text, and returns its length.
func (p *painter) paint(text []byte, style string) int {
	c, afterCR := text[0], p.afterCR
	p.afterCR, p.midLine = c == '\r', c != '\r' && c != '\n'
	switch {
	case p.verbatim[c]:
		n := 1
		for n < min(len(text), flushSize) && p.verbatim[text[n]] {
			n++
		}
		p.setStyle(style)
		p.buf = append(p.buf, text[:n]...)
		return n
	case c == '\n' && afterCR:
	case c == '\n' || c == '\r':
		p.setStyle("")
		p.add("\n")
	case c < utf8.RuneSelf && p.entities[c] != "":
		p.setStyle(style)
		p.add(p.entities[c])
	default:
		var room [8]byte
		shown, n := printable.AppendRune(room[:0], text)
		if !bytes.Equal(shown, text[:n]) {
			style = p.opening.get(standIn)
		}
		p.setStyle(style)
		p.buf = append(p.buf, shown...)
		return n
	}
	return 1
}

func (p *painter) setStyle(style string) {
	if style == p.open {
		return
	}
	if p.open != "" {
		p.add(p.closing)
	}
	p.add(style)
	p.open = style
}

// endText closes the markup, and reports whether the last line has no end.
func (p *painter) endText() (midLine bool) {
	p.setStyle("")
	midLine, p.midLine, p.afterCR = p.midLine, false, false
	return midLine
}
