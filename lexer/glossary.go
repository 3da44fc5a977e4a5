package lexer

import "github.com/lexls/lexls/internal/compile/pattern"

// A glossary holds the views, shapes and endings that one scanner has met.
type glossary struct {
	lexer   *Lexer
	views   map[State]*view
	shapes  map[Shape]*Shape
	endings map[ending]*Shape
	weight  int // roughly what it keeps alive, in rows of the Mealy table

	lazy bool // its views have lazy DFAs

	lastPlace State
	lastView  *view
}

// delimitedViewWeight stands for the automata that a view may hold for its delimiters.
const delimitedViewWeight = 16

func (g *glossary) forget() {
	*g = glossary{lexer: g.lexer, lazy: g.lazy, views: map[State]*view{}, shapes: map[Shape]*Shape{}, endings: map[ending]*Shape{}}
}

func (g *glossary) viewOf(state State) *view {
	place := state.place()
	if g.lastView != nil && g.lastPlace == place {
		return g.lastView
	}
	v := g.views[place]
	if v == nil {
		v = g.lexer.newView(place, g.lazy)
		g.views[place] = v
		if g.weight++; v.mode.Reads != 0 || state.embedded() {
			g.weight += delimitedViewWeight
		}
	}
	g.lastPlace, g.lastView = place, v
	return v
}

// An ending is all that decides a token's shape.
type ending struct {
	outcome
	state     State
	accepting int32
	endsLine  bool
	text      string // only if the rule captures
}

// shapeOf returns the shape of a token. It remembers the answer, since captures and actions are slow.
func (g *glossary) shapeOf(v *view, e ending) *Shape {
	shape := g.endings[e]
	if shape == nil {
		tokenType, next := v.finish(e.state, e.outcome, []byte(e.text), e.endsLine)
		if shape = g.shape(tokenType, next, e.accepting); len(e.text) <= pattern.MaxCaptureBytes {
			g.endings[e] = shape
		}
	}
	return shape
}

func (g *glossary) shape(t *Type, next State, accepting int32) *Shape {
	key := Shape{Type: t, Next: next, accepting: accepting}
	shape := g.shapes[key]
	if shape == nil {
		shape = &Shape{t, next, accepting, uint16(len(g.shapes)), t.id}
		g.shapes[key] = shape
	}
	return shape
}
