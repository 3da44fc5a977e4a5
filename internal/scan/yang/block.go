package yang

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/state"
)

// A block is text that has been made ready for lanes, or that is not plain.
type block struct {
	blockStart, blockEnd int
	isPlain              bool   // so its bytes are their own columns
	columns              []byte // else those, one for each byte
}

func (w *Walker) inBlock() bool { return w.blockStart <= w.Cursor && w.Cursor < w.blockEnd }

// advanceInBlock is advance for any text.
func (w *Walker) advanceInBlock(text []byte, start int, machine *state.Machine, f *Found) entry {
	if !w.inBlock() {
		w.nextBlock(text, start, machine)
	}
	offset, columns := w.Cursor-w.blockStart, text
	if !w.isPlain {
		columns = w.columns[offset:]
	}
	columns = columns[:min(len(text), len(columns), w.blockEnd-w.Cursor, w.stride)]
	for !w.isPlain && columns[len(columns)-1] == innerColumn {
		columns = columns[:len(columns)-1] // the cursor stays between characters
	}
	for f.read < len(columns) {
		trace := w.lanes.traceAt(offset + f.read)
		trace = trace[:min(len(trace), len(columns)-f.read)]
		before := f.read
		if !w.walk(columns[:before+len(trace)], &sameColumns, trace, f) {
			// An entry that stopped the lane may have been filled since, so the next walk looks again.
			w.followTrace(trace[f.read-before-1:], f)
			continue
		}
		column, char := columns[f.read], rune(columns[f.read])
		if !plain.Has(column) {
			char = charEndingAt(f.read, text, columns)
		}
		if f.count > 0 && w.entry(column) == unknown {
			for f.read > 0 && columns[f.read-1] == innerColumn {
				f.read--
			}
			return unknown
		}
		if e := w.resolve(column, char, machine); e.row() == 0 {
			return e
		}
	}
	w.stride = min(2*w.stride, maxStride)
	return unknown
}

// charEndingAt returns the character whose last byte is at an offset.
func charEndingAt(last int, text, columns []byte) rune {
	first := last
	for first > 0 && columns[first-1] == innerColumn {
		first--
	}
	char, _ := pattern.Decode(text[first:])
	return char
}

// nextBlock readies the text at the cursor.
func (w *Walker) nextBlock(text []byte, start int, machine *state.Machine) {
	w.judgeLanes(machine)
	text = text[:min(len(text), blockBytes)]
	n := plain.Span(text)
	if w.isPlain = n == len(text); !w.isPlain {
		w.translate(text, n)
		text = w.columns
	}
	w.blockStart, w.blockEnd = w.Cursor, w.Cursor+len(text)
	// Inside a very long token every guess would be wrong.
	if w.wantsLanes(text) && w.Cursor-start < laneBytes {
		w.runLanes(text, machine)
	}
}

// translate finds the columns of the whole characters of text, which is plain up to start.
func (w *Walker) translate(text []byte, start int) {
	alphabet := &w.table.program.DFAs.Alphabet
	columns := append(w.columns[:0], text...)
	for i := start; i < len(text); {
		if isPlain(text[i]) {
			i += plain.Span(text[i:])
			continue
		}
		char, width := utf8.DecodeRune(text[i:])
		if width == 1 && i > 0 && !utf8.FullRune(text[i:]) {
			columns = columns[:i]
			break
		}
		column := byte(otherColumn)
		if width > 1 {
			if class := int(alphabet.Symbol(char) - dfa.FirstClass); class < len(classColumns) {
				column = classColumns[class]
			}
		}
		for ; width > 1; width, i = width-1, i+1 {
			columns[i] = innerColumn
		}
		columns[i] = column
		i++
	}
	w.columns = columns
}
