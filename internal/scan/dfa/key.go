package dfa

import (
	"math/bits"
	"math/rand/v2"
)

// A Key is a hash with 128 bits and seeds that no grammar can know, so it does not collide in practice.
type Key struct{ a, b uint64 }

var firstKey, multipliers = Key{rand.Uint64(), rand.Uint64()}, Key{rand.Uint64() | 1<<63 | 1, rand.Uint64() | 1<<63 | 1}

// Hash returns some of the key's bits.
func (k Key) Hash() uint64 { return k.a }

// Then returns the key of k followed by next.
func (k Key) Then(next Key) Key {
	// Without the rotation, the order would not matter, and a key would cancel itself.
	return Key{fold(bits.RotateLeft64(k.a, 23)^next.a, multipliers.a), fold(bits.RotateLeft64(k.b, 41)+next.b, multipliers.b)}
}

func (k Key) number(n int) Key { return k.Then(Key{uint64(n), uint64(n)}) }

func (k Key) text(text string) Key {
	for i := range len(text) {
		k = k.number(int(text[i]))
	}
	return k.number(-1)
}

func fold(x, y uint64) uint64 {
	high, low := bits.Mul64(x, y)
	return high ^ low
}
