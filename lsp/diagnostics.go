package lsp

import (
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

// tokensPerDiagnostic bounds the invalid tokens that are looked at, as a multiple
// of maxDiagnostics. A binary file can be one run of millions.
const tokensPerDiagnostic = 32

// diagnostics finishes each document's scan in the background, and reports what is wrong in it.
type diagnostics struct {
	peer    *peer
	session *session
	scans   *scans
	checker *checker
}

// begin starts on a new text at once.
func (d *diagnostics) begin(doc *document) { d.after(0, doc) }

// afresh keeps off the path from a key to its colours. It also has a grammar checked again.
func (d *diagnostics) afresh(doc *document) {
	d.checker.forget(doc)
	d.after(d.peer.pace.diagnose, doc)
}

func (d *diagnostics) after(delay time.Duration, doc *document) {
	if doc.stale = true; !doc.followed {
		doc.followed = true
		go d.follow(doc, delay)
	}
}

// withdraw takes back all that was said of a document that has been closed.
func (d *diagnostics) withdraw(doc *document) {
	if d.checker.forget(doc); doc.diagnosed {
		d.peer.publish(doc, nil)
	}
}

// follow runs until a document's diagnostics are those of its text.
func (d *diagnostics) follow(doc *document, delay time.Duration) {
	for again := true; again && d.peer.sleep(delay); {
		var err error
		d.peer.survive(func() { err = d.diagnose(doc) })
		if delay = d.peer.pace.diagnose; err == errOutdated {
			delay = d.peer.pace.resume
		}
		d.session.locked(func() { again, doc.followed = doc.stale, doc.stale })
	}
}

func (d *diagnostics) diagnose(doc *document) error {
	var (
		due    version
		wanted settings
	)
	d.session.locked(func() {
		switch doc.stale = false; {
		case d.session.phase != running || !doc.isOpen:
		case doc.isGrammar():
			d.checker.analyse(doc)
		case doc.isPlain():
			d.report(doc, nil)
		default:
			due, wanted = doc.text, d.session.settings
			wanted.diagnostics = wanted.diagnostics && !doc.guessed
		}
	})
	if due.Draft == nil {
		return nil
	}
	text, err := d.scans.finish(d.peer.ctx, due)
	if err != nil {
		return err
	}
	found := d.invalidTokens(text, wanted)
	d.session.locked(func() {
		if d.session.phase == running && doc.isOpen && !doc.stale {
			d.report(doc, found)
		}
	})
	return nil
}

func (d *diagnostics) report(doc *document, found []protocol.Diagnostic) {
	if len(found) > 0 || doc.diagnosed {
		d.peer.publish(doc, found)
	}
}

func (p *peer) publish(doc *document, diagnostics []protocol.Diagnostic) {
	if !wantsDiagnostics(doc.uri) {
		return
	}
	doc.diagnosed = len(diagnostics) > 0
	p.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{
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

func (d *diagnostics) invalidTokens(text *incremental.Snapshot, settings settings) []protocol.Diagnostic {
	if !settings.diagnostics {
		return nil
	}
	var runs []lexer.Token
	for n := range settings.maxDiagnostics * tokensPerDiagnostic {
		tok, _, ok := text.Find(incremental.ByInvalid, n)
		if last := len(runs) - 1; ok && last >= 0 && runs[last].End == tok.Start && runs[last].Problem == tok.Problem {
			runs[last].End = tok.End
		} else if ok && len(runs) < settings.maxDiagnostics {
			runs = append(runs, tok)
		} else {
			break
		}
	}
	diagnostics := make([]protocol.Diagnostic, len(runs))
	for i, run := range runs {
		diagnostics[i] = newDiagnostic(d.session.rangeOf(text, run.Start, run.End), protocol.DiagnosticSeverityError, run.Problem)
	}
	return diagnostics
}
