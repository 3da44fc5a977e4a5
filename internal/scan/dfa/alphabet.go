package dfa

import (
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// A Symbol is an ASCII character, the end of input, or a class of other
// characters that have one width and that no pattern of the grammar tells apart.
type Symbol int32

// The symbols past ASCII. Classes are numbered as they are met.
const (
	EndSymbol Symbol = utf8.RuneSelf + iota
	FirstClass
)

// An Alphabet finds a character's symbol when a text first has that character.
// Dividing all of Unicode ahead would take longer than scanning most files.
type Alphabet struct {
	pages atomic.Pointer[[pattern.InvalidByte/pageSize + 1]atomic.Pointer[page]]

	lock    sync.Mutex
	all     map[string]*pattern.Set
	telling []*pattern.Set    // those that hold some characters past ASCII, but not all
	classes map[string]Symbol // by width and by the sets that hold them
}

const pageSize = 1024

type page [pageSize]atomic.Int32

// Symbol returns the symbol of a character past ASCII, or of automaton.EndOfInput.
func (a *Alphabet) Symbol(r rune) Symbol {
	if r == automaton.EndOfInput {
		return EndSymbol
	}
	if pages := a.pages.Load(); pages != nil {
		if p := pages[uint32(r)/pageSize].Load(); p != nil {
			if symbol := p[uint32(r)%pageSize].Load(); symbol != 0 {
				return Symbol(symbol)
			}
		}
	}
	return a.classify(r)
}

func (a *Alphabet) classify(r rune) Symbol {
	a.lock.Lock()
	defer a.lock.Unlock()
	if a.classes == nil {
		a.begin()
	}
	signature := append(make([]byte, 0, 64), byte(utf8.RuneLen(r)))
	for i, set := range a.telling {
		if set.Has(r) {
			signature = append(signature, byte(i), byte(i>>8))
		}
	}
	symbol, ok := a.classes[string(signature)]
	if !ok {
		symbol = FirstClass + Symbol(len(a.classes))
		a.classes[string(signature)] = symbol
	}
	slot := &a.pages.Load()[r/pageSize]
	if slot.Load() == nil {
		slot.Store(new(page))
	}
	slot.Load()[r%pageSize].Store(int32(symbol))
	return symbol
}

func (a *Alphabet) begin() {
	a.classes = map[string]Symbol{}
	a.pages.Store(new([pattern.InvalidByte/pageSize + 1]atomic.Pointer[page]))
	// Only these two ASCII letters have a case beyond ASCII, which a grammar does not list.
	a.telling = []*pattern.Set{pattern.Literal("k", true).Set, pattern.Literal("s", true).Set}
	for _, set := range a.all {
		n := len(set.Ranges)
		if beyondASCII(set) && (set.Ranges[n-2] > utf8.RuneSelf || set.Ranges[n-1] < pattern.InvalidByte) {
			a.telling = append(a.telling, set)
		}
	}
}

func beyondASCII(set *pattern.Set) bool {
	return len(set.Ranges) > 0 && set.Ranges[len(set.Ranges)-1] >= utf8.RuneSelf
}
