package highlight

import (
	"bytes"
	"errors"
	"io"
	"strconv"
	"sync"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/colorcode"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

const (
	// flushSize is a pipe's capacity on Linux.
	flushSize = 64 << 10
	// streamDigits is the room for line numbers when the last is not known.
	streamDigits = 4
)

// A painter writes text between opening and closing markup: escape sequences, or HTML tags.
// No markup stays open across a line end, so that each line can be paged, searched or moved by itself.
type painter struct {
	config
	lexer     *lexer.Lexer
	pens      *penCase
	verbatim  *verbatim
	hasMargin bool // each line starts with more than its text
	hasMarks  bool
	digits    int // the width of line numbers
	batch     batch

	to  io.Writer
	buf []byte
	err error

	open    *pen // the markup in force
	line    int  // from 1
	begun   bool // the line's margin is written
	wrapped bool // the line has an element of its own
	afterCR bool
}

// painters keeps buffers and pens between calls, which matters for many small texts.
var painters = sync.Pool{New: func() any { return new(painter) }}

func newPainter(w io.Writer, lx *lexer.Lexer, c config) *painter {
	p := painters.Get().(*painter)
	pens := p.pens
	if pens == nil || pens.format != c.format || pens.full() {
		pens = newPenCase(c.format)
	}
	c.sortMarked()
	*p = painter{
		config: c, lexer: lx, pens: pens, verbatim: &verbatimInTerminal, hasMargin: c.decorated(), hasMarks: len(c.marked) > 0,
		digits: streamDigits, to: w, batch: p.batch, buf: p.buf[:0], open: pens.plain, line: 1,
	}
	if c.html {
		p.verbatim = &verbatimInHTML
	}
	return p
}

func (p *painter) release() {
	*p = painter{pens: p.pens, batch: p.batch, buf: p.buf}
	painters.Put(p)
}

func (p *painter) add(markup string) { p.buf = append(p.buf, markup...) }

func (p *painter) flush() {
	if p.err == nil && len(p.buf) > 0 {
		_, p.err = p.to.Write(p.buf)
	}
	p.buf = p.buf[:0]
}

func (p *painter) finished() bool { return p.err != nil || p.line > p.shown.last }

func (p *painter) paintText(text []byte) error {
	if p.numbers {
		p.digits = len(strconv.Itoa(min(countLines(text), p.shown.last)))
	}
	if p.codes && bytes.IndexByte(text, colorcode.Escape) >= 0 {
		return p.paintStream(bytes.NewReader(text))
	}
	if len(text) <= maxBatchText && p.shown == allLines {
		return p.paintBatch(text)
	}
	for token := range p.lexer.Tokens(text) {
		piece := text[token.Start:token.End]
		if p.paint(piece, p.pens.find(token.Type, piece)); p.finished() {
			break
		}
	}
	return nil
}

func countLines(text []byte) int {
	n := bytes.Count(text, []byte("\n"))
	if returns := bytes.Count(text, []byte("\r")); returns > 0 {
		n += returns - bytes.Count(text, []byte("\r\n"))
	}
	if last := len(text) - 1; last >= 0 && text[last] != '\n' && text[last] != '\r' {
		n++
	}
	return n
}

var errFinished = errors.New("nothing more is to be written")

func (p *painter) paintStream(r io.Reader) error {
	r = flushBeforeRead{r, p}
	paint := p.paint
	if p.codes {
		codes := &overlay{painter: p, source: colorcode.NewReader(r)}
		r, paint = codes.source, codes.paint
	}
	err := p.lexer.Stream(r, func(token lexer.Token, text []byte) error {
		if paint(text, p.pens.find(token.Type, text)); p.finished() {
			return errFinished
		}
		return nil
	})
	if err == errFinished {
		return nil
	}
	return err
}

// flushBeforeRead shows what has been painted before waiting for more, as "tail -f" needs.
type flushBeforeRead struct {
	in io.Reader
	p  *painter
}

func (f flushBeforeRead) Read(into []byte) (int, error) {
	if !f.p.html {
		f.p.use(f.p.pens.plain) // The program may be interrupted while it waits.
	}
	if f.p.flush(); f.p.err != nil {
		return 0, f.p.err
	}
	return f.in.Read(into)
}

// paint writes text with a pen, as far as it lies in the lines that are shown.
func (p *painter) paint(text []byte, with *pen) {
	for len(text) > 0 {
		n := 1
		switch c := text[0]; {
		case c == '\n' || c == '\r':
			if c == '\r' || !p.afterCR {
				p.endLine()
			}
			if p.afterCR = c == '\r'; p.finished() {
				return
			}
		case !p.begun && !p.beginLine():
			for n < len(text) && text[n] != '\n' && text[n] != '\r' {
				n++
			}
		case p.verbatim.inLine.has[c]:
			verbatim, piece := &p.verbatim.inLine.has, text[:min(len(text), flushSize)]
			for n < len(piece) && verbatim[piece[n]] {
				n++
			}
			p.use(with)
			p.buf = append(p.buf, text[:n]...)
		default:
			n = p.paintSpecial(text, with)
		}
		if text = text[n:]; len(p.buf) >= flushSize {
			p.flush()
		}
	}
}

// paintSpecial writes an entity, a stand-in or characters beyond ASCII, and returns how much of text it took.
func (p *painter) paintSpecial(text []byte, with *pen) int {
	if entity := entity(text[0]); entity != "" {
		p.use(with)
		p.add(entity)
		return 1
	}
	n := 0
	for n < min(len(text), flushSize) && text[n] >= utf8.RuneSelf {
		r, size := utf8.DecodeRune(text[n:])
		if size == 1 || printable.IsControl(r) {
			break
		}
		n += size
	}
	if n > 0 {
		p.use(with)
		p.buf = append(p.buf, text[:n]...)
		return n
	}
	p.use(p.pens.standIn)
	p.buf, n = printable.AppendRune(p.buf, text)
	return n
}

func (p *painter) use(next *pen) {
	if next != p.open {
		p.change(next)
	}
}

func (p *painter) change(next *pen) {
	p.buf = append(append(p.buf, p.open.closing...), next.opening...)
	p.open = next
}

// beginLine writes the margin, and reports whether the line is shown.
func (p *painter) beginLine() bool {
	p.afterCR = false
	if p.line < p.shown.first || p.line > p.shown.last {
		return false
	}
	p.begun = true
	switch {
	case !p.hasMargin:
	case p.html:
		p.htmlMargin()
	default:
		p.terminalMargin()
	}
	return true
}

func (p *painter) endLine() {
	if p.begun || p.beginLine() {
		p.closeLine()
		p.add("\n")
	}
	p.line++
}

func (p *painter) closeLine() {
	p.use(p.pens.plain)
	if p.wrapped {
		p.add(spanEnd)
	}
	p.begun, p.wrapped = false, false
}

// addLineNumber aligns the number to the right, and puts a space after it.
func (p *painter) addLineNumber() {
	var room [20]byte
	number := strconv.AppendInt(room[:0], int64(p.line), 10)
	for range p.digits - len(number) {
		p.add(" ")
	}
	p.buf = append(append(p.buf, number...), ' ')
}
