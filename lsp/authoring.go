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

func (doc *document) isGrammar() bool {
	return doc.languageID == "lexls" || hasGrammarExtension(doc.path)
}

// analyse returns the analysis of a grammar as it is now, which may not be done.
func (s *server) analyse(doc *document) *analysis {
	if doc.analysis == nil {
		doc.analysis = &analysis{
			doc:     doc,
			text:    doc.text.Snapshot(),
			resolve: s.library.catalog(doc.dir).Resolve,
			done:    make(chan struct{}),
		}
		s.unchecked = append(s.unchecked, doc.analysis)
		s.wakeChecker.raise()
	}
	return doc.analysis
}

func (s *server) forgetAnalysis(doc *document) {
	doc.analysis = nil
	s.withdrawUnwanted()
}

// withdrawUnwanted keeps an outdated analysis that a request waits for: it is for
// the client to say that an answer is of no more use, by cancelling.
func (s *server) withdrawUnwanted() {
	s.unchecked = slices.DeleteFunc(s.unchecked, func(a *analysis) bool { return !s.isCurrent(a) && a.waiting.Load() == 0 })
}

// isCurrent reports whether a is of an open document as it is now.
func (s *server) isCurrent(a *analysis) bool {
	return s.documents[a.doc.uri] == a.doc && a.doc.analysis == a
}

func (s *server) checkPending() {
	for a := s.nextUnchecked(); a != nil; a = s.nextUnchecked() {
		a.err = s.survive(func() { a.report = s.check(a.doc.path, grammarSource(a.text), a.resolve) })
		close(a.done)
		s.locked(func() {
			if s.phase == running && s.isCurrent(a) && a.err == nil {
				s.publish(a.doc, s.mistakes(a))
			}
		})
	}
}

// grammarSource stops one byte over the limit, which is enough to be refused.
func grammarSource(text *incremental.Snapshot) []byte {
	return text.AppendText(nil, 0, syntax.MaxSourceBytes+1)
}

func (s *server) nextUnchecked() (a *analysis) {
	s.locked(func() {
		if s.withdrawUnwanted(); len(s.unchecked) > 0 && s.ctx.Err() == nil {
			a = s.unchecked[0]
			s.unchecked = slices.Delete(s.unchecked, 0, 1)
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
func (s *server) mistakes(a *analysis) (diagnostics []protocol.Diagnostic) {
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
		diagnostics = append(diagnostics, newDiagnostic(s.rangeOf(a.text, at.Start, at.End), severities[d.Severity], message))
	}
	return diagnostics[:min(len(diagnostics), s.settings.maxDiagnostics)]
}

func (a *analysis) holds(span syntax.Span) bool { return span.Source.File == a.doc.path }
