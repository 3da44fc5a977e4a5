package yang

import "github.com/lexls/lexls/internal/scan/memory"

// An interner numbers distinct values from 1. Its caller hashes them, which
// costs a fraction of what a map does for keys with padding and spare room.
type interner[T comparable] struct {
	pages []*[pageValues]T // so that growing moves no value
	spare memory.Slab[[pageValues]T]
	count uint32
	slots []slot
}

const pageValues = 32

type slot struct{ hash, id uint32 }

func (in *interner[T]) value(id uint32) *T { return &in.pages[(id-1)/pageValues][(id-1)%pageValues] }

func (in *interner[T]) id(value *T, hash uint64) uint32 {
	if 2*int(in.count) >= len(in.slots) {
		in.grow()
	}
	short := uint32(hash >> 32)
	for i := short; ; i++ {
		switch s := &in.slots[i&uint32(len(in.slots)-1)]; {
		case s.id == 0:
			if in.count%pageValues == 0 {
				in.pages = append(in.pages, in.spare.New())
			}
			in.count++
			*s, *in.value(in.count) = slot{short, in.count}, *value
			return s.id
		case s.hash == short && *in.value(s.id) == *value:
			return s.id
		}
	}
}

func (in *interner[T]) grow() {
	old := in.slots
	in.slots = make([]slot, max(2*len(old), 256))
	mask := uint32(len(in.slots) - 1)
	for _, s := range old {
		if s.id != 0 {
			i := s.hash & mask
			for in.slots[i].id != 0 {
				i = (i + 1) & mask
			}
			in.slots[i] = s
		}
	}
}

// mix adds a word to a hash, whose high half is the good one.
func mix(hash, word uint64) uint64 { return (hash ^ hash>>32 + word) * 0x9e3779b97f4a7c15 }

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
