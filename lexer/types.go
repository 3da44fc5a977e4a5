package lexer

import (
	"fmt"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// An outcome says how the search for a token ended.
type outcome struct {
	rule  int // in the mode's list
	fault fault
}

type fault uint8

const (
	noFault    fault = iota
	noMatch          // so there is no rule
	unfinished       // stuck after the rule's cut
	stackFull
	captureTooLong
)

var unmatched = outcome{fault: noMatch}

func (m *mode) typeOf(o outcome) *Type {
	return m.types.get(o, func() *Type {
		t := &Type{Kind: "error", Mode: m.Name, Language: m.program.Name, Multiline: true, mode: m}
		if o.fault != noMatch {
			rule := m.Rules[o.rule]
			t.Kind, t.Class, t.RuleFile = rule.Kind, rule.Class, rule.Span.Source.File
			t.RuleLine, _ = rule.Span.Position()
			// After a cut, other rules may have carried the search further than this one could.
			t.Multiline = rule.Pattern.Multiline || o.fault == unfinished
		}
		if o.fault != noFault && !m.program.lenient {
			t.Invalid, t.Problem = true, o.fault.describe(t.Kind)
		}
		m.program.lexer.register(t)
		return t
	})
}

func (f fault) describe(kind string) string {
	switch f {
	case unfinished:
		return "unfinished " + kind
	case stackFull:
		return fmt.Sprintf("this %s nests deeper than the limit of %d modes", kind, maxStackDepth)
	case captureTooLong:
		return fmt.Sprintf("the delimiter of this %s is longer than the limit of %d bytes", kind, pattern.MaxCaptureBytes)
	}
	return "unexpected character"
}

// A TypeID stands for a Type of one Lexer. IDs are small numbers, counted from 0
// in the order in which that Lexer first met the types.
type TypeID uint32

// Type returns the type that has this ID.
func (lx *Lexer) Type(id TypeID) *Type { return (*lx.types.Load())[id] }

func (lx *Lexer) register(t *Type) {
	lx.lock.Lock()
	defer lx.lock.Unlock()
	types := *lx.types.Load()
	t.id = TypeID(len(types))
	lx.types.Store(new(append(types, t)))
}
