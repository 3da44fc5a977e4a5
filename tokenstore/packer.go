package tokenstore

import (
	"io"
	"slices"
	"sync"

	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/internal/store/sumtree"
	"github.com/lexls/lexls/lexer"
)

// mayBreak stands, among a shape's traits, where a cell has isOutsized. It
// marks a highlighted shape whose tokens may hold line ends.
const mayBreak = isOutsized

// A packer turns a stream of tokens into chunks.
type packer struct {
	run sumtree.Run[chunk] // the chunks made so far

	// The tokens that are in no chunk yet.
	cells    []cell
	outsized []size

	// The palette that they share with the last unsealed chunks of run.
	shapes   [256]*lexer.Shape
	traits   [256]uint8
	used     int
	unsealed int
	// slots guesses a shape's index from its hint. Every guess is checked, so
	// it never needs clearing, and a collision only costs a search.
	slots [1 << 12]uint8

	buffer [4 << 10]byte // for reading a token's text
}

var packers = sync.Pool{New: func() any { return new(packer) }}

// add packs records, of which the first starts at start, and returns their end.
func (p *packer) add(records []lexer.Record, start int, text io.ReaderAt) int {
	for len(records) > 0 {
		n := p.addUsual(records, start)
		if n == 0 {
			r := records[0]
			p.addOne(r.Shape, size{int32(r.End - start), int32(r.Lookahead - r.End), countPieces(r, start, text, p.buffer[:])})
			n = 1
		}
		start, records = records[n-1].End, records[n:]
	}
	return start
}

// addUsual is the fast path of addOne. It packs records for as long as each has
// room, is in the palette and fits a cell, and returns how many it packed.
func (p *packer) addUsual(records []lexer.Record, start int) int {
	free := p.cells[len(p.cells):cap(p.cells)]
	records = records[:min(len(records), len(free))]
	n := 0
	for ; n < len(records); n++ {
		r := &records[n]
		i := *p.slot(r.Shape)
		length, ahead, traits := r.End-start, r.Lookahead-r.End, p.traits[i]
		if p.shapes[i] != r.Shape || length > maxLength || ahead > maxAhead || traits&mayBreak != 0 {
			break
		}
		free[n] = cell{uint8(length), i, traits | uint8(ahead)}
		start = r.End
	}
	p.cells = p.cells[:len(p.cells)+n]
	return n
}

// addOne packs any token.
func (p *packer) addOne(shape *lexer.Shape, s size) {
	if len(p.cells) == cap(p.cells) {
		p.closeChunk(chunksize.Tokens.Fill)
	}
	i := p.index(shape)
	c := cell{uint8(s.length), i, p.traits[i]&^mayBreak | uint8(s.ahead&maxAhead)}
	if c.size() != s {
		c.length, c.traits = 0, c.traits&^maxAhead|isOutsized
		p.outsized = append(p.outsized, s)
	}
	p.cells = append(p.cells, c)
}

// copy packs cells of an old chunk again, without reading their text.
func (p *packer) copy(old chunk) {
	for len(old.cells) > 0 {
		n := p.copyUsual(old.cells, old.palette)
		if n == 0 {
			c := old.cells[0]
			s := c.size()
			if c.outsized() {
				s, old.outsized = old.outsized[0], old.outsized[1:]
			}
			p.addOne(old.palette[c.shape], s)
			n = 1
		}
		old.cells = old.cells[n:]
	}
}

// copyUsual is to copy what addUsual is to add.
func (p *packer) copyUsual(cells []cell, palette []*lexer.Shape) int {
	free := p.cells[len(p.cells):cap(p.cells)]
	cells = cells[:min(len(cells), len(free))]
	n := 0
	for ; n < len(cells); n++ {
		c := cells[n]
		shape := palette[c.shape]
		i := *p.slot(shape)
		if p.shapes[i] != shape || c.outsized() {
			break
		}
		free[n] = cell{c.length, i, c.traits}
	}
	p.cells = p.cells[:len(p.cells)+n]
	return n
}

func (p *packer) slot(shape *lexer.Shape) *uint8 {
	return &p.slots[shape.Hint()%uint16(len(p.slots))]
}

// index finds shape in the palette, or adds it.
func (p *packer) index(shape *lexer.Shape) uint8 {
	slot := p.slot(shape)
	if p.shapes[*slot] == shape {
		return *slot
	}
	if rival := p.shapes[*slot]; rival != nil && p.slot(rival) == slot {
		if i := slices.Index(p.shapes[:p.used], shape); i >= 0 {
			*slot = uint8(i)
			return *slot
		}
	}
	if p.used == chunksize.Palette {
		p.seal()
	}
	*slot = uint8(p.used)
	p.shapes[p.used], p.traits[p.used] = shape, traitsOf(shape.Type)
	p.used++
	return *slot
}

func traitsOf(t *lexer.Type) (traits uint8) {
	if t.Class != "" {
		traits |= isHighlighted
		if t.Multiline {
			traits |= mayBreak
		}
	}
	if t.Invalid {
		traits |= isInvalid
	}
	return traits
}

// closeChunk makes a chunk of the first n waiting tokens.
func (p *packer) closeChunk(n int) {
	waiting := chunk{cells: p.cells, outsized: p.outsized}
	sum, outsized := waiting.sum(n)
	closed := chunk{cells: slices.Clone(p.cells[:n])}
	if outsized > 0 {
		closed.outsized = slices.Clone(p.outsized[:outsized])
	}
	p.run.Add(closed, sum)
	p.unsealed++
	p.cells = slices.Delete(p.cells, 0, n)
	p.outsized = slices.Delete(p.outsized, 0, outsized)
}

// seal closes the last chunk, gives the unsealed chunks their palette, and
// starts an empty one.
func (p *packer) seal() {
	if len(p.cells) > 0 {
		p.closeChunk(len(p.cells))
	}
	palette := slices.Clone(p.shapes[:p.used])
	for i := len(p.run.Items) - p.unsealed; i < len(p.run.Items); i++ {
		p.run.Items[i].palette = palette
	}
	clear(p.shapes[:p.used])
	p.used, p.unsealed = 0, 0
}

func newPacker() *packer {
	p := packers.Get().(*packer)
	if cap(p.cells) != chunksize.Tokens.Max {
		p.cells = make([]cell, 0, chunksize.Tokens.Max)
	}
	return p
}

// release recycles a sealed packer.
func (p *packer) release() {
	p.run.Reset()
	packers.Put(p)
}
