package highlight

import (
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/lexer"
)

// This file is the fast way to paint a whole text. It must write what painter.paint does, token by token.

// maxBatchText bounds the memory for spans, which may take eight bytes for each of the text.
const maxBatchText = 4 << 20

// Markup that fits these blocks is copied whole, with no call and no loop.
const (
	closingBlockSize = 8
	openingBlockSize = 48
)

// A batch is what paintBatch keeps between calls.
type batch struct {
	spans []lexer.Span
	byID  []typePen // for this lexer and this case
	lexer *lexer.Lexer
	pens  *penCase
}

func (p *painter) paintBatch(text []byte) (err error) {
	b := &p.batch
	if b.lexer != p.lexer || b.pens != p.pens {
		b.lexer, b.pens, b.byID = p.lexer, p.pens, b.byID[:0]
	}
	if b.spans, err = p.lexer.AppendSpans(b.spans[:0], text); err != nil {
		return err
	}
	paint := p.paintRun
	if p.hasMargin {
		paint = p.paint
	}
	// A run is the neighbouring tokens that have one pen.
	runStart, start, current := 0, 0, p.pens.plain
	for _, span := range b.spans {
		var next *pen
		if int(span.Type) < len(b.byID) {
			next = b.byID[span.Type].pen
		}
		if next == nil {
			next = b.choose(span.Type, text[start:span.End])
		}
		if next != current {
			paint(text[runStart:start], current)
			runStart, current = start, next
		}
		start = int(span.End)
	}
	paint(text[runStart:start], current)
	return nil
}

func (b *batch) choose(id lexer.TypeID, text []byte) *pen {
	for int(id) >= len(b.byID) {
		b.byID = append(b.byID, b.pens.forTokensOf(b.lexer.Type(lexer.TypeID(len(b.byID)))))
	}
	return b.pens.choose(b.byID[id], text)
}

const (
	// shortRun is the length up to which a loop over bytes beats a search for the end of the ordinary ones.
	shortRun = 24
	// shortRoom holds a short run of entities and its markup. Its size is a power of two, so that a mask keeps an
	// index within it.
	shortRoom = 256
)

// A byteSet has the ASCII bytes that are copied as they are, in two forms.
type byteSet struct {
	has [256]bool
	set ascii.Set
}

func newByteSet(set ascii.Set) (s byteSet) {
	for c := range byte(utf8.RuneSelf) {
		s.has[c] = set.Has(c)
	}
	s.set = set
	return s
}

// verbatim is what a medium copies. Outside all markup, and with no margin, a \n is among it.
type verbatim struct{ inLine, unmarked byteSet }

func newVerbatim(except string) verbatim {
	set := ascii.Range(' ', '~').Or(ascii.Range('\t', '\t'))
	for _, c := range except {
		set = set.Without(ascii.Range(c, c))
	}
	return verbatim{newByteSet(set), newByteSet(set.Or(ascii.Range('\n', '\n')))}
}

var verbatimInTerminal, verbatimInHTML = newVerbatim(""), newVerbatim("&<>")

// paintRun leaves the count of lines behind, which only a margin or a range needs.
func (p *painter) paintRun(text []byte, with *pen) {
	copied := &p.verbatim.inLine
	if with.closing == "" {
		copied = &p.verbatim.unmarked
	}
	for len(text) > 0 {
		var n int
		switch c := text[0]; {
		case c == '\r' || c == '\n' && (p.afterCR || !copied.has[c]):
			n = 1
			p.paint(text[:n], with)
		case p.afterCR:
			p.afterCR = false
		case !copied.has[c] && entity(c) == "":
			n = p.paintSpecial(text, with)
		case (len(text) <= shortRun || !copied.has[c]) && len(with.opening) <= openingBlockSize:
			n = p.paintShort(text[:min(len(text), shortRun)], with, copied)
		case !copied.has[c]:
			n = p.paintSpecial(text, with)
		default:
			n = copied.set.Span(text[:min(len(text), flushSize)])
			p.use(with)
			p.buf = append(p.buf, text[:n]...)
		}
		if text = text[n:]; len(p.buf) >= flushSize {
			p.flush()
		}
	}
}

// paintShort writes the bytes to copy and the entities that text starts with, and returns how many it took.
func (p *painter) paintShort(text []byte, with *pen, copied *byteSet) int {
	used := len(p.buf)
	if cap(p.buf)-used < shortRoom {
		p.buf = slices.Grow(p.buf, max(used, shortRoom))
	}
	room, n := (*[shortRoom]byte)(p.buf[used:used+shortRoom]), 0
	if with != p.open {
		*(*[closingBlockSize]byte)(room[:]) = p.open.closingBlock
		n = len(p.open.closing)
		*(*[openingBlockSize]byte)(room[n:]) = with.openingBlock
		n += len(with.opening)
		p.open = with
	}
	has := &copied.has
	for i, c := range text {
		switch {
		case has[c]:
			room[n&(shortRoom-1)] = c
			n++
		case c == '<':
			n += copy(room[n:n+4], "&lt;")
		case c == '>':
			n += copy(room[n:n+4], "&gt;")
		case c == '&':
			n += copy(room[n:n+5], "&amp;")
		default:
			p.buf = p.buf[:used+n]
			return i
		}
	}
	p.buf = p.buf[:used+n]
	return len(text)
}
