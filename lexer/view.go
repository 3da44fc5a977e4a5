package lexer

import (
	"slices"
	"unique"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
)

// A view holds the automata that scan in a state.
type view struct {
	*matcher
	region region
}

// A region is the text as an embedded grammar sees it: it ends where any embedding around it does.
type region struct {
	host unique.Handle[embedding]
	ends []regionEnd // the outermost first
}

type regionEnd struct {
	automaton *automaton.Automaton
	outer     State
}

func (lx *Lexer) newView(state State, lazy bool) *view {
	top := lx.programOf(state).top(state.stack)
	v := &view{matcher: top.mode.matcher(top.values, lazy), region: region{host: state.host}}
	for ; state.embedded(); state = state.host.Value().outer {
		host := state.host.Value()
		v.region.ends = append(v.region.ends, regionEnd{lx.condition(host.end, host.values), host.outer})
	}
	slices.Reverse(v.region.ends)
	return v
}

func (v *view) start(state State) *automaton.State {
	return v.tokens.Start(int(state.context), !state.midLine)
}

// resumable reports whether a search can go on from this state without the
// text before it. The token must not be able to get shorter, which it can if it
// rests on a condition alone, or if the end of an embedding appears inside it.
func (v *view) resumable(at *automaton.State) bool {
	return at.Final && at.Marks&grammar.Capturing == 0 && len(v.region.ends) == 0
}

// accepting returns what a Shape records of the state that accepted its token.
func (v *view) accepting(at *automaton.State) int32 {
	if v.tokens.Lazy() || !v.resumable(at) {
		return 0
	}
	return int32(at.ID + 1)
}
