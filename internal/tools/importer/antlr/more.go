package antlr

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// `more` makes one token of a chain of matches, each the longest in its mode. The texts of
// such chains are regular, so each way to end one gets a rule of its own. The rules for the
// single matches stay: they scan a chain that never ends, for which ANTLR has no token.

// maxChainActions bounds the modes that a chain is within, so that one which nests is given up.
const maxChainActions = 3

// A leg is where a chain has got to between two matches.
type leg struct {
	actions []model.Action // of the chain so far, in their shortest form
	rules   []*translation
	next    []*leg // by rule; nil where the chain ends
}

// A search is one for the longest match of a leg. It has a state for each rule.
type search struct {
	leg    *leg
	states []int
}

// An outcome is how a chain ends.
type outcome struct {
	leg  *leg
	rule *translation
}

type joiner struct {
	*translator
	from     *model.Mode
	opener   *rule // for messages
	legs     map[string]*leg
	automata map[*translation]*dfa
	letters  []model.Set
}

// joinChains adds the rules for chains to each mode that a token can start in.
func (t *translator) joinChains() {
	starts := []*model.Mode{t.out.Modes[0]}
	for i := 0; i < len(starts); i++ {
		t.joinChainsOf(starts[i])
		isPiece := map[*model.Rule]bool{}
		for _, tr := range t.translations[starts[i]] {
			isPiece[tr.out] = tr.more
		}
		for _, r := range starts[i].Rules {
			if !isPiece[r] {
				starts = t.withTargets(starts, r.Actions...)
			}
		}
		if otherwise := starts[i].Else; otherwise != nil {
			starts = t.withTargets(starts, *otherwise)
		}
	}
}

func (t *translator) withTargets(modes []*model.Mode, actions ...model.Action) []*model.Mode {
	for _, a := range actions {
		if m := t.modeNamed[a.Mode]; m != nil && !slices.Contains(modes, m) {
			modes = append(modes, m)
		}
	}
	return modes
}

// joinChainsOf takes the rules with `more` in groups that cannot start alike, so that one given up spares the others.
func (t *translator) joinChainsOf(m *model.Mode) {
	isOpener := func(firsts model.Set) func(*translation) bool {
		return func(tr *translation) bool { return tr.more && t.firstOf(tr.rule, tr.out.Pattern).Meets(firsts) }
	}
	for rest := only(t.translations[m], isOpener(model.Any)); len(rest) > 0; {
		var firsts model.Set
		group := rest[:1]
		for size := 0; size < len(group); group = only(rest, isOpener(firsts)) {
			for _, opener := range group {
				firsts = firsts.Union(t.firstOf(opener.rule, opener.out.Pattern))
			}
			size = len(group)
		}
		t.joinGroup(m, group, firsts)
		rest = slices.DeleteFunc(rest, isOpener(firsts))
	}
}

func only(list []*translation, keep func(*translation) bool) []*translation {
	return slices.DeleteFunc(slices.Clone(list), func(tr *translation) bool { return !keep(tr) })
}

func (t *translator) joinGroup(m *model.Mode, openers []*translation, firsts model.Set) {
	j := &joiner{translator: t, from: m, opener: openers[0].rule, legs: map[string]*leg{}, automata: map[*translation]*dfa{}, letters: []model.Set{model.Any}}
	start := &leg{rules: only(t.translations[m], func(tr *translation) bool { return t.firstOf(tr.rule, tr.out.Pattern).Meets(firsts) })}
	if j.follow(start) {
		if joined, ok := j.rulesFrom(start); ok {
			m.Rules = slices.Insert(m.Rules, slices.Index(m.Rules, openers[len(openers)-1].out)+1, joined...)
			return
		}
	}
	for _, opener := range openers {
		t.warn(opener.rule, opener.rule.line, "`more` joins the text of %s to the next token; here it is a token of its own", opener.rule.text)
	}
}

// firstOf holds at least the characters that a match of p can start with.
func (t *translator) firstOf(r *rule, p *model.Pattern) (set model.Set) {
	t.spend(r, 4)
	switch p = p.Resolved(); p.Op {
	case model.OpLiteral:
		first := []rune(p.Text)[0]
		return model.NewSet(bothCases(first, first, p.Fold)...)
	case model.OpChars:
		return p.Set
	case model.OpUntil:
		return model.Any
	}
	for _, part := range p.Parts {
		set = set.Union(t.firstOf(r, part))
		if t.spend(r, len(set)); p.Op == model.OpSequence && !part.Nullable {
			break
		}
	}
	return set
}

