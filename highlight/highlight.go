// Package highlight shows text in colour: as HTML, in a terminal, or as the styled spans of an editor's line.
//
// [HTML] and [Terminal] take a lexer, such as one from grammars.Load, or nil for plain text. Time is linear in
// the text, and everything here is safe for concurrent use.
//
// The text stays text, whatever bytes it holds. Each line end is written as \n, and no markup stays open across
// one. Any other control character but the tab is replaced by a stand-in: \x1b for ESC, \u202e for a
// bidirectional override, and \xff for a byte that is not UTF-8.
package highlight

import (
	"io"
	"strings"
	"sync"

	"github.com/lexls/lexls/lexer"
)

// HTML writes text as a pre element, for a page of one's own. [CSS] gives the style sheet.
// The error is that of w, or of an option.
func HTML(w io.Writer, lx *lexer.Lexer, text []byte, options ...Option) error {
	return render(w, htmlBlock, lx, options, func(p *painter) error { return p.paintText(text) })
}

// HTMLLines returns the HTML of each line, with no line end and no pre element, as a diff view needs it. Each is
// well formed by itself, and is coloured in the context of the whole text. No empty line follows a last line end.
func HTMLLines(lx *lexer.Lexer, text []byte, options ...Option) ([]string, error) {
	var out strings.Builder
	if err := render(&out, htmlBare, lx, options, func(p *painter) error { return p.paintText(text) }); err != nil {
		return nil, err
	}
	var lines []string
	for line := range strings.Lines(out.String()) {
		lines = append(lines, strings.TrimSuffix(line, "\n"))
	}
	return lines, nil
}

// Terminal writes text with escape sequences for its colours. It leaves the background, and the colour of text
// that has no style, to the terminal. The error is that of w, or of an option.
func Terminal(w io.Writer, lx *lexer.Lexer, text []byte, options ...Option) error {
	return render(w, terminal, lx, options, func(p *painter) error { return p.paintText(text) })
}

// StreamHTML is [HTML] for a text that is read from r. It holds one token at a time, and writes what it has
// before each read. If r fails, it ends the output properly and returns r's error.
func StreamHTML(w io.Writer, lx *lexer.Lexer, r io.Reader, options ...Option) error {
	return render(w, htmlBlock, lx, options, func(p *painter) error { return p.paintStream(r) })
}

// StreamTerminal is [Terminal] for a text that is read from r, in the manner of [StreamHTML].
func StreamTerminal(w io.Writer, lx *lexer.Lexer, r io.Reader, options ...Option) error {
	return render(w, terminal, lx, options, func(p *painter) error { return p.paintStream(r) })
}

// A medium is what a call writes.
type medium uint8

const (
	terminal medium = iota
	htmlBlock
	htmlBare
)

var plainText = sync.OnceValue(func() *lexer.Lexer {
	lx, _ := lexer.Compile("plaintext", []byte(`text = /[^\r\n]+/ | /[\r\n]/`)) // It has no mistake.
	return lx
})

func orPlainText(lx *lexer.Lexer) *lexer.Lexer {
	if lx == nil {
		return plainText()
	}
	return lx
}

func render(w io.Writer, m medium, lx *lexer.Lexer, options []Option, paint func(*painter) error) error {
	c := newConfig(options)
	if c.err != nil {
		return c.err
	}
	lx, c.html = orPlainText(lx), m != terminal
	p := newPainter(w, lx, c)
	defer p.release()
	if m == htmlBlock {
		p.add(c.blockStart(lx.Name()))
	}
	err := paint(p)
	p.closeLine()
	if m == htmlBlock {
		p.add(blockEnd)
	}
	if p.flush(); p.err != nil {
		return p.err
	}
	return err
}
