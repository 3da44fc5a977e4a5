package lexer

import (
	"slices"

	"github.com/lexls/lexls/internal/scan/state"
)

// A shapeCache lets the records of a scanner share their shapes.
type shapeCache struct {
	recent *[1 << recentBits]*Shape // by hash; every answer is checked
	all    map[shapeKey]*Shape
}

type shapeKey struct {
	packed state.Shape
	stack  state.Stack
}

const (
	recentBits = 12
	// maxShapes bounds the lexer states that an idle scanner keeps alive.
	maxShapes = 1 << 14
)

// appendRecords appends the records of tokens that all leave one stack.
func (c *shapeCache) appendRecords(records []Record, tokens []state.Token, stack state.Stack, lx *Lexer) []Record {
	if c.recent == nil {
		c.recent = new([1 << recentBits]*Shape)
	}
	records = slices.Grow(records, len(tokens))
	added, recent, salt := records[len(records):][:len(tokens)], c.recent, stack.Hash()
	for i, t := range tokens {
		slot := &recent[(uint64(t.Shape)^uint64(t.Shape)>>29+salt)*0x9e3779b97f4a7c15>>(64-recentBits)]
		shape := *slot
		if shape == nil || shape.packed != t.Shape || shape.Next.saved.Stack != stack {
			shape = c.find(shapeKey{t.Shape, stack}, lx)
			*slot = shape
		}
		added[i] = Record{t.End, t.Lookahead, shape}
	}
	return records[:len(records)+len(tokens)]
}

func (c *shapeCache) find(key shapeKey, lx *Lexer) *Shape {
	shape := c.all[key]
	if shape == nil {
		if c.all == nil || len(c.all) == maxShapes {
			c.all = map[shapeKey]*Shape{}
		}
		shape = &Shape{lx.Type(TypeID(key.packed.Type())), State{key.packed.State(key.stack)}, key.packed, uint16(len(c.all))}
		c.all[key] = shape
	}
	return shape
}
