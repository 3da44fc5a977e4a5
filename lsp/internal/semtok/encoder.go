package semtok

import (
	"context"
	"fmt"
	"strconv"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

const (
	// cancelEvery is how many entries are written between looks at the context:
	// a fraction of a millisecond's work.
	cancelEvery = 1 << 12
)

// An encoder writes entries straight into JSON, with no array of integers between.
type encoder struct {
	*Format
	ctx    context.Context
	cursor cursor
	styles [256]style // direct-mapped, by the line of the token's rule

	ranged   bool // it writes the answer to a range request
	out      []byte
	from, to int                    // only entries that overlap these bytes are written
	room     int                    // for this many more
	previous incremental.Position   // of the last entry
	onLine   int                    // entries on its line
	cut      bool                   // some line had too many
	cuts     []incremental.Position // the first entry that was left out of each
}

// A style is the last two integers of the entries of one type of token.
type style struct {
	of   *lexer.Type
	json string
}

func (f *Format) newEncoder(ctx context.Context, text Text) *encoder {
	e, _ := f.encoders.Get().(*encoder)
	if e == nil {
		e = &encoder{Format: f}
	}
	e.ctx, e.ranged, e.cut, e.cuts = ctx, false, false, nil
	e.cursor.reset(text, f.Encoding)
	return e
}

func (f *Format) release(e *encoder) {
	e.ctx, e.cursor.text, e.out = nil, nil, nil
	f.encoders.Put(e)
}

// begin starts a JSON array of at most n entries that overlap the bytes
// [from, to). The first is relative to previous.
func (e *encoder) begin(dst []byte, from, to, n int, previous incremental.Position) {
	e.out, e.from, e.to, e.room = append(dst, '['), from, to, n
	e.previous, e.onLine = previous, 0
}

// finish writes the entries that there is still room for, and ends the array.
func (e *encoder) finish() []byte {
	for floor := 0; e.room > 0 && e.writeTokens(floor); {
		e.cut, e.cuts = true, append(e.cuts, e.cursor.Position)
		e.from, _ = e.cursor.text.Line(e.previous.Line + 1)
		floor = e.from
	}
	if last := len(e.out) - 1; e.out[last] == ',' {
		e.out = e.out[:last]
	}
	return append(e.out, ']')
}

// writeTokens writes entries, none of which starts before floor, and reports
// whether it stopped at a full line.
func (e *encoder) writeTokens(floor int) (full bool) {
	for tok := range e.cursor.text.Tokens(e.from, e.to) {
		if tok.Class != "" {
			if full = !e.writeToken(tok, floor); full || e.room == 0 {
				break
			}
		}
	}
	return full
}

func (e *encoder) writeToken(tok lexer.Token, floor int) bool {
	if e.splits(tok) {
		return e.writePieces(tok)
	}
	e.cursor.moveTo(max(tok.Start, floor))
	return e.write(tok.Type, tok.End)
}

func (e *encoder) writePieces(tok lexer.Token) bool {
	c, start := &e.cursor, tok.Start
	if start < e.from {
		c.moveTo(e.from)
		lineStart, _ := c.text.Line(c.Line)
		start = max(start, lineStart)
	}
	for e.room > 0 && start < tok.End {
		end := c.nextPiece(start, tok.End)
		if c.offset == end || c.offset >= e.to {
			break
		}
		if end > e.from && !e.write(tok.Type, end) {
			return false
		}
		start = end
	}
	return true
}

// write writes the entry from the cursor to end, unless its line is full.
func (e *encoder) write(t *lexer.Type, end int) bool {
	c := &e.cursor
	at := c.Position
	lines, columns := at.Line-e.previous.Line, at.Column
	if lines > 0 {
		e.onLine = 0
	} else if columns -= e.previous.Column; e.lineIsFull() {
		return false
	}
	var length int
	if t.Multiline && e.Multiline {
		length = c.length(end)
	} else {
		c.moveTo(end)
		length = c.Column - at.Column
	}
	e.out = append(appendNumber(appendNumber(appendNumber(e.out, lines), columns), length), e.style(t)...)
	e.previous = at
	e.onLine++
	if e.room--; e.room%cancelEvery == 0 && e.ctx.Err() != nil {
		e.room = 0
	}
	return true
}

func (e *encoder) lineIsFull() bool {
	if e.onLine == MaxHugeLineEntries && !e.ranged {
		start, end := e.cursor.text.Line(e.previous.Line)
		return end-start > HugeLineBytes
	}
	return e.onLine == MaxLineEntries
}

func (e *encoder) style(t *lexer.Type) string {
	s := &e.styles[uint8(t.RuleLine)]
	if s.of != t {
		if s.of == nil || s.of.Class != t.Class {
			tokenType, modifiers := e.Legend.numbers(t.Class)
			s.json = fmt.Sprintf("%d,%d,", tokenType, modifiers)
		}
		s.of = t
	}
	return s.json
}

// appendNumber appends n and a comma. Nearly all numbers have one digit or two.
func appendNumber(dst []byte, n int) []byte {
	switch {
	case n < 10:
		return append(dst, '0'+byte(n), ',')
	case n < 100:
		return append(dst, '0'+byte(n/10), '0'+byte(n%10), ',')
	}
	return append(strconv.AppendInt(dst, int64(n), 10), ',')
}
