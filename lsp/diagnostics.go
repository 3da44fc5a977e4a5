package lsp

import (
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

// tokensPerDiagnostic bounds the invalid tokens that are looked at, as a multiple
// of maxDiagnostics. A binary file can be one run of millions.
const tokensPerDiagnostic = 32

// diagnoseSoon keeps diagnostics off the path from a key to its colours.
func (s *server) diagnoseSoon(doc *document) {
	if !doc.stale {
		doc.stale = true
		s.stale = append(s.stale, doc)
		s.wakeDiagnostics.raise()
	}
}

// diagnoseAfresh also has a grammar checked again.
func (s *server) diagnoseAfresh(doc *document) {
	s.forgetAnalysis(doc)
	s.diagnoseSoon(doc)
}

func (s *server) publishStale() {
	s.mu.Lock()
	defer s.mu.Unlock()
	stale := s.stale
	s.stale = nil
	for _, doc := range stale {
		doc.stale = false
	}
	for _, doc := range stale {
		switch {
		case s.phase != running || s.documents[doc.uri] != doc:
		case doc.isGrammar():
			s.analyse(doc)
		default:
			if found := s.invalidTokens(doc); len(found) > 0 || doc.diagnosed {
				s.publish(doc, found)
			}
		}
	}
}

func (s *server) publish(doc *document, diagnostics []protocol.Diagnostic) {
	doc.diagnosed = len(diagnostics) > 0
	s.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{
		URI:         uri.URI(doc.uri),
		Version:     protocol.NewOptional(doc.version),
		Diagnostics: append([]protocol.Diagnostic{}, diagnostics...),
	})
}

func newDiagnostic(at protocol.Range, severity protocol.DiagnosticSeverity, message string) protocol.Diagnostic {
	return protocol.Diagnostic{
		Range:    at,
		Severity: severity,
		Source:   protocol.NewOptional("lexls"),
		Message:  protocol.String(printable.Text(message)),
	}
}

func (s *server) invalidTokens(doc *document) []protocol.Diagnostic {
	if doc.plain || !s.settings.diagnostics {
		return nil
	}
	var runs []lexer.Token
	for n := range s.settings.maxDiagnostics * tokensPerDiagnostic {
		tok, _, ok := doc.text.Find(incremental.ByInvalid, n)
		if last := len(runs) - 1; ok && last >= 0 && runs[last].End == tok.Start && runs[last].Problem == tok.Problem {
			runs[last].End = tok.End
		} else if ok && len(runs) < s.settings.maxDiagnostics {
			runs = append(runs, tok)
		} else {
			break
		}
	}
	diagnostics := make([]protocol.Diagnostic, len(runs))
	for i, run := range runs {
		diagnostics[i] = newDiagnostic(s.rangeOf(doc.text, run.Start, run.End), protocol.DiagnosticSeverityError, run.Problem)
	}
	return diagnostics
}
