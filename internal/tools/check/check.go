// Package check finds what is wrong with a grammar and analyses its automata.
// Package grammar reports the errors; this one adds the warnings, the suggested
// cuts and each mode's figures, and answers an editor's questions.
package check

import (
	"fmt"
	"slices"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// A Report is all that is known of a grammar. It is safe for concurrent use.
type Report struct {
	Diagnostics []syntax.Diagnostic // by file and position
	Modes       []Mode              // with errors, of the rules that have none
	Cuts        []Cut               // the edits that the hints describe

	grammar    *grammar.Grammar
	conditions map[*pattern.Expr]*graph
	unfinished bool
}

// A Mode holds the figures of a mode's minimal DFA.
type Mode struct {
	Name      string
	Status    Status
	States    int
	Tabulated int  // the size of Reps' Tab
	Lookahead *int // Yang's figure in characters; nil if it is unbounded or unknown
	Example   *Example
	Sampled   bool // the mode matches captured text, and the figures are for a sample of it
	Inherited bool // the checked file neither defines the mode nor adds to it

	rules []*grammar.Rule
	dfa   *graph // nil if the mode's own DFA was not built
}

// A Status says whether a mode's figures are known.
type Status string

// The statuses, as `lexls check --format json` prints them.
const (
	Analysed Status = "analysed"
	Lazy     Status = "lazy"    // the mode or one of its conditions is past the DFA budget
	Skipped  Status = "skipped" // the check ran out of its own budget
)

// Grammar checks a grammar file. resolve may be nil.
func Grammar(file string, source []byte, resolve lexer.Resolver) *Report {
	g, errors := grammar.Load(file, source, resolve)
	c := &checker{
		Report:  &Report{grammar: g, conditions: map[*pattern.Expr]*graph{}},
		resolve: resolve, samples: g.SampleValues(), budget: maxWork, hasErrors: len(errors) > 0,
		finders: map[finderKey]*backupFinder{}, captures: namesOfCaptures(g), faulty: map[syntax.Span]bool{},
	}
	for _, d := range errors {
		c.log.Add(c.captures.withCaptureRemedy(d))
		c.faulty[d.Span] = true
	}
	for _, mode := range g.Modes {
		c.Modes = append(c.Modes, c.analyse(mode))
	}
	if !g.Garbled {
		c.entered = enteredModes(g)
		c.checkLets()
		c.checkModes()
		c.checkIdleStatements()
		c.checkCaptures()
		c.checkModifiers()
		c.checkShadows()
		c.checkOutruns()
		c.checkQueues()
		c.checkDelimiters()
	}
	if c.unfinished = c.exhausted(); c.unfinished {
		c.remarkf(syntax.Hint, g.Modes[0].Span, "the grammar is too costly to check in full").
			Remedy = "all errors are reported, but some figures and warnings are left out"
	}
	if !c.hasErrors { // a rule that is missing could make a cut unsafe
		c.budget = min(c.budget, maxCutWork)
		c.suggestCuts()
	}
	c.Diagnostics = c.log.Sorted()
	return c.Report
}

// HasErrors reports whether the grammar cannot be compiled.
func (r *Report) HasErrors() bool {
	return slices.ContainsFunc(r.Diagnostics, func(d syntax.Diagnostic) bool { return d.Severity == syntax.Error })
}

// A checker holds what the passes share.
type checker struct {
	*Report
	resolve   lexer.Resolver
	samples   *pattern.Values
	captures  captureNames
	hasErrors bool
	faulty    map[syntax.Span]bool // the places of the errors
	entered   map[*grammar.Mode]bool

	finders map[finderKey]*backupFinder

	log syntax.Log
	budget
}

// owns reports whether a span is in the checked file, and not in one that it extends.
func (c *checker) owns(span syntax.Span) bool { return span.Source == c.grammar.Files[0].Source }

// isLibrary reports whether other grammars may use all that the checked file defines.
func (c *checker) isLibrary() bool { return c.grammar.Files[0].Library }

func (c *checker) remarkf(severity syntax.Severity, at syntax.Span, format string, args ...any) *syntax.Diagnostic {
	return c.log.Add(syntax.Diagnostic{Span: at, Severity: severity, Message: fmt.Sprintf(format, args...)})
}

// maxWork bounds a whole check, in NFA nodes and transitions visited: about a
// second, and many times what the largest built-in grammar needs.
const maxWork = 60_000_000

// maxCutWork is the part of it that suggestions may take. They are optional, and an editor checks at each pause.
const maxCutWork = maxWork / 4

// A budget is the work that is left. A search that runs out reports nothing.
type budget int

// spend reports whether there was that much left.
func (b *budget) spend(work int) bool {
	*b -= budget(min(work, maxWork+1))
	*b = max(*b, -1)
	return *b >= 0
}

func (b *budget) exhausted() bool { return *b < 0 }

const (
	searchStepWork = 4 // a step of a search that keeps a set of visited states
	nodeWork       = 8

	// A report keeps its DFAs, so these are set by memory: some three bytes to a unit.
	stateWork      = 120
	transitionWork = 3
)

// build returns the minimal DFA, or nil if it is past its own budget or the check's.
func (c *checker) build(rules []automaton.Rule, contexts int) *graph {
	size := 0
	for _, rule := range rules {
		size += rule.Pattern.Size
	}
	if !c.spend(nodeWork*size + contexts*len(rules)) {
		return nil
	}
	a := automaton.New(rules, contexts, c.samples)
	if c.spend(a.Work()); a.TooLarge() {
		return nil
	}
	c.spend(len(a.States) * (stateWork + transitionWork*a.Alphabet.Size()))
	return newGraph(a, contexts)
}

// condition returns the DFA that looks for e, or nil as build does.
func (c *checker) condition(e *pattern.Expr) *graph {
	dfa, known := c.conditions[e]
	if !known {
		dfa = c.build(automaton.Condition(e), 1)
		c.conditions[e] = dfa
	}
	return dfa
}
