package dfa

import (
	"strings"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/ascii"
	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/nfa"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// A Rule is a rule of the grammar, with any captured text that it reads filled in.
type Rule struct {
	*grammar.Rule
	Condition *Automaton   // that looks for its FollowedBy
	Others    []*Automaton // and for each of its Further conditions

	key       Key
	nfa       nfa.NFA
	start     int32
	resumable bool        // a search can go on with it and without the token's text
	starts    [2]ruleEdge // by whether a line starts; made on demand
	delimited bool        // it reads captured text
	wide      string      // that text, if it goes beyond ASCII
}

func (r *Rule) delimits(c rune) bool {
	return r.wide != "" && strings.ContainsFunc(r.wide, func(d rune) bool { return d == c || d == utf8.RuneError && c == pattern.InvalidByte })
}

// A ruleState is a state of one rule's DFA: a set of its NFA's threads. Only its edges change, under the cache's lock.
type ruleState struct {
	reads          ascii.Set // what some thread takes
	readsBeyond    bool      // some thread takes a character past ASCII
	readsEnd       bool
	accepts, blind bool
	rule           *Rule
	id             Key
	threads        []int32
	edges          *ruleEdge // on ASCII, as a list
}

func (s *ruleState) key() Key { return s.id }

type ruleEdge struct {
	on    ascii.Set
	next  *ruleEdge
	to    *ruleState // nil if no thread is left
	cut   bool       // it passes the rule's cut, which counts even then
	moved bool       // some thread took the character
}

// rule returns a rule for these values, which may be nil. A pattern that is only looked for has a rule with a negative index.
func (c *Cache) rule(written *grammar.Rule, values *pattern.Values) *Rule {
	reads, key := written.Reads(), firstKey.number(written.Index)
	wide := ""
	for slot := 0; values != nil && slot < len(values); slot++ {
		if text := values[slot]; reads&(1<<slot) != 0 {
			if key = key.text(text); ascii.All.Span([]byte(text)) < len(text) {
				wide += text + " "
			}
		}
	}
	plain := reads == 0 && written.Index >= 0
	if plain && c.rules[written.Index] != nil {
		return c.rules[written.Index]
	} else if !plain && c.kept.otherRules[key] != nil {
		return c.kept.otherRules[key]
	}
	r := &Rule{Rule: written, key: key.Then(c.key), delimited: reads != 0, wide: wide}
	r.resumable = plain && written.Pattern.Writes == 0 && !written.Pattern.Divides
	c.scratch.Nodes, c.scratch.Sets, c.scratch.Starts = c.scratch.Nodes[:0], c.scratch.Sets[:0], c.scratch.Starts[:0]
	c.scratch.Add(written.Pattern, values, written.Index < 0)
	r.nfa, r.start = nfa.NFA{Nodes: c.kept.newNodes.Clone(c.scratch.Nodes), Sets: c.kept.newSets.Clone(c.scratch.Sets)}, c.scratch.Starts[0]
	if written.FollowedBy != nil {
		r.Condition = c.search(written.FollowedBy, values)
	}
	for _, condition := range written.Further {
		r.Others = append(r.Others, c.search(condition.Pattern, values))
	}
	if plain {
		c.rules[written.Index] = r
		return r
	}
	if c.kept.otherRules == nil {
		c.kept.otherRules = map[Key]*Rule{}
	}
	if c.kept.otherRules[key] = r; r.delimited {
		c.kept.bytes += ruleBytes + nodeBytes*len(r.nfa.Nodes)
	}
	return r
}

func (c *Cache) startOf(r *Rule, lineStart bool) ruleEdge {
	start := &r.starts[0]
	if lineStart && r.Pattern.HasLineStart {
		start = &r.starts[1]
	}
	if !start.moved {
		c.closure.Pending = append(c.closure.Pending, r.start)
		*start = c.close(r, nfa.Place{LineStart: lineStart})
	}
	return *start
}

// stepASCII returns a rule's transition on a character that it reads.
func (c *Cache) stepASCII(from *ruleState, b byte) *ruleEdge {
	for e := from.edges; e != nil; e = e.next {
		if e.on.Has(b) {
			return e
		}
	}
	r, on := from.rule, ascii.All
	if r.Pattern.HasLineStart {
		on = on.Like(b, ascii.LineEnds)
	}
	for _, id := range from.threads {
		if n := r.nfa.Nodes[id]; n.Kind == nfa.Char {
			set := r.nfa.Sets[n.Arg].ASCII
			if on = on.Like(b, set); set.Has(b) {
				c.closure.Pending = append(c.closure.Pending, n.Next)
			}
		}
	}
	if from.edges == nil {
		c.kept.filledRules = append(c.kept.filledRules, from)
	}
	e := c.kept.newRuleEdges.New()
	*e = c.close(r, nfa.Place{LineStart: pattern.EndsLine(rune(b))})
	e.on, e.next, from.edges = on, from.edges, e
	c.kept.bytes += edgeBytes
	return e
}

// stepBeyond returns a rule's transition on any other character. Those are too few to be worth keeping.
func (c *Cache) stepBeyond(from *ruleState, char rune) ruleEdge {
	r, atEnd, moved := from.rule, char == automaton.EndOfInput, false
	for _, id := range from.threads {
		switch n := r.nfa.Nodes[id]; {
		case n.Kind == nfa.EndOfInput && atEnd, n.Kind == nfa.Char && !atEnd && r.nfa.Sets[n.Arg].Has(char):
			c.closure.Pending, moved = append(c.closure.Pending, n.Next), true
		case n.Kind == nfa.Accept && atEnd:
			// The end of input has no width, so this match is as long as the new ones.
			c.closure.Pending = append(c.closure.Pending, id)
		}
	}
	e := c.close(r, nfa.Place{EndOfInput: atEnd})
	e.moved = moved
	return e
}

// close returns the edge to the closure of the pending nodes.
func (c *Cache) close(r *Rule, at nfa.Place) ruleEdge {
	c.closure.Run(&r.nfa, at)
	e, threads, key := ruleEdge{cut: c.closure.Cut != nfa.NoCut, moved: true}, c.closure.Threads, r.key
	if len(threads) == 0 {
		return e
	}
	for _, id := range threads {
		key = key.number(int(id))
	}
	slot := c.kept.ruleStates.slot(key)
	if e.to = *slot; e.to != nil {
		return e
	}
	s := c.kept.newRuleStates.New()
	s.rule, s.id, s.threads = r, key, c.kept.newThreads.Clone(threads)
	for _, id := range threads {
		switch n := r.nfa.Nodes[id]; n.Kind {
		case nfa.Char:
			set := r.nfa.Sets[n.Arg]
			s.reads, s.readsBeyond = s.reads.Or(set.ASCII), s.readsBeyond || beyondASCII(set)
		case nfa.EndOfInput:
			s.readsEnd = true
		case nfa.Accept:
			s.accepts = true
		case nfa.Unknown:
			s.blind = true
		}
	}
	e.to = s
	c.kept.ruleStates.put(slot, s)
	c.kept.bytes += stateBytes + 4*len(threads)
	return e
}
