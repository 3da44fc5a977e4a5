package lexer

import (
	"strings"
	"sync"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
)

// A program is one grammar as a Lexer runs it: its own, or one that it embeds.
type program struct {
	*grammar.Grammar
	lexer *Lexer
	modes []*mode

	// lenient says that no token is invalid. Text that a document merely quotes,
	// as Markdown does in a fence, is often a fragment and is no error of the document.
	lenient bool
}

// A mode builds its automaton and its types when scanning first needs them.
type mode struct {
	*grammar.Mode
	program *program
	types   cache[outcome, *Type]

	// For a mode that matches no captured text: with the minimal DFA, and with a lazy one.
	whole, lazy func() *matcher
}

func newProgram(lx *Lexer, g *grammar.Grammar, lenient bool) *program {
	p := &program{Grammar: g, lexer: lx, lenient: lenient}
	for _, written := range g.Modes {
		m := &mode{Mode: written, program: p}
		m.whole = sync.OnceValue(func() *matcher { return newMatcher(m, pattern.Values{}, false) })
		m.lazy = sync.OnceValue(func() *matcher { return newMatcher(m, pattern.Values{}, true) })
		p.modes = append(p.modes, m)
	}
	return p
}

type guestKey struct {
	file    string
	root    bool
	lenient bool
}

// guest returns the program for an embedded language, or nil if that is unknown or broken.
func (lx *Lexer) guest(name string, lenient bool) *program {
	if strings.EqualFold(name, lx.root.Name) {
		return lx.guests.get(guestKey{root: true, lenient: lenient}, func() *program { return newProgram(lx, lx.root.Grammar, lenient) })
	}
	if lx.resolve == nil || name == "" {
		return nil
	}
	file, source, ok := lx.resolve(name, "")
	if !ok {
		return nil
	}
	return lx.guests.get(guestKey{file: file, lenient: lenient}, func() *program {
		g, mistakes := grammar.Load(file, source, lx.resolve)
		if len(mistakes) > 0 {
			return nil
		}
		return newProgram(lx, g, lenient)
	})
}

// A matcher holds a mode's automata, for one set of captured delimiters.
type matcher struct {
	mode   *mode
	tokens *automaton.Automaton

	// By rule, and nil for a rule that needs none.
	conditions []func() *automaton.Automaton
	extractors []func() *pattern.Extractor
}

func (m *mode) matcher(values pattern.Values, lazy bool) *matcher {
	switch {
	case m.Reads != 0: // lazy, since this delimiter may never come again
		values = values.Only(m.Reads)
		return m.program.lexer.matchers.get(withValues[*mode]{m, values}, func() *matcher { return newMatcher(m, values, true) })
	case lazy:
		return m.lazy()
	}
	return m.whole()
}

func newMatcher(m *mode, values pattern.Values, lazy bool) *matcher {
	lx, build := m.program.lexer, automaton.New
	if lazy {
		build = automaton.NewLazy
	}
	built := &matcher{
		mode:       m,
		tokens:     build(m.AutomatonRules(), m.program.Contexts, &values),
		conditions: make([]func() *automaton.Automaton, len(m.Rules)),
		extractors: make([]func() *pattern.Extractor, len(m.Rules)),
	}
	for i, rule := range m.Rules {
		if rule.FollowedBy != nil {
			built.conditions[i] = sync.OnceValue(func() *automaton.Automaton { return lx.condition(rule.FollowedBy, values) })
		}
		if rule.Pattern.Writes != 0 {
			built.extractors[i] = sync.OnceValue(func() *pattern.Extractor { return pattern.NewExtractor(rule.Pattern, &values) })
		}
	}
	return built
}

// condition returns the automaton that looks for e. It is lazy: few of its states are ever needed.
func (lx *Lexer) condition(e *pattern.Expr, values pattern.Values) *automaton.Automaton {
	values = values.Only(e.Reads)
	return lx.conditions.get(withValues[*pattern.Expr]{e, values}, func() *automaton.Automaton {
		return automaton.NewLazy(automaton.Condition(e), 1, &values)
	})
}
