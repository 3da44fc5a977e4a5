package antlr

import (
	"slices"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// ANTLR counts EOF as a character, so a match through it beats an earlier rule's
// match of the same text. lexls does not, so such matches have to come first.

func hasEOF(p *model.Pattern) bool {
	p = p.Resolved()
	return p == model.EOF || slices.ContainsFunc(p.Parts, hasEOF)
}

// preferEndings puts a mode's matches through EOF first, up to the last one that has a rival.
func (t *translator) preferEndings(m *model.Mode) {
	endings := only(t.translations[m], func(tr *translation) bool { return hasEOF(tr.out.Pattern) })
	needed := 0
	automata := make([]*dfa, len(endings))
	for i, e := range endings {
		if automata[i] = t.determinise(e.rule, e.body, 1); automata[i] == nil || t.hasRival(e, automata[i], m) {
			needed = i + 1
		}
	}
	var first []*model.Rule
	for i, e := range endings[:needed] {
		d := automata[i]
		if d != nil && !slices.ContainsFunc(d.states, func(s dfaState) bool { return s.accepts }) {
			first, m.Rules = append(first, e.out), slices.DeleteFunc(m.Rules, func(r *model.Rule) bool { return r == e.out })
			t.note(e.rule, endingNote)
		} else if p := t.throughEOF(e.rule, d); p == nil {
			t.warn(e.rule, e.rule.line, "where %s matches through EOF, an earlier rule that matches the same text now wins", e.rule.text)
		} else if readsText(p) {
			first = append(first, &model.Rule{Kind: e.out.Kind, Class: e.out.Class, Pattern: p, Actions: e.out.Actions, Comment: []string{endingNote}})
		}
	}
	if len(first) > 0 && len(m.Rules) > 0 {
		m.Rules[0].Paragraph = true
	}
	m.Rules = append(first, m.Rules...)
}

const endingNote = "This comes first, since ANTLR prefers a match through EOF to others of its length."

// throughEOF returns a pattern for just the matches of d that take in EOF, or nil.
func (t *translator) throughEOF(r *rule, d *dfa) *model.Pattern {
	if d == nil {
		return nil
	}
	for i := range d.states {
		d.states[i].accepts = false
	}
	return t.regexOf(r, d.minimal())
}

// hasRival reports whether an earlier rule may match a text that e matches through EOF.
func (t *translator) hasRival(e *translation, d *dfa, m *model.Mode) bool {
	return slices.ContainsFunc(m.Rules[:slices.Index(m.Rules, e.out)], func(earlier *model.Rule) bool {
		return earlier.Pattern != nil && slices.ContainsFunc(t.after(e.rule, d, []int{0}, earlier.Pattern), func(state int) bool {
			return d.states[state].acceptsAtEnd
		})
	})
}

// after lists the states that d can be in after a match of p from some states. An until is taken to pass its ends.
func (t *translator) after(r *rule, d *dfa, from []int, p *model.Pattern) (to []int) {
	if t.spend(r, 1); len(from) == 0 {
		return nil
	}
	switch p = p.Resolved(); p.Op {
	case model.OpLiteral:
		for _, char := range p.Text {
			from = t.after(r, d, from, &model.Pattern{Op: model.OpChars, Set: model.NewSet(bothCases(char, char, p.Fold)...)})
		}
		return from
	case model.OpChars:
		for i, letter := range d.letters {
			if t.spend(r, len(from)+len(p.Set)+len(letter)); letter.Meets(p.Set) {
				for _, state := range from {
					to = append(to, d.states[state].next[i])
				}
			}
		}
	case model.OpSequence:
		for _, part := range p.Parts {
			from = t.after(r, d, from, part)
		}
		return from
	case model.OpChoice:
		for _, part := range p.Parts {
			to = append(to, t.after(r, d, from, part)...)
		}
	case model.OpUntil:
		return t.after(r, d, from, model.Sequence(model.Repeat(model.Chars(model.Any), 0, model.Unbounded), p.Parts[0]))
	case model.OpRepeat:
		if p.Min == 0 {
			to = slices.Clone(from)
		}
		for more := true; more; more = p.Max != 1 && len(from) > 0 {
			from = slices.DeleteFunc(slices.Clone(t.after(r, d, from, p.Parts[0])), func(state int) bool { return slices.Contains(to, state) })
			to = append(to, from...)
		}
	}
	slices.Sort(to)
	return slices.DeleteFunc(slices.Compact(to), func(state int) bool { return state < 0 })
}
