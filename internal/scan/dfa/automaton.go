package dfa

import (
	"math"
	"sync"
	"sync/atomic"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// An Automaton is the start states for a list of rules. It costs next to nothing until it is used.
type Automaton struct {
	starts []atomic.Pointer[State] // by context, then by whether a line starts

	cache   *Cache
	written []*grammar.Rule
	values  *pattern.Values
	rules   []*Rule // under the cache's lock

	openings []atomic.Pointer[Opening] // by context

	minimal     *minimal
	minimalOnce sync.Once
}

// Mode returns the automaton that finds a mode's tokens, given the captured
// text. With nil for that, it serves for any up to where a state is Blind.
func (c *Cache) Mode(m *grammar.Mode, values *pattern.Values) *Automaton {
	return c.newAutomaton(m.Rules, c.contexts, only(values, m.Reads))
}

func (c *Cache) newAutomaton(rules []*grammar.Rule, contexts int, values *pattern.Values) *Automaton {
	return &Automaton{
		starts: make([]atomic.Pointer[State], 2*contexts), openings: make([]atomic.Pointer[Opening], contexts),
		cache: c, written: rules, values: values,
	}
}

func only(values *pattern.Values, slots pattern.Slots) *pattern.Values {
	if values == nil || slots == 0 {
		return nil
	}
	return new(values.Only(slots))
}

// Search returns an automaton that looks for a pattern. It has found it once a state is final.
func (c *Cache) Search(e *pattern.Expr, values *pattern.Values) *Automaton {
	c.lock.Lock()
	defer c.lock.Unlock()
	return c.search(e, values)
}

func (c *Cache) search(e *pattern.Expr, values *pattern.Values) *Automaton {
	a := c.searches[e]
	if a == nil {
		rule := &grammar.Rule{Index: -1 - len(c.searches), Pattern: e, Contexts: math.MaxUint64}
		a = c.newAutomaton([]*grammar.Rule{rule}, 1, nil)
		c.searches[e] = a
	}
	if e.Reads != 0 {
		a = c.newAutomaton(a.written, 1, only(values, e.Reads))
	}
	return a
}

// Start returns the state in which a search begins. It is never nil.
func (a *Automaton) Start(context uint8, lineStart bool) *State {
	i := 2 * int(context)
	if lineStart {
		i++
	}
	if s := a.starts[i].Load(); s != nil {
		return s
	}
	return a.addStart(i)
}

func (a *Automaton) addStart(i int) *State {
	c, context, lineStart := a.cache, i/2, i%2 == 1
	c.lock.Lock()
	defer c.lock.Unlock()
	if c.makeRoom(); a.rules == nil {
		a.rules, c.kept.started = make([]*Rule, len(a.written)), append(c.kept.started, a)
		c.kept.bytes += ruleBytes + 8*len(a.rules)
	}
	var cut *Rule
	c.alive = c.alive[:0]
	for n, written := range a.written {
		if written.Contexts&(1<<context) != 0 {
			if a.rules[n] == nil {
				a.rules[n] = c.rule(written, a.values)
			}
			cut = c.follow(a.rules[n], new(c.startOf(a.rules[n], lineStart)), cut)
		}
	}
	s := c.state(cut)
	a.starts[i].Store(s)
	return s
}

// An Opening is what a match can begin with.
type Opening struct {
	MidLine, LineStart ascii.Set // the second holds the first
	Beyond             bool      // some character past ASCII, in either place
}

// Opening returns what a match can begin with in a context.
func (a *Automaton) Opening(context uint8) *Opening {
	o := a.openings[context].Load()
	if o == nil {
		o = a.addOpening(context)
	}
	return o
}

func (a *Automaton) addOpening(context uint8) *Opening {
	o := new(Opening)
	for _, set := range [...]*ascii.Set{&o.MidLine, &o.LineStart} {
		start := a.Start(context, set == &o.LineStart)
		for _, alive := range start.alive {
			*set, o.Beyond = set.Or(alive.reads), o.Beyond || alive.readsBeyond
		}
		if start.Final { // captured text can be empty
			*set, o.Beyond = ascii.All, true
		}
	}
	o.LineStart = o.LineStart.Or(o.MidLine)
	a.openings[context].Store(o)
	return o
}