// follow finds the legs after l, and the DFAs of their rules. It reports whether all are plain enough.
func (j *joiner) follow(l *leg) bool {
	l.next = make([]*leg, len(l.rules))
	for i, tr := range l.rules {
		if j.automata[tr] == nil {
			if j.facts[tr.rule].recursive || hasEOF(tr.out.Pattern) {
				return false
			}
			if j.automata[tr] = j.determinise(tr.rule, tr.body, 0); j.automata[tr] == nil {
				return false
			}
			for _, letter := range j.automata[tr].letters {
				j.letters = j.split(tr.rule, j.letters, letter)
			}
		}
		if !tr.more {
			continue
		}
		actions, m := j.then(l.actions, tr.out.Actions), j.from
		if len(actions) > 0 {
			m = j.modeNamed[actions[len(actions)-1].Mode]
		}
		key := fmt.Sprint(actions)
		if j.legs[key] == nil {
			if m == nil || j.hasEmpty[m] || len(actions) > maxChainActions || len(j.legs) > maxEliminated {
				return false
			}
			if j.legs[key] = (&leg{actions: actions, rules: j.translations[m]}); !j.follow(j.legs[key]) {
				return false
			}
		}
		l.next[i] = j.legs[key]
	}
	return true
}

// then adds actions to a list, and takes out those that are undone.
func (j *joiner) then(actions, more []model.Action) []model.Action {
	actions = slices.Clone(actions)
	for _, a := range more {
		last := len(actions) - 1
		switch {
		case last < 0 || a.Verb == "push" || actions[last].Verb == "pop":
			actions = append(actions, a)
		case a.Verb == "switch":
			actions[last].Mode = a.Mode
		case actions[last].Verb == "push":
			actions = actions[:last]
		default:
			actions[last] = a
		}
	}
	if len(actions) > 0 && actions[0] == (model.Action{Verb: "switch", Mode: j.from.Name}) {
		return actions[1:]
	}
	return actions
}

// read moves a list of searches by one character. Each search but the first starts where
// the one before it last matched, and so counts only if that one matches no more.
func (j *joiner) read(searches []search, char rune) (moved []search, ended outcome) {
	for _, s := range searches {
		next, alive, winner := search{s.leg, slices.Clone(s.states)}, false, -1
		j.spend(j.opener, 4*len(s.states))
		for i, state := range s.states {
			if d := j.automata[s.leg.rules[i]]; state >= 0 {
				next.states[i] = d.states[state].next[slices.IndexFunc(d.letters, func(letter model.Set) bool { return letter.Has(char) })]
				if alive = alive || next.states[i] >= 0; winner < 0 && next.states[i] >= 0 && d.states[next.states[i]].accepts {
					winner = i
				}
			}
		}
		// A search that repeats an earlier one can never come to count.
		if alive && !slices.ContainsFunc(moved, func(s search) bool { return s.leg == next.leg && slices.Equal(s.states, next.states) }) {
			moved = append(moved, next)
		}
		if winner >= 0 && s.leg.next[winner] == nil {
			return moved, outcome{s.leg, s.leg.rules[winner]}
		} else if winner >= 0 {
			return append(moved, s.leg.next[winner].begin()), outcome{}
		}
	}
	return moved, outcome{}
}

func (l *leg) begin() search { return search{l, make([]int, len(l.rules))} }

// rulesFrom builds the DFA of all chains, and makes a rule of it for each outcome.
func (j *joiner) rulesFrom(start *leg) (joined []*model.Rule, ok bool) {
	d, deadline := &dfa{letters: j.letters, states: []dfaState{{}}}, j.work+maxEffort
	lists, ends, known := [][]search{{start.begin()}}, []outcome{{}}, map[string]int{}
	var outcomes []outcome
	for i := 0; i < len(lists); i++ {
		if len(lists) > maxStates || j.work > deadline {
			return nil, false
		}
		for _, letter := range j.letters {
			searches, ended := j.read(lists[i], letter[0])
			if ended.leg == start { // a token of one match
				ended = outcome{}
			}
			if ended.leg != nil && !slices.Contains(outcomes, ended) {
				outcomes = append(outcomes, ended)
			}
			key := fmt.Sprint(slices.Index(outcomes, ended))
			for _, s := range searches {
				key += fmt.Sprintf(" %p%v", s.leg, s.states)
			}
			if _, ok := known[key]; !ok {
				known[key], lists, ends, d.states = len(lists), append(lists, searches), append(ends, ended), append(d.states, dfaState{})
			}
			d.states[i].next = append(d.states[i].next, known[key])
		}
	}
	for _, o := range outcomes {
		for i := range d.states {
			d.states[i].accepts = ends[i] == o
		}
		j.spend(j.opener, len(d.states)*len(d.letters))
		p, actions := j.regexOf(j.opener, d.minimal()), j.then(o.leg.actions, o.rule.out.Actions)
		if p == nil || len(actions) > maxChainActions {
			return nil, false
		}
		class := model.GuessClass(o.rule.out.Kind, p, false)
		if !isMark(o.rule.out) {
			class = cmp.Or(class, o.rule.out.Class)
		}
		joined = append(joined, &model.Rule{Kind: o.rule.out.Kind, Class: class, Pattern: p, Actions: actions})
	}
	if len(joined) > 0 {
		joined[0].Comment = []string{"What `more` joins into one token. If that never ends, it comes in pieces."}
	}
	return joined, true
}
