// Package lexer compiles a grammar and cuts text into tokens with it.
//
// The longest match wins, then the earliest rule. Tokens tile the text exactly,
// whatever bytes it holds, and scanning takes linear time.
//
// [Lexer.Tokens] is the simplest way in. [Lexer.AppendSpans] is the fastest,
// [Lexer.Stream] reads from an io.Reader, and [Lexer.Records] and [Lexer.Rescan]
// serve documents that are edited, such as those of package incremental.
package lexer

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan"
	"github.com/lexls/lexls/internal/scan/state"
)

// A Lexer is a compiled grammar. It is safe to share between goroutines, and
// nothing that is done with it changes the tokens that it gives.
type Lexer struct {
	engine *scan.Engine
	types  atomic.Pointer[[]*Type] // by ID; they are made as scans meet them

	lock sync.Mutex
	idle []*scanner
}

type config struct {
	resolve Resolver
	tuning  scan.Tuning
}

// A Resolver finds another grammar's source by its language's name. from is the
// file whose `extends` names it, or empty for an `embed`.
//
// Embedded grammars are resolved while scanning, so a Resolver must be cheap,
// safe for concurrent use, and always give the same answer.
type Resolver func(name, from string) (file string, source []byte, ok bool)

// An Option changes how Compile works.
type Option func(*config)

// WithResolver lets a grammar extend and embed others.
func WithResolver(resolve Resolver) Option {
	return func(c *config) { c.resolve = resolve }
}

// Compile compiles a grammar. file names it in messages and is not opened.
// The error, if any, is a [*GrammarError].
func Compile(file string, source []byte, options ...Option) (*Lexer, error) {
	var c config
	for _, option := range options {
		if option != nil {
			option(&c)
		}
	}
	g, diagnostics := state.Compile(file, source, c.resolve)
	if len(diagnostics) > 0 {
		return nil, newGrammarError(diagnostics)
	}
	lx := new(Lexer)
	lx.types.Store(new([]*Type))
	lx.engine = scan.NewEngine(g, c.resolve, lx.addType)
	lx.engine.Tuning = c.tuning
	return lx, nil
}

// Name returns the name of the grammar's language.
func (lx *Lexer) Name() string { return lx.engine.Programs.Root.Name }

// Classes returns, sorted, the classes that the grammar's rules use. Those of
// embedded grammars are not among them.
func (lx *Lexer) Classes() []string {
	var classes []string
	root := lx.engine.Programs.Root
	for _, rule := range slices.Concat(root.Rules, root.Parts) {
		if rule.Class != "" {
			classes = append(classes, rule.Class)
		}
	}
	slices.Sort(classes)
	return slices.Compact(classes)
}

// A GrammarError lists what is wrong with a grammar.
type GrammarError struct {
	Mistakes []Mistake
}

// A Mistake is one error in a grammar.
type Mistake struct {
	File         string
	Line, Column int    // from 1; the column counts characters
	Message      string // the cause
	Remedy       string // what to do about it
}

func newGrammarError(diagnostics []syntax.Diagnostic) *GrammarError {
	err := new(GrammarError)
	for _, d := range diagnostics {
		line, column := d.Span.Position()
		err.Mistakes = append(err.Mistakes, Mistake{d.Span.Source.File, line, column, d.Message, d.Remedy})
	}
	return err
}

// Error gives a line for each mistake, in the form "file:line:column: cause".
func (e *GrammarError) Error() string {
	lines := make([]string, len(e.Mistakes))
	for i, m := range e.Mistakes {
		lines[i] = syntax.Printable(fmt.Sprintf("%s:%d:%d: %s", m.File, m.Line, m.Column, m.Message))
	}
	return strings.Join(lines, "\n")
}
