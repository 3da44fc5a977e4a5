package dfa

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/nfa"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/memory"
)

// A Cache holds what is known of one grammar's automata.
type Cache struct {
	Alphabet Alphabet

	key      Key // sets its states apart from those of other caches
	contexts int
	numbered atomic.Pointer[[]*State] // with room past count
	epoch    atomic.Int64
	pins     pins

	lock     sync.Mutex
	rules    []*Rule // by index, those that read no captured text
	searches map[*pattern.Expr]*Automaton
	count    int // of numbered states, and the unused number 0
	closure  nfa.Closure
	scratch  nfa.NFA
	alive    []*ruleState
	accepts  []*Rule
	kept     kept
}

// kept is what starts again when it has grown too large.
type kept struct {
	bytes      int
	otherRules map[Key]*Rule
	ruleStates keyed[ruleState, *ruleState]
	states     keyed[State, *State]

	// Where to find all that leads to those.
	filledRules []*ruleState
	filled      []*State
	started     []*Automaton

	newStates     memory.Slab[State]
	newIndexes    memory.Slab[Index]
	newEdges      memory.Slab[Edge]
	newAlive      memory.Slab[*ruleState]
	newAccepts    memory.Slab[*Rule]
	newRuleStates memory.Slab[ruleState]
	newRuleEdges  memory.Slab[ruleEdge]
	newThreads    memory.Slab[int32]
	newNodes      memory.Slab[nfa.Node]
	newSets       memory.Slab[*pattern.Set]
}

const (
	// maxBytes bounds what a cache remembers. No built-in grammar comes near it.
	maxBytes = 8 << 20

	// Rough sizes, with a share of the maps and lists.
	stateBytes = 160
	edgeBytes  = 48
	ruleBytes  = 512
	nodeBytes  = 32
)

var caches atomic.Int64

// NewCache returns an empty cache for a grammar.
func NewCache(g *grammar.Grammar) *Cache {
	c := &Cache{
		key: firstKey.number(int(caches.Add(1))), contexts: g.Contexts,
		rules: make([]*Rule, len(g.Rules)), count: 1, searches: map[*pattern.Expr]*Automaton{},
	}
	c.Alphabet.all = g.Sets
	c.numbered.Store(new(make([]*State, 64)))
	return c
}

// Epoch changes whenever the cache starts again. Who holds many states should then let them go.
func (c *Cache) Epoch() int64 { return c.epoch.Load() }

// Numbered returns the state that has this number.
func (c *Cache) Numbered(number uint16) *State { return (*c.numbered.Load())[number] }

// Find returns the state that has this key, if the cache holds it.
func (c *Cache) Find(key Key) *State {
	c.lock.Lock()
	defer c.lock.Unlock()
	return *c.kept.states.slot(key)
}

// forget empties the cache. States that a scanner still holds stay usable, since they have their threads.
func (c *Cache) forget() {
	for _, s := range c.kept.filled {
		s.edges.Store(nil)
		s.index.Store(nil)
		s.uses.Store(0)
	}
	for _, s := range c.kept.filledRules {
		s.edges = nil
	}
	for _, a := range c.kept.started {
		for i := range a.starts {
			a.starts[i].Store(nil)
		}
		a.rules = nil
	}
	c.kept = kept{}
	for _, s := range (*c.numbered.Load())[1:c.count] {
		c.kept.states.put(c.kept.states.slot(s.Key), s)
	}
	c.epoch.Add(1)
}

func (c *Cache) makeRoom() {
	if c.kept.bytes > maxBytes {
		c.forget()
	}
}

// addEdge computes a transition, for all the characters that the state treats as it does this one.
func (c *Cache) addEdge(from *State, char rune, symbol Symbol) *Edge {
	c.lock.Lock()
	defer c.lock.Unlock()
	c.makeRoom()
	e := c.kept.newEdges.New()
	if e.symbol = symbol; from.minimal != nil {
		e.On, e.To = from.minimal.step(char)
	} else {
		e.On, e.To = c.step(from, char)
	}
	last := &from.edges
	if last.Load() == nil {
		c.kept.filled = append(c.kept.filled, from)
	}
	for last.Load() != nil {
		last = &last.Load().next
	}
	last.Store(e)
	c.kept.bytes += edgeBytes
	return e
}

