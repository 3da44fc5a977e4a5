// Package grammar gives a parsed grammar its meaning. It merges what the
// grammar extends, resolves every name, flattens includes into each mode's list
// of rules, and reports every mistake that needs no automaton to find.
package grammar

import (
	"path/filepath"
	regex "regexp/syntax"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A Grammar is a language's rules, ready to become automata.
type Grammar struct {
	Name  string
	Modes []*Mode        // main is first
	Rules []*Rule        // of all modes, each once
	Parts []*Rule        // those in parentheses, which only divide a match
	Files []*syntax.File // this grammar's file, then those that it uses and extends

	Contexts      int                // how many classes of previous token the rules tell apart
	UsesLineStart bool               // some pattern holds ^, or some mode is queued for the next line
	Never         map[[2]string]bool // pairs of kinds that never stand side by side
	Links         []Link
	Pruning       map[syntax.Span]bool                 // the literals after `drop` that leave something out
	Sets          map[string]*pattern.Set              // by key: its classes, and the characters past ASCII in its literals
	Measured      pattern.Slots                        // the captures of which only the width is ever read
	Captures      [pattern.MaxCaptures][]*pattern.Expr // for each slot, the patterns that fill it

	// What mistakes have cost, so that package check does not report it again.
	Doubtful map[string]bool // names that a statement with a mistake holds, or may have meant
	Garbled  bool            // a file is missing, or rules may have landed in the wrong mode
}

// A Link joins the use of a name to its definition.
type Link struct{ Use, Definition syntax.Span }

// A Mode is a list of rules that compete for the next token.
type Mode struct {
	Name     string
	Index    int
	Span     syntax.Span
	Rules    []*Rule // earliest first, with included ones in place
	Else     *Action // what to do when no rule matches
	Includes []*Mode
	Damaged  bool // it has lost a statement to a mistake

	Reads pattern.Slots // the captures that its patterns match
	Keeps pattern.Slots // those, and the ones that it passes on to other modes
}

// A Rule says what text makes a token of some kind.
type Rule struct {
	Index       int // in the grammar's Rules
	Kind, Class string
	Span        syntax.Span
	KindSpan    syntax.Span
	Written     *syntax.Rule
	Pattern     *pattern.Expr

	FollowedBy    *pattern.Expr // nil for none
	NotFollowedBy bool
	Further       []Condition // that must hold too
	Preferred     bool
	Contexts      uint64 // a bit for each context in which the rule applies

	Trivia  bool  // its tokens leave the context as it is
	Context uint8 // else the context after its tokens
	Actions []Action
}

// A Condition is on the text that follows a match.
type Condition struct {
	Pattern *pattern.Expr
	Negated bool
}

// Reads returns the captures that the rule's pattern and conditions match.
func (r *Rule) Reads() pattern.Slots {
	reads := r.Pattern.Reads
	if r.FollowedBy != nil {
		reads |= r.FollowedBy.Reads
	}
	for _, condition := range r.Further {
		reads |= condition.Pattern.Reads
	}
	return reads
}

// An Action changes the lexer state.
type Action struct {
	Verb syntax.Verb
	Span syntax.Span
	Mode *Mode // for Push, Switch and Queue

	Language     string // for Embed; empty if the name is the text in LanguageSlot
	LanguageSlot int
	IsHost       bool          // Language is that of the host line
	UpTo         *pattern.Expr // nil in an else
	Balanced     *pattern.Expr // nil for none

	Char  rune  // for Stand
	Taken *Rule // for Take, and for an Embed in an else that finds no language
}

// Reads returns the captures that an Embed action uses.
func (a *Action) Reads() (reads pattern.Slots) {
	if a.Verb == syntax.Embed && a.Language == "" {
		reads = 1 << a.LanguageSlot
	}
	for _, end := range [...]*pattern.Expr{a.UpTo, a.Balanced} {
		if end != nil {
			reads |= end.Reads
		}
	}
	return reads
}

// A Resolver finds the grammar that a name stands for: in `extends` or `use` in
// the file from, or in `embed` if from is empty.
type Resolver = func(name, from string) (file string, source []byte, ok bool)

// NoResolver knows no grammar.
func NoResolver(_, _ string) (string, []byte, bool) { return "", nil, false }

// DropSyntax frees what only tools need: Files, Links and each rule's Written.
func (g *Grammar) DropSyntax() {
	g.Files, g.Links = nil, nil
	for _, rule := range slices.Concat(g.Rules, g.Parts) {
		rule.Written = nil
	}
}

// Load reads a grammar and all that it extends. resolve may be nil.
//
// Where there are diagnostics, all of them errors, the grammar holds only the
// rules that are free of mistakes: it can be analysed but should not be run.
func Load(file string, source []byte, resolve Resolver) (*Grammar, []syntax.Diagnostic) {
	if resolve == nil {
		resolve = NoResolver
	}
	l := &loader{
		Grammar: &Grammar{Never: map[[2]string]bool{}, Doubtful: map[string]bool{}, Pruning: map[syntax.Span]bool{},
			Sets: map[string]*pattern.Set{}, Measured: ^pattern.Slots(0)},
		resolve: resolve, lookaheads: map[*pattern.Expr]bool{}, unknowns: map[unknownName]bool{}, partKinds: map[string]bool{},
	}
	l.readFiles(file, source)
	if l.Name = l.Files[0].Language.Text; l.Name == "" {
		l.Name = strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	}
	l.declareLets()
	l.declareModes()
	l.resolveRules()
	l.resolveElses()
	l.resolveContexts()
	l.resolveLets()
	l.flattenModes()
	l.checkElseCycles()
	l.traceCaptures()
	l.checkDelimitedSizes()
	l.Garbled = l.Garbled || l.partial || l.size > MaxSize || l.log.Full()
	return l.Grammar, l.log.Sorted()
}

// A loader holds what Load's passes share.
type loader struct {
	*Grammar
	resolve Resolver
	log     syntax.Log
	host    syntax.Word
	partial bool // a file is missing or unreadable, so any name may exist

	lets       map[string]*let
	allLets    []*let
	letDepth   int
	regexes    map[*regex.Regexp]*pattern.Expr
	folded     map[*pattern.Expr]*pattern.Expr
	foldedSets map[string]*pattern.Set
	slots      []*slot

	modes      map[string]*Mode
	blocks     map[*Mode][]*syntax.Mode // the extending grammar's first
	rules      map[*syntax.Rule]*Rule
	kinds      map[string]syntax.Span
	partKinds  map[string]bool
	flattened  map[*Mode]progress
	size       int
	pruneWork  int
	listed     int // names in lists of kinds
	lookaheads map[*pattern.Expr]bool
	unknowns   map[unknownName]bool // those reported
}

type progress int

const (
	waiting progress = iota
	underWay
	finished
)

// Build returns the automaton that finds the mode's tokens, given the captured
// values. Rule i of the automaton is m.Rules[i].
func (g *Grammar) Build(m *Mode, values *pattern.Values) *automaton.Automaton {
	return automaton.New(m.AutomatonRules(), g.Contexts, values)
}

// AutomatonRules describes the mode's rules to package automaton.
func (m *Mode) AutomatonRules() []automaton.Rule {
	rules := make([]automaton.Rule, len(m.Rules))
	for i, rule := range m.Rules {
		rules[i] = automaton.Rule{Pattern: rule.Pattern, Conditional: rule.FollowedBy != nil, Contexts: rule.Contexts, Preferred: rule.Preferred}
	}
	return rules
}
