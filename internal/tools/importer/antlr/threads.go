package antlr

import (
	"fmt"
	"slices"

	"github.com/lexls/lexls/internal/compile/nfa"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// ANTLR runs a rule's threads in order of priority. Once one of them accepts, it
// drops the later ones that have ever passed a non-greedy loop. The texts that a
// rule accepts in this way are still regular, and this file builds their DFA.

// Past these, a rule's non-greedy loops are only guessed at, with a warning.
const (
	maxSteps  = 1 << 13
	maxStates = 400
	// maxEffort is the share of maxWork for one DFA.
	maxEffort = maxWork / 40
)

// A step is a node of the NFA: it reads a character of set or the end, forks, or accepts.
type step struct {
	set       model.Set
	eof, lazy bool
	next      []int // best first
}

const accepting = 0 // the step

type thread struct {
	step int
	lazy bool
}

type machine struct {
	*translator
	rule  *rule
	steps []step
}

// A dfa starts in state 0.
type dfa struct {
	letters []model.Set // no step tells the characters of one apart
	states  []dfaState
}

type dfaState struct {
	accepts, acceptsAtEnd bool
	next                  []int // by letter, or -1
}

func (m *machine) add(s step) int {
	m.steps = append(m.steps, s)
	return len(m.steps) - 1
}

// build adds the steps that match n and go on to next, and returns the first.
func (m *machine) build(n *node, s scope, next int) int {
	if m.spend(m.rule, 1); len(m.steps) > maxSteps {
		return next
	}
	if c, ok := m.class(s.rule, n); ok {
		return m.add(step{set: c.set, next: []int{next}})
	}
	switch n.op {
	case opLiteral:
		for _, r := range slices.Backward(n.chars) {
			next = m.add(step{set: model.NewSet(bothCases(r, r, s.rule.fold)...), next: []int{next}})
		}
	case opEOF:
		return m.add(step{eof: true, next: []int{next}})
	case opCall:
		if s.rule = m.named[n.text]; m.facts[s.rule].cyclic {
			if s.levels--; s.levels < 0 {
				return m.add(step{})
			}
		}
		return m.build(s.rule.body(), s, m.add(step{next: []int{next}}))
	case opSequence:
		for _, part := range slices.Backward(n.parts) {
			next = m.build(part, s, next)
		}
	case opChoice:
		var firsts []int
		for _, part := range n.parts {
			firsts = append(firsts, m.build(part, s, next))
		}
		return m.add(step{next: firsts})
	case opRepeat:
		fork := m.add(step{})
		after := fork
		if n.text == "?" {
			after = next
		}
		body := m.build(n.parts[0], s, after)
		if m.steps[fork] = (step{next: []int{body, next}}); n.lazy {
			m.steps[fork] = step{lazy: true, next: []int{next, body}}
		}
		if n.text == "+" {
			return body
		}
		return fork
	}
	return next
}

// closure follows the forks from threads that have just moved, in order.
func (m *machine) closure(moved []thread, atEnd bool) (threads []thread, accepts bool) {
	seen := map[thread]bool{}
	var visit func(th thread)
	visit = func(th thread) {
		s := m.steps[th.step]
		if th.lazy = th.lazy || s.lazy; seen[th] {
			return
		}
		seen[th] = true
		switch {
		case th.step == accepting:
			accepts = true
		case s.set == nil && (!s.eof || atEnd):
			for _, next := range s.next {
				visit(thread{next, th.lazy})
			}
		case !accepts || !th.lazy:
			threads = append(threads, th)
		}
	}
	for _, th := range moved {
		if !accepts || !th.lazy {
			visit(th)
		}
	}
	m.spend(m.rule, 4*len(seen)+1)
	return threads, accepts
}

// determinise returns nil if the DFA is too large.
func (t *translator) determinise(r *rule, body *node, levels int) *dfa {
	m := &machine{translator: t, rule: r, steps: []step{accepting: {}}}
	start := m.build(body, scope{rule: r, levels: levels}, accepting)
	if len(m.steps) > maxSteps {
		return nil
	}
	d, deadline := &dfa{letters: m.letters()}, t.work+maxEffort
	var lists [][]thread
	known := map[string]int{}
	state := func(moved []thread) int {
		threads, accepts := m.closure(moved, false)
		if len(threads) == 0 && !accepts {
			return -1
		}
		key := fmt.Sprint(threads, accepts)
		if _, ok := known[key]; !ok {
			_, atEnd := m.closure(threads, true)
			known[key], lists, d.states = len(lists), append(lists, threads), append(d.states, dfaState{accepts: accepts, acceptsAtEnd: atEnd})
		}
		return known[key]
	}
	if state([]thread{{step: start}}) < 0 {
		return nil
	}
	for i := 0; i < len(lists); i++ {
		if len(lists) > maxStates || t.work > deadline {
			return nil
		}
		for _, letter := range d.letters {
			var moved []thread
			t.spend(r, len(lists[i]))
			for _, th := range lists[i] {
				if s := m.steps[th.step]; s.set.Has(letter[0]) {
					moved = append(moved, thread{s.next[0], th.lazy})
				}
			}
			next := state(moved)
			d.states[i].next = append(d.states[i].next, next)
		}
	}
	return d.minimal()
}

func (m *machine) letters() []model.Set {
	letters, seen := []model.Set{model.Any}, map[string]bool{}
	for _, s := range m.steps {
		m.spend(m.rule, len(s.set))
		if key := fmt.Sprint(s.set); s.set != nil && !seen[key] {
			seen[key] = true
			letters = m.split(m.rule, letters, s.set)
		}
	}
	return letters
}

// split divides each letter into what is in the set and what is not.
func (t *translator) split(r *rule, letters []model.Set, set model.Set) (parts []model.Set) {
	for _, letter := range letters {
		t.spend(r, 4*(len(letter)+len(set)))
		parts = append(parts, letter.Minus(set), letter.Intersect(set))
	}
	return slices.DeleteFunc(parts, func(part model.Set) bool { return len(part) == 0 })
}

// minimal merges the states that no text tells apart, by Moore's refinement.
func (d *dfa) minimal() *dfa {
	group := make([]int, len(d.states))
	for count := 0; ; {
		merged, known, refined := &dfa{letters: d.letters}, map[string]int{}, make([]int, len(group))
		for i, s := range d.states {
			s.next = slices.Clone(s.next)
			for letter, next := range s.next {
				if next >= 0 {
					s.next[letter] = group[next]
				}
			}
			key := fmt.Sprint(s)
			if _, ok := known[key]; !ok {
				known[key], merged.states = len(merged.states), append(merged.states, s)
			}
			refined[i] = known[key]
		}
		if len(known) == count {
			return merged
		}
		group, count = refined, len(known)
	}
}

// matchesAs reports whether p, run as lexls runs it, accepts just the texts that d does.
func (t *translator) matchesAs(r *rule, d *dfa, p *model.Pattern) bool {
	if p.Size > 4*maxSteps {
		return false
	}
	var n nfa.NFA
	n.Add(compiled(p), nil, false)
	var c nfa.Closure
	closure := func(pending []int32, atEnd bool) (threads []int32, accepts bool) {
		c.Pending, c.Work = slices.Clone(pending), 0
		c.Run(&n, nfa.Place{EndOfInput: atEnd})
		t.spend(r, 2*c.Work+1)
		return slices.Clone(c.Threads), slices.ContainsFunc(c.Threads, func(id int32) bool { return n.Nodes[id].Kind == nfa.Accept })
	}
	type pair struct {
		state   int
		pending []int32
	}
	seen := map[string]bool{}
	for queue := []pair{{0, n.Starts}}; len(queue) > 0; queue = queue[1:] {
		threads, accepts := closure(queue[0].pending, false)
		key := fmt.Sprint(queue[0].state, threads)
		if seen[key] {
			continue
		}
		seen[key] = true
		var s dfaState
		if queue[0].state >= 0 {
			s = d.states[queue[0].state]
		}
		_, atEnd := closure(slices.DeleteFunc(slices.Clone(threads), func(id int32) bool { return n.Nodes[id].Kind == nfa.Accept }), true)
		if accepts != s.accepts || atEnd != s.acceptsAtEnd || len(seen) > 4*maxStates {
			return false
		}
		for i, letter := range d.letters {
			next := pair{state: -1}
			if s.next != nil {
				next.state = s.next[i]
			}
			t.spend(r, len(threads))
			for _, id := range threads {
				if node := n.Nodes[id]; node.Kind == nfa.Char && n.Sets[node.Arg].Has(letter[0]) {
					next.pending = append(next.pending, node.Next)
				}
			}
			queue = append(queue, next)
		}
	}
	return true
}

func compiled(p *model.Pattern) *pattern.Expr {
	var parts []*pattern.Expr
	p = p.Resolved()
	for _, part := range p.Parts {
		parts = append(parts, compiled(part))
	}
	switch p.Op {
	case model.OpLiteral:
		return pattern.Literal(p.Text, p.Fold)
	case model.OpChars:
		return pattern.Chars(pattern.NewSet(p.Set...))
	case model.OpChoice:
		return pattern.Choice(parts...)
	case model.OpRepeat:
		return pattern.Repeat(parts[0], p.Min, p.Max)
	case model.OpUntil:
		return pattern.Until(parts[0])
	case model.OpMark:
		return pattern.EndOfInput
	}
	return pattern.Sequence(parts...)
}

// exactly translates a rule with non-greedy loops, or returns nil. It prefers
// a guess in the rule's own shape, where that is right, to a pattern made from the DFA.
func (t *translator) exactly(r *rule, body *node, levels int) *model.Pattern {
	d := t.determinise(r, body, levels)
	if d == nil {
		return nil
	}
	for _, style := range []style{untilNext, untilRest, greedy} {
		if p := t.pattern(body, scope{rule: r, style: style, levels: levels}); t.matchesAs(r, d, p) {
			return p
		}
	}
	p := t.regexOf(r, d)
	if p != nil {
		t.note(r, "Rewritten with no non-greedy loop.")
	}
	return p
}

func (t *translator) guess(r *rule, body *node, levels int) *model.Pattern {
	t.warn(r, r.line, "the non-greedy loops of %s are too involved to carry over exactly, so it may match more or less text", r.text)
	return t.pattern(body, scope{rule: r, style: untilNext, levels: levels})
}
