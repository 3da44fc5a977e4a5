package flex

import (
	"encoding/binary"
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// maxWork bounds the steps of all the comparisons of one file, to about a second.
const maxWork = 20_000_000

// automata holds lazy DFAs of patterns, with which two readings of a rule are compared on all texts.
type automata struct {
	nodes  []node // of the NFAs; the first accepts
	starts map[*model.Pattern]*state
	states map[string]*state
	work   int
}

// A node with no set leads on without reading.
type node struct {
	set  model.Set
	next []int
}

// A state is one of a DFA. The dead one is nil.
type state struct {
	id      int
	nodes   []int
	accepts bool
	next    map[rune]*state
}

func newAutomata() *automata {
	return &automata{nodes: []node{{}}, starts: map[*model.Pattern]*state{}, states: map[string]*state{}}
}

// exhausted says that answers are no longer to be trusted.
func (a *automata) exhausted() bool { return a.work > maxWork }

func (a *automata) start(p *model.Pattern) *state {
	if _, ok := a.starts[p]; !ok {
		if a.work += 16 * p.Size; a.exhausted() {
			return nil
		}
		a.starts[p] = a.closure([]int{a.build(p, 0)})
	}
	return a.starts[p]
}

func (a *automata) add(set model.Set, next ...int) int {
	a.nodes = append(a.nodes, node{set, next})
	return len(a.nodes) - 1
}

// build returns the node that matches p and goes on to next.
func (a *automata) build(p *model.Pattern, next int) int {
	switch p = p.Resolved(); p.Op {
	case model.OpChars:
		return a.add(p.Set, next)
	case model.OpLiteral:
		for _, c := range slices.Backward([]rune(p.Text)) {
			next = a.add(charSet(c, p.Fold), next)
		}
	case model.OpSequence:
		for _, part := range slices.Backward(p.Parts) {
			next = a.build(part, next)
		}
	case model.OpChoice:
		var choices []int
		for _, part := range p.Parts {
			choices = append(choices, a.build(part, next))
		}
		return a.add(nil, choices...)
	case model.OpRepeat:
		end, least := next, p.Min
		if p.Max == model.Unbounded {
			loop := a.add(nil)
			body := a.build(p.Parts[0], loop)
			if a.nodes[loop].next, next = []int{body, end}, loop; least > 0 {
				next, least = body, least-1
			}
		}
		for range p.Max - p.Min {
			next = a.add(nil, a.build(p.Parts[0], next), end)
		}
		for range least {
			next = a.build(p.Parts[0], next)
		}
	}
	return next
}

func charSet(c rune, fold bool) model.Set {
	if fold && isCased(c) {
		return model.NewSet(c, c, c^0x20, c^0x20)
	}
	return model.Set{c, c}
}

func (a *automata) closure(pending []int) *state {
	seen := map[int]bool{}
	var nodes []int
	for ; len(pending) > 0; pending = pending[1:] {
		switch n := pending[0]; {
		case seen[n]:
		case n == 0 || a.nodes[n].set != nil:
			seen[n], nodes = true, append(nodes, n)
		default:
			seen[n], pending = true, append(pending, a.nodes[n].next...)
		}
		a.work += 4
	}
	if len(nodes) == 0 {
		return nil
	}
	slices.Sort(nodes)
	key := string(appendKey(nil, nodes...))
	if a.states[key] == nil {
		a.work += 16
		a.states[key] = &state{len(a.states) + 1, nodes, nodes[0] == 0, map[rune]*state{}}
	}
	return a.states[key]
}

func appendKey(key []byte, numbers ...int) []byte {
	for _, n := range numbers {
		key = binary.AppendUvarint(key, uint64(n))
	}
	return key
}

func (a *automata) step(s *state, c rune) *state {
	if a.work++; s == nil || a.exhausted() {
		return nil
	}
	next, ok := s.next[c]
	if !ok {
		var targets []int
		for _, n := range s.nodes {
			if a.nodes[n].set.Has(c) {
				targets = append(targets, a.nodes[n].next...)
			}
		}
		a.work += len(s.nodes) + 4
		next = a.closure(targets)
		s.next[c] = next
	}
	return next
}

func (s *state) accepting() bool { return s != nil && s.accepts }

func (s *state) number() int {
	if s == nil {
		return 0
	}
	return s.id
}

// eachSet visits the sets of characters that the patterns read, without expanding their lets.
func (a *automata) eachSet(patterns []*model.Pattern, visit func(model.Set)) {
	seen := map[*model.Pattern]bool{nil: true}
	for pending := slices.Clone(patterns); len(pending) > 0 && !a.exhausted(); pending = pending[1:] {
		if pending[0] == nil || seen[pending[0].Resolved()] {
			continue
		}
		p := pending[0].Resolved()
		seen[p], pending = true, append(pending, p.Parts...)
		if a.work += 4 + len(p.Text) + len(p.Set); p.Op == model.OpChars {
			visit(p.Set)
		} else if p.Op == model.OpLiteral {
			for _, c := range p.Text {
				visit(charSet(c, p.Fold))
			}
		}
	}
}

// alphabet returns a character of each range that the patterns do not divide. Those that read best in an example are first.
func (a *automata) alphabet(patterns ...*model.Pattern) []rune {
	edges := map[rune]bool{0: true, ' ': true, 'a': true, 0x80: true}
	a.eachSet(patterns, func(set model.Set) {
		for i, c := range set {
			edges[c+rune(i%2)] = true
		}
	})
	sorted := slices.Sorted(maps.Keys(edges))
	space := slices.Index(sorted, ' ')
	return slices.Concat(sorted[space:], sorted[:space])
}

// A trace is a text, shared with the texts that it extends.
type trace struct {
	before *trace
	last   rune
}

func (t *trace) String() string {
	var text []rune
	for ; t != nil; t = t.before {
		text = append(text, t.last)
	}
	slices.Reverse(text)
	return string(text)
}

// explore visits all that step can reach from start, shortest text first. An empty key ends a branch.
func explore[S any](a *automata, start S, alphabet []rune, step func(from S, text *trace) (to S, key []byte)) {
	type place struct {
		at   S
		text *trace
	}
	seen := map[string]bool{"": true}
	for queue := []place{{start, nil}}; len(queue) > 0 && !a.exhausted(); queue = queue[1:] {
		for _, c := range alphabet {
			text := &trace{queue[0].text, c}
			to, key := step(queue[0].at, text)
			if a.work += 2; !seen[string(key)] {
				a.work += 16 + len(key)
				seen[string(key)], queue = true, append(queue, place{to, text})
			}
		}
	}
}
