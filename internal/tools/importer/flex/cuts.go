package flex

import (
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// A rule such as . ends inside a character for flex, and takes all of it for lexls.
// This file warns where that does more than move a boundary to the character's end.

// A race is the states of some rules after the same bytes.
type race []*state

func (c *converter) startRace(list []*entry) (r race) {
	for _, e := range list {
		r = append(r, c.automata.start(e.whole))
	}
	return r
}

// byteAlphabet starts with the bytes of é, for the sake of examples.
func (c *converter) byteAlphabet() []rune {
	patterns := []*model.Pattern{utf8Edges}
	for _, e := range c.entries {
		patterns = append(patterns, e.whole)
	}
	return slices.DeleteFunc(append([]rune{0xc3, 0xa9}, c.automata.alphabet(patterns...)...), func(b rune) bool { return b > 0xff })
}

// step also returns the first rule that matches, or -1.
func (r race) step(a *automata, b rune) (next race, winner int) {
	next = make(race, len(r))
	for i, s := range r {
		next[i] = a.step(s, b)
	}
	return next, slices.IndexFunc(next, (*state).accepting)
}

func (r race) alive() race {
	return slices.DeleteFunc(slices.Clone(r), func(s *state) bool { return s == nil })
}

func (r race) isOver() bool { return len(r.alive()) == 0 }

func (r race) appendKey(key []byte) []byte {
	for _, s := range r {
		key = appendKey(key, s.number())
	}
	return key
}

// A partial holds bytes that stand for the start of a character: they allow the same bytes after them.
type partial string

func (p partial) extend(b rune) (next partial, valid bool) {
	text := string(p) + string([]byte{byte(b)})
	switch {
	case utf8.FullRuneInString(text):
		return "", utf8.ValidString(text)
	case len(text) > 1:
		return partial([]string{"\xc3", "\xe1"}[encodedLength(rune(text[0]))-len(text)-1]), true
	}
	return partial(text), true
}

func (t *trace) bytes() string {
	var text []byte
	for _, b := range t.String() {
		text = append(text, byte(b))
	}
	return string(text)
}

// A cut is a match that ends inside a character. It wins unless the race goes on to a longer one.
type cut struct {
	rule *entry // nil for the default rule
	race race   // at the character's end
}

// checkCharacters compares how flex and lexls choose among the rules of each start condition, beyond ASCII.
func (c *converter) checkCharacters(lists map[*condition][]*entry) {
	checked := map[string]bool{}
	c.bytes = c.byteAlphabet()
	for _, in := range c.file.conditions {
		cuts := c.checkCuts(lists[in])
		if inLine := unanchored(lists[in]); len(inLine) < len(lists[in]) {
			cuts = append(cuts, c.checkCuts(inLine)...)
		}
		for _, each := range cuts {
			for _, next := range c.resumesIn(in, each.rule) {
				if key := string(each.race.appendKey([]byte(next.name + " "))); !checked[key] && !c.automata.exhausted() {
					checked[key] = true
					c.checkRemainder(each.race, unanchored(lists[next]))
				}
			}
		}
	}
}

func unanchored(list []*entry) []*entry {
	return slices.DeleteFunc(slices.Clone(list), func(e *entry) bool { return e.anchored })
}

// checkCuts warns of a rule that wins only because it now takes the whole of a character.
func (c *converter) checkCuts(list []*entry) (cuts []cut) {
	type place struct {
		race
		partial
		first, longest int // of the rules that have matched in this character
		isFirst        bool
	}
	list = slices.DeleteFunc(slices.Clone(list), func(e *entry) bool { return !e.readsHighBytes })
	explore(c.automata, place{c.startRace(list), "", -1, -1, true}, c.bytes, func(from place, text *trace) (to place, key []byte) {
		var valid bool
		if to = from; c.automata.exhausted() {
			return to, nil
		}
		if to.partial, valid = from.partial.extend(text.last); !valid {
			return to, nil
		}
		var winner int
		if to.race, winner = from.step(c.automata, text.last); winner >= 0 {
			if to.longest = winner; to.first < 0 || winner < to.first {
				to.first = winner
			}
		}
		if to.partial == "" {
			switch {
			case to.first != to.longest:
				c.warnOnce(list[to.first], "bytes", "flex counts bytes, so it gives %.40q to the rule on line %d; lexls gives it to this one", text.bytes(), list[to.longest].line)
			case winner < 0 && to.longest >= 0 && list[to.longest].rule.trail == nil && !list[to.longest].givesBack:
				cuts = append(cuts, cut{list[to.longest], to.alive()})
			case to.longest < 0 && from.isFirst && from.partial != "" && !c.file.noDefault:
				cuts = append(cuts, cut{nil, to.alive()})
			}
			if to.first, to.longest, to.isFirst = -1, -1, false; to.isOver() {
				return to, nil
			}
		}
		return to, to.appendKey(appendKey([]byte(to.partial+"\x00"), to.first, to.longest, mark(to.isFirst)))
	})
	return cuts
}

func mark(set bool) int {
	if set {
		return 1
	}
	return 0
}

// dividesCharacter reports whether a rule's head can end where a character goes on, and its context start there.
func (c *converter) dividesCharacter(e *entry) bool {
	if !e.rule.trail.Nullable && edgeBytes(e.rule.trail, false).Intersect(continuations) == nil || !c.decoder.readsHighBytes(e.rule.head) {
		return false
	}
	return edgeBytes(e.rule.head, true).Intersect(model.NewSet(0xc2, 0xf4)) != nil || c.decoder.compare(e.rule.head, e.head, true) != ""
}

// resumesIn returns the start conditions that flex may be in after a rule.
func (c *converter) resumesIn(in *condition, e *entry) []*condition {
	if e == nil || len(e.out.Actions) == 0 {
		return []*condition{in}
	}
	return slices.DeleteFunc(slices.Clone(c.file.conditions), func(next *condition) bool { return entered(e) != "" && modeOf(next) != entered(e) })
}

// checkRemainder warns of a rule that starts in the rest of a character, unless the next token is the same without that rest.
func (c *converter) checkRemainder(longer race, list []*entry) {
	type place struct {
		longer        race // if it matches, nothing was cut
		inside, after race // from within the character, and from its end
		partial
		taker int // the rule that has matched past the character, or -1
	}
	if !slices.ContainsFunc(list, func(e *entry) bool { return e.readsHighBytes }) {
		return
	}
	start := c.startRace(list)
	warn := func(i int) {
		if !c.automata.exhausted() {
			c.warnOnce(list[i], "bytes", "flex can start this rule inside a character that another has cut; lexls starts after the character")
		}
	}
	for _, rest := range []partial{"\xc3", "\xe1", "\xf1"} {
		explore(c.automata, place{longer, start, nil, rest, -1}, c.bytes, func(from place, text *trace) (to place, key []byte) {
			var valid bool
			to = from
			if to.partial, valid = from.partial.extend(text.last); !valid {
				return to, nil
			}
			var winner, rival int
			if from.after != nil {
				if to.longer, winner = from.longer.step(c.automata, text.last); winner >= 0 {
					return to, nil
				}
			}
			if to.inside, winner = from.inside.step(c.automata, text.last); from.after == nil {
				if winner >= 0 && (len(list[winner].out.Actions) > 0 || list[winner].givesBack) {
					warn(winner)
				}
				if to.partial == "" {
					to.after = start
				}
			} else if to.after, rival = from.after.step(c.automata, text.last); winner >= 0 && winner != rival {
				warn(winner)
			} else if winner >= 0 {
				to.taker = winner
			} else if rival >= 0 && to.taker >= 0 {
				warn(to.taker)
			}
			if to.inside.isOver() && (to.taker < 0 || to.after.isOver()) {
				return to, nil
			}
			return to, to.after.appendKey(to.inside.appendKey(to.longer.appendKey(appendKey([]byte(to.partial+"\x00"), to.taker))))
		})
	}
}
