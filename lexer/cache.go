package lexer

import (
	"hash/maphash"
	"sync"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// maxCachedAutomata bounds what a Lexer remembers of the delimiters that it has seen.
const maxCachedAutomata = 128

// withValues is the key of an automaton that depends on captured text.
type withValues[T comparable] struct {
	of     T
	values pattern.Values
}

// A cache builds each value once, unless it outgrows its limit and starts again.
type cache[K comparable, V any] struct {
	lock   sync.Mutex
	values map[K]V
	limit  int // 0 for none
}

func (c *cache[K, V]) get(key K, build func() V) V {
	c.lock.Lock()
	defer c.lock.Unlock()
	value, ok := c.values[key]
	if !ok {
		if c.values == nil || len(c.values) == c.limit {
			c.values = map[K]V{}
		}
		value = build()
		c.values[key] = value
	}
	return value
}

// An interner keeps one copy of each value, so that pointers compare as the values do.
// It is keyed by hash, since the values are large and a map would hold each a second time.
type interner[T comparable] map[uint64]*T

var internerSeed = maphash.MakeSeed()

func (in interner[T]) of(value T) *T {
	for key := maphash.Comparable(internerSeed, value); ; key++ {
		switch known := in[key]; {
		case known == nil:
			known = new(value)
			in[key] = known
			return known
		case *known == value:
			return known
		}
	}
}
