package lexer

import (
	"slices"

	"github.com/lexls/lexls/internal/scan/state"
)

// A shapeCache lets the records of a scanner share their shapes.
type shapeCache struct {
	recent *recentShapes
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
		c.recent = new(recentShapes)
	}
	first, salt := len(records), stack.Hash()
	records = slices.Grow(records, len(tokens))[:first+len(tokens)]
	for n := 0; ; {
		if n += c.recent.fill(records[first+n:], tokens[n:], stack, salt); n == len(tokens) {
			return records
		}
		*c.recent.slot(tokens[n].Shape, salt) = c.find(shapeKey{tokens[n].Shape, stack}, lx)
	}
}

// recentShapes holds shapes by hash. Every answer is checked.
type recentShapes [1 << recentBits]*Shape

func (r *recentShapes) slot(packed state.Shape, salt uint64) **Shape {
	return &r[(uint64(packed)+salt)*0x9e3779b97f4a7c15>>(64-recentBits)]
}

// fill makes records for as long as it has their shapes, and returns how many.
// In a function of its own and with no call in it, the loop keeps its values in registers.
//
//go:noinline
func (r *recentShapes) fill(records []Record, tokens []state.Token, stack state.Stack, salt uint64) int {
	records = records[:len(tokens)]
	for i := range tokens {
		t := &tokens[i]
		shape := *r.slot(t.Shape, salt)
		if shape == nil || shape.packed != t.Shape || shape.Next.saved.Stack != stack {
			return i
		}
		records[i] = Record{t.End, t.Lookahead, shape}
	}
	return len(tokens)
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
