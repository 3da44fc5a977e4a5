package lsp

import (
	"fmt"
	"slices"
	"sync/atomic"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/check"
	"github.com/lexls/lexls/lexer"
)

// An analysis is what check makes of one version of a grammar. One goroutine
// makes them all, so fast typing in a costly grammar piles up no work.
type analysis struct {
	doc     *document
	text    *incremental.Snapshot
	resolve lexer.Resolver
	waiting atomic.Int32 // requests that need it

	done   chan struct{}
	report *check.Report // once done; nil if err is not
	err    error
}

// A checker analyses the grammars that are being written.
type checker struct {
	peer    *peer
	session *session
	library *library
	check   func(file string, source []byte, resolve lexer.Resolver) *check.Report

	wake      signal
	unchecked []*analysis // oldest first
}

// analyse returns the analysis of a grammar as it is now, which may not be done.
func (c *checker) analyse(doc *document) *analysis {
	if doc.analysis == nil {
		doc.analysis = &analysis{
			doc:     doc,
			text:    doc.text.Snapshot(),
			resolve: c.library.catalog(doc.dir).Resolve,
			done:    make(chan struct{}),
		}
		c.unchecked = append(c.unchecked, doc.analysis)
		c.wake.raise()
	}
	return doc.analysis
}

func (c *checker) forget(doc *document) {
	doc.analysis = nil
	c.withdrawUnwanted()
}

// withdrawUnwanted keeps an outdated analysis that a request waits for: it is for
// the client to say that an answer is of no more use, by cancelling.
func (c *checker) withdrawUnwanted() {
	c.unchecked = slices.DeleteFunc(c.unchecked, func(a *analysis) bool { return !a.isCurrent() && a.waiting.Load() == 0 })
}

// isCurrent reports whether a is of an open document as it is now.
func (a *analysis) isCurrent() bool { return a.doc.isOpen && a.doc.analysis == a }

func (c *checker) checkPending() {
	for a := c.nextUnchecked(); a != nil; a = c.nextUnchecked() {
		a.err = c.peer.survive(func() { a.report = c.check(a.doc.path, grammarSource(a.text), a.resolve) })
		close(a.done)
		c.session.locked(func() {
			if c.session.phase == running && a.isCurrent() && a.err == nil {
				c.peer.publish(a.doc, c.mistakes(a))
			}
		})
	}
}

// grammarSource stops one byte over the limit, which is enough to be refused.
func grammarSource(text *incremental.Snapshot) []byte {
	return text.AppendText(nil, 0, syntax.MaxSourceBytes+1)
}

func (c *checker) nextUnchecked() (a *analysis) {
	c.session.locked(func() {
		if c.withdrawUnwanted(); len(c.unchecked) > 0 && c.peer.ctx.Err() == nil {
			a = c.unchecked[0]
			c.unchecked = slices.Delete(c.unchecked, 0, 1)
		}
	})
	return a
}

var severities = map[syntax.Severity]protocol.DiagnosticSeverity{
	syntax.Error:   protocol.DiagnosticSeverityError,
	syntax.Warning: protocol.DiagnosticSeverityWarning,
	syntax.Hint:    protocol.DiagnosticSeverityHint,
}

// mistakes puts an error in a grammar that this one extends on the extends line,
// and leaves that grammar's lesser remarks to its own file.
func (c *checker) mistakes(a *analysis) (diagnostics []protocol.Diagnostic) {
	var extends *syntax.Span
	for _, d := range a.report.Diagnostics {
		at, message := d.Span, d.Message
		if d.Remedy != "" {
			message += "\n" + d.Remedy
		}
		if !a.holds(at) {
			if d.Severity != syntax.Error {
				continue
			}
			if extends == nil {
				tree, _ := syntax.Parse(a.doc.path, grammarSource(a.text))
				extends = &tree.Extends.Span
			}
			line, column := at.Position()
			at, message = *extends, fmt.Sprintf("%s:%d:%d: %s", at.Source.File, line, column, message)
		}
		diagnostics = append(diagnostics, newDiagnostic(c.session.rangeOf(a.text, at.Start, at.End), severities[d.Severity], message))
	}
	return diagnostics[:min(len(diagnostics), c.session.settings.maxDiagnostics)]
}

func (a *analysis) holds(span syntax.Span) bool { return span.Source.File == a.doc.path }