func (c *Cache) addIndex(s *State) {
	c.lock.Lock()
	defer c.lock.Unlock()
	if s.edges.Load() != nil { // so it is among those that forget empties
		index := c.kept.newIndexes.New()
		index.State, index.Final, index.Quiet = s, s.Final, s.Final || len(s.Accepts) == 0
		matches := s.Final || len(s.Accepts) > 0
		for e := s.edges.Load(); e != nil && !matches; e = e.next.Load() {
			if e.To == s && e.On.Has(' ') && e.On.Has('e') {
				index.Run = e.On
			}
		}
		index.Idle = !matches && index.Run == ascii.Set{}
		s.index.Store(index)
		c.kept.bytes += 8 * utf8.RuneSelf
	}
}

func (c *Cache) step(from *State, char rune) (on ascii.Set, to *State) {
	isASCII, b := uint32(char) < utf8.RuneSelf, byte(char)
	if isASCII {
		on = ascii.All
	}
	var cut *Rule
	var beyond ruleEdge
	moved := false
	c.alive = c.alive[:0]
	for _, s := range from.alive {
		var e *ruleEdge
		switch {
		case !isASCII:
			beyond = c.stepBeyond(s, char)
			e = &beyond
		case s.reads.Has(b):
			e = c.stepASCII(s, b)
		default:
			on = on.Without(s.reads)
			continue
		}
		on, moved, cut = on.And(e.on), moved || e.moved, c.follow(s.rule, e, cut)
	}
	switch {
	case moved && slices.ContainsFunc(c.alive, func(s *ruleState) bool { return s.accepts && s.rule.Preferred }):
		c.alive = slices.DeleteFunc(c.alive, func(s *ruleState) bool { return !s.rule.Preferred })
		return on, c.state(nil)
	case cut != nil:
		return on, c.state(cut)
	case !moved || len(c.alive) == 0:
		return on, nil
	}
	return on, c.state(from.Cut)
}

// follow adds where an edge of a rule leads to the state that is being made, and returns the earliest cut so far.
func (c *Cache) follow(r *Rule, e *ruleEdge, cut *Rule) *Rule {
	if e.to != nil {
		c.alive = append(c.alive, e.to)
	}
	if e.cut && cut == nil {
		return r
	}
	return cut
}

// state returns the state in which c.alive are alive.
func (c *Cache) state(cut *Rule) *State {
	key := c.key
	if cut != nil {
		key = cut.key
	}
	for _, alive := range c.alive {
		key = key.Then(alive.id)
	}
	slot := c.kept.states.slot(key)
	if *slot == nil {
		c.kept.states.put(slot, c.newState(key, cut))
	}
	return *slot
}

func (c *Cache) newState(key Key, cut *Rule) *State {
	s := c.kept.newStates.New()
	s.Cut, s.Key, s.cache, s.alive = cut, key, c, c.kept.newAlive.Clone(c.alive)
	resumable := true
	consider := func(r *Rule) {
		s.Trivia = s.Trivia || r.Trivia
		resumable = resumable && r.resumable
	}
	c.accepts = c.accepts[:0]
	for _, alive := range s.alive {
		s.Blind, s.readsEnd = s.Blind || alive.blind, s.readsEnd || alive.readsEnd
		s.Unsettled = s.Unsettled || alive.reads != ascii.Set{} || alive.readsBeyond
		s.Captures = s.Captures || alive.rule.Pattern.Writes != 0
		if consider(alive.rule); alive.accepts && !s.Final {
			c.accepts, s.Final = append(c.accepts, alive.rule), alive.rule.Condition == nil
		}
	}
	s.Unsettled = s.Unsettled || len(c.accepts) > 0 && c.accepts[0].Condition != nil
	if cut != nil {
		consider(cut)
		s.Final = true
	}
	s.Accepts, s.Tabulated = c.kept.newAccepts.Clone(c.accepts), !s.Final
	// Numbered states outlive the others, so there are no new ones once the cache has been full.
	if s.Final && resumable && c.epoch.Load() == 0 && c.count <= math.MaxUint16 {
		c.number(s)
	}
	c.kept.bytes += stateBytes + 8*len(s.alive)
	return s
}

func (c *Cache) number(s *State) {
	numbered := *c.numbered.Load()
	if c.count == len(numbered) {
		grown := make([]*State, 2*c.count)
		copy(grown, numbered)
		numbered = grown
		c.numbered.Store(&grown)
	}
	s.Number, numbered[c.count] = uint16(c.count), s
	c.count++
}
