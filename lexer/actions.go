package lexer

import (
	"unique"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// captures reports whether finishing a token needs its text.
func (m *matcher) captures(o outcome) bool { return o.fault == noFault && m.extractors[o.rule] != nil }

// finish returns a token's type and the state after it. An invalid token takes no action.
func (m *matcher) finish(state State, o outcome, text []byte, endsLine bool) (*Type, State) {
	p := m.mode.program
	if o.fault == noMatch {
		state.context = 0
	} else if rule := m.mode.Rules[o.rule]; !rule.Trivia {
		state.context = rule.Context
	}
	if o.fault == noFault && (len(m.mode.Rules[o.rule].Actions) > 0 || m.captures(o)) {
		var after State
		if after, o.fault = m.act(state, o.rule, text); o.fault == noFault {
			state = after
		}
	}
	for endsLine && state.queued != (stack{}) {
		waiting := state.queued.Value()
		state.stack, state.queued = p.push(state.stack, waiting.mode, waiting.values), waiting.below
	}
	return m.mode.typeOf(o), p.lexer.at(state, endsLine)
}

func (m *matcher) act(state State, index int, text []byte) (State, fault) {
	p, rule := m.mode.program, m.mode.Rules[index]
	values, written := p.top(state.stack).values, rule.Pattern.Writes
	if written != 0 {
		captured, ok := m.extractors[index]().Extract(text)
		if !ok {
			return state, captureTooLong
		}
		values = values.With(written, captured)
	}
	var embed *grammar.Action
	for i, action := range rule.Actions {
		if action.Verb == syntax.Embed {
			embed = &rule.Actions[i]
		} else {
			state = p.perform(state, action, values)
		}
	}
	top := p.top(state.stack)
	if top.depth+p.top(state.queued).depth > maxStackDepth {
		return state, stackFull
	}
	if written&top.mode.Keeps != 0 {
		top.values = top.values.With(written, values)
		state.stack = p.stack(top)
	}
	if embed != nil {
		state = p.embed(state, embed, values)
	}
	return state, noFault
}

// perform changes the stack or the queue. Popping the last mode leaves main.
func (p *program) perform(state State, action grammar.Action, values pattern.Values) State {
	switch top := p.top(state.stack); action.Verb {
	case syntax.Push:
		state.stack = p.push(state.stack, p.modes[action.Mode.Index], values)
	case syntax.Queue:
		state.queued = p.push(state.queued, p.modes[action.Mode.Index], values)
	case syntax.Switch:
		top.mode, top.values = p.modes[action.Mode.Index], values
		state.stack = p.stack(top)
	case syntax.Pop:
		state.stack = top.below
	case syntax.PopAll:
		state.stack = stack{}
	}
	return state
}

// otherwise returns the state in which to try again when no rule of the mode matches.
// Nothing can be popped at the bottom of the stack, which ends every chain of them.
func (m *mode) otherwise(state State) (next State, ok bool) {
	if m.Else == nil {
		return state, false
	}
	top := m.program.top(state.stack)
	if m.Else.Verb != syntax.Switch && top.depth == 0 {
		return state, false
	}
	return m.program.perform(state, *m.Else, top.values), true
}

func (p *program) embed(outer State, action *grammar.Action, values pattern.Values) State {
	depth := 1
	if outer.embedded() {
		depth += outer.host.Value().depth
	}
	name, lenient := action.Language, p.lenient
	if name == "" {
		name, lenient = values[action.LanguageSlot], true
	}
	if depth > maxEmbeddingDepth {
		return outer
	}
	guest := p.lexer.guest(name, lenient)
	if guest == nil {
		return outer
	}
	outer.midLine = false
	return State{host: unique.Make(embedding{outer, guest, action.UpTo, values.Only(action.UpTo.Reads), depth})}
}
