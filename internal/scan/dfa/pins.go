package dfa

import (
	"maps"
	"sync"
	"weak"
)

// pins are the states that lexer states refer to.
type pins struct {
	lock    sync.Mutex
	states  map[Key]weak.Pointer[State]
	pruneAt int
}

// Pin returns one pointer for all equal states, for as long as that is kept,
// though the cache may start again. So those who hold it can compare with ==.
func (s *State) Pin() *State {
	p := &s.cache.pins
	p.lock.Lock()
	defer p.lock.Unlock()
	if pinned := p.states[s.Key].Value(); pinned != nil {
		return pinned
	}
	if p.states == nil {
		p.states = map[Key]weak.Pointer[State]{}
	}
	if len(p.states) >= p.pruneAt {
		maps.DeleteFunc(p.states, func(_ Key, w weak.Pointer[State]) bool { return w.Value() == nil })
		p.pruneAt = 2*len(p.states) + 64
	}
	p.states[s.Key] = weak.Make(s)
	return s
}
