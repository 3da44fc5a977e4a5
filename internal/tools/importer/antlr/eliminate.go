package antlr

import (
	"slices"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// A pattern made from a DFA is given up past these: nobody could maintain it.
const (
	maxEliminated  = 60
	maxRewriteSize = 3000
)

// A graph has a pattern for the way from each state to each other.
type graph [][]*model.Pattern

func newGraph(states int) (g graph) {
	for range states {
		g = append(g, slices.Repeat([]*model.Pattern{model.Nothing}, states))
	}
	return g
}

func (g graph) link(from, to int, p *model.Pattern) {
	old, oldIsSet := oneChar(g[from][to])
	if set, isSet := oneChar(p); isSet && oldIsSet {
		g[from][to] = model.Chars(old.Union(set))
	} else {
		g[from][to] = model.Choice(g[from][to], p)
	}
}

// eliminate leads all ways around these states, cheapest first, and reports whether the patterns stayed small.
func (g graph) eliminate(states []int) bool {
	cost := func(state int) int {
		var in, out, inSize, outSize int
		for other := range g {
			if p := g[other][state]; p != model.Nothing && other != state {
				in, inSize = in+1, inSize+p.Size
			}
			if p := g[state][other]; p != model.Nothing && other != state {
				out, outSize = out+1, outSize+p.Size
			}
		}
		return inSize*(out-1) + outSize*(in-1) + g[state][state].Size*(in*out-1)
	}
	for len(states) > 0 {
		state := slices.MinFunc(states, func(a, b int) int { return cost(a) - cost(b) })
		states = slices.DeleteFunc(states, func(other int) bool { return other == state })
		loop := model.Repeat(g[state][state], 0, model.Unbounded)
		for from := range g {
			in := g[from][state]
			if g[from][state] = model.Nothing; from == state || in == model.Nothing {
				continue
			}
			way := thenLoop(in, loop)
			for to, out := range g[state] {
				if to == state || out == model.Nothing {
					continue
				}
				if g.link(from, to, model.Sequence(way, out)); g[from][to].Size > maxRewriteSize || g[from][to].Depth > maxRuleDepth {
					return false
				}
			}
		}
		g[state] = slices.Repeat([]*model.Pattern{model.Nothing}, len(g))
	}
	return true
}

// thenLoop is a sequence, in which A A* is written A+.
func thenLoop(in, loop *model.Pattern) *model.Pattern {
	parts := []*model.Pattern{in}
	if in.Op == model.OpSequence && in != model.Empty {
		parts = in.Parts
	}
	head, last := parts[:len(parts)-1], parts[len(parts)-1]
	if step := loop.Parts; len(step) == 1 && step[0].Op == last.Op && last.Op <= model.OpChars && step[0].Text == last.Text && slices.Equal(step[0].Set, last.Set) {
		return model.Sequence(model.Sequence(head...), model.Repeat(last, 1, model.Unbounded))
	}
	return model.Sequence(in, loop)
}

// regexOf returns a pattern for the texts that d accepts, or nil if that would be too large.
func (t *translator) regexOf(r *rule, d *dfa) *model.Pattern {
	if len(d.states) > maxEliminated {
		return nil
	}
	t.spend(r, len(d.states)*len(d.states)*len(d.states))
	start, end := len(d.states), len(d.states)+1
	g := newGraph(end + 1)
	g.link(start, 0, model.Empty)
	var states []int
	for i, s := range d.states {
		states = append(states, i)
		for letter, next := range s.next {
			if next >= 0 {
				g.link(i, next, model.Chars(d.letters[letter]))
			}
		}
		if s.accepts {
			g.link(i, end, model.Empty)
		}
		if s.acceptsAtEnd {
			g.link(i, end, model.EOF)
		}
	}
	if !g.eliminate(states) {
		return nil
	}
	if p := t.respell(r, g[start][end]); rangesSpelled(p) <= maxRewriteSize {
		return p
	}
	return nil
}

// respell gives the sets of a pattern the names of Unicode properties again, where one of the grammar's is close.
func (t *translator) respell(r *rule, p *model.Pattern) *model.Pattern {
	const fewRanges = 8
	respelled := *p
	if p.Op == model.OpChars && len(p.Set) > 4*fewRanges {
		for _, c := range t.usedProperties {
			t.spend(r, len(c.set))
			for _, c := range []class{c, c.not()} {
				if extra, lacking := p.Set.Minus(c.set), c.set.Minus(p.Set); len(lacking) == 0 && len(extra) <= 2*fewRanges {
					return union([]class{c, plainClass(extra...)}).pattern()
				} else if len(extra) == 0 && len(lacking) <= 2*fewRanges {
					return union([]class{c.not(), plainClass(lacking...)}).not().pattern()
				}
			}
		}
	}
	if len(p.Parts) == 0 {
		return p
	}
	respelled.Parts = nil
	for _, part := range p.Parts {
		respelled.Parts = append(respelled.Parts, t.respell(r, part))
	}
	return &respelled
}

func rangesSpelled(p *model.Pattern) (n int) {
	if p.Text == "" {
		n = len(p.Set) / 2
	}
	for _, part := range p.Parts {
		n += rangesSpelled(part)
	}
	return n
}
