package lexer

import (
	"fmt"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/state"
)

// A Type is what the tokens of one rule in one mode have in common. It is
// shared, and must not be changed.
type Type struct {
	Kind     string // the rule's name, or "error" where no rule matches
	Class    string // an LSP token type and any ".modifier"s; empty if not highlighted
	Mode     string
	Language string // differs from the Lexer's name in embedded text

	Invalid bool
	Problem string // why the token is invalid

	Multiline bool // false if the token can hold neither \n nor \r

	RuleFile string // where the rule stands in its grammar; empty if no rule matched
	RuleLine int

	id TypeID
}

// A TypeID stands for a Type of one Lexer. IDs are small numbers, counted from 0
// in the order in which that Lexer first met the types.
type TypeID uint32

// Type returns the type that has this ID.
func (lx *Lexer) Type(id TypeID) *Type { return (*lx.types.Load())[id] }

// addType is called for one type at a time.
func (lx *Lexer) addType(of *state.Type) {
	t := &Type{Kind: "error", Mode: of.Mode.Name, Language: of.Mode.Program.Name, Multiline: true, id: TypeID(of.ID)}
	if rule := of.Rule; rule != nil {
		t.Kind, t.Class, t.RuleFile = rule.Kind, rule.Class, rule.Span.Source.File
		t.RuleLine, _ = rule.Span.Position()
		// After a cut, other rules may have carried the search further than this one could.
		t.Multiline = rule.Pattern.Multiline || of.Fault == state.Unfinished
	}
	if of.Fault != state.NoFault && !of.Mode.Program.Lenient {
		t.Invalid, t.Problem = true, problem(of.Fault, t.Kind)
	}
	lx.types.Store(new(append(*lx.types.Load(), t)))
}

func problem(fault state.Fault, kind string) string {
	switch fault {
	case state.Unfinished:
		return "unfinished " + kind
	case state.StackFull:
		return fmt.Sprintf("this %s nests deeper than the limit of %d modes", kind, state.MaxDepth)
	case state.CaptureTooLong:
		return fmt.Sprintf("the delimiter of this %s is longer than the limit of %d bytes", kind, pattern.MaxCaptureBytes)
	}
	return "unexpected character"
}
