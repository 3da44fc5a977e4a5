package flex

import (
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// maxWords bounds the C that is read for a file, with macros and functions written out.
const maxWords = 16 * syntax.MaxSourceBytes

// An effect is one thing that an action does to the scanner.
type effect struct {
	verb     string
	argument string // as it is written, unless its value is a number
	value    value
}

// verbs maps the names of flex that change which tokens come to the verb of their effect.
var verbs = map[string]string{
	"BEGIN": "switch", "yybegin": "switch", "yy_push_state": "push", "yy_pop_state": "pop",
	"yyless": "yyless", "unput": "unput", "yyunput": "unput", "input": "input", "yyinput": "input",
	"REJECT": "REJECT", "yyreject": "REJECT", "yymore": "yymore", "yy_set_bol": "yy_set_bol",
}

// fatalCalls end the scan, so what else their path does is of no account.
var fatalCalls = []string{"yyterminate", "YY_FATAL_ERROR", "exit", "abort", "longjmp", "throw"}

// A behaviour is what reading an action found.
type behaviour struct {
	paths    [][]effect // distinct, and at least one
	after    facts      // what holds at the end of each
	asked    []string   // the names whose values it wanted and lacked
	returned []word     // the expression of the last return
}

// settled reports whether the action always does the same, to start conditions that are known.
func (b behaviour) settled() bool {
	return len(b.paths) == 1 && !slices.ContainsFunc(b.paths[0], func(f effect) bool {
		_, ok := f.value.number()
		return !ok && (f.verb == "switch" || f.verb == "push")
	})
}

// An analyst reads actions. It follows every branch that the facts leave open, and runs nothing.
type analyst struct {
	file      *file
	routines  routines
	users     users
	followed  map[string]bool // the routines that have an effect, or return for an action
	endTokens []string        // the names of the token that tells the parser to stop
	touchers  map[string]map[string]bool
	reached   map[string]bool
	work      int

	// Of the action that is being read.
	line     int
	depth    int
	loops    int // around the statement; in one, only constants have values
	given    facts
	declared []string // the variables of the open blocks and functions
	active   map[string]bool
	asked    map[string]bool
	returned []word
}

func newAnalyst(f *file) *analyst {
	a := &analyst{file: f, routines: routines{}, touchers: map[string]map[string]bool{}, reached: map[string]bool{}, active: map[string]bool{}}
	for _, code := range slices.Concat(f.code, f.prologue) {
		a.routines.collect(code)
	}
	for name := range verbs {
		// Older flex lacks these two, so they may be the file's own.
		if name != "yybegin" && name != "yyreject" {
			delete(a.routines, name)
		}
	}
	a.users = a.routines.users()
	a.followed, _ = a.users.reaching(slices.Concat(slices.Collect(maps.Keys(verbs)), fatalCalls, []string{"return"})...)
	for _, r := range f.rules {
		// Elsewhere END may be a keyword.
		if r.head == nil {
			if name := tokenName(a.action(r.action, nil).returned); name == "END" || name == "EOF" || name == "END_OF_FILE" {
				a.endTokens = append(a.endTokens, name)
			}
		}
	}
	return a
}

// wrapped returns the words of a rule's action, with the macros that flex puts around it.
func wrapped(code snippet) []word {
	words, _ := split(code)
	return slices.Concat([]word{{"YY_USER_ACTION", code.line}, {";", code.line}}, words, []word{{";", code.line}, {"YY_BREAK", code.line}})
}

func (a *analyst) action(code snippet, given facts) behaviour {
	a.line = code.line
	a.spend(len(code.text) / 16)
	return a.read(wrapped(code), code.line, given)
}

func (a *analyst) read(words []word, line int, given facts) (b behaviour) {
	a.line, a.given, a.returned, a.asked = line, given, nil, map[string]bool{}
	paths := a.body(words, []path{{facts: given}}, false)
	if slices.ContainsFunc(paths, func(p path) bool { return p.status != lastToken }) {
		paths = slices.DeleteFunc(paths, func(p path) bool { return p.status == lastToken })
	}
	for i, p := range paths {
		if !slices.ContainsFunc(b.paths, func(other []effect) bool { return slices.Equal(other, p.effects) }) {
			b.paths = append(b.paths, p.effects)
		}
		if i == 0 {
			b.after = p.facts
		}
		b.after = b.after.meet(p.facts)
	}
	if b.paths == nil {
		b.paths, b.after = [][]effect{nil}, given
	}
	b.returned, b.asked = a.returned, slices.Sorted(maps.Keys(a.asked))
	return b
}

// touches reports whether a word is a routine that may read or change the variable.
func (a *analyst) touches(routine, variable string) bool {
	if a.routines[routine] == nil {
		return false
	}
	if a.touchers[variable] == nil {
		found, steps := a.users.reaching(lastField(variable))
		a.touchers[variable] = found
		a.spend(steps)
	}
	return a.touchers[variable][routine]
}

// uses reports whether some C may read or change the variable.
func (a *analyst) uses(code snippet, variable string) bool {
	a.spend(len(code.text) / 4)
	return slices.ContainsFunc(wrapped(code), func(w word) bool { return w.text == variable || a.touches(w.text, variable) })
}

func (a *analyst) spend(words int) {
	if a.work += words + 1; a.work > maxWords {
		a.file.failf(a.line, "with macros and functions written out, the actions are longer than the limit of %d words", maxWords)
	}
}

// tired says that no more work should go into avoiding a warning.
func (a *analyst) tired() bool { return a.work > maxWords/2 }

// nest counts a level until the function that it returns is called.
func (a *analyst) nest() func() {
	if a.depth++; a.depth > syntax.MaxNesting {
		a.file.failf(a.line, "the action is nested deeper than the limit of %d", syntax.MaxNesting)
	}
	return func() { a.depth-- }
}
