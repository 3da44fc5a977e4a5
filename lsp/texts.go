package lsp

import (
	"bytes"
	"cmp"
	"fmt"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/transport"
)

// texts keeps the documents' texts equal to the client's. The dispatcher gives it
// one message of a document at a time, so it can work on a text outside the lock.
type texts struct {
	peer        *peer
	session     *session
	documents   *documents
	limits      *limits
	reloader    *reloader
	scans       *scans
	diagnostics *diagnostics
	memory      *memory
}

type documentItem struct {
	URI        string         `json:"uri"`
	LanguageID string         `json:"languageId"`
	Version    int32          `json:"version"`
	Text       transport.Text `json:"text"`
}

type openParams struct {
	TextDocument documentItem `json:"textDocument"`
}

func (t *texts) didOpen(data []byte) error {
	var params openParams
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	item := params.TextDocument
	if item.URI == "" || !item.Text.Given() {
		return invalidParams("textDocument needs a uri and a text")
	}
	text := t.session.countable(item.Text.Unquote(data))
	if err := t.checkSize(len(text)); err != nil {
		t.session.locked(func() {
			t.forget(item.URI)
			t.documents.tooLarge[item.URI] = true
		})
		path, _ := uriPath(item.URI, onWindows)
		t.peer.show(protocol.MessageTypeWarning, fmt.Sprintf("%s is not highlighted: %v", path, err))
		return err
	}
	draft, err := incremental.Open(plainLexer(), text)
	if err == nil {
		t.open(item, draft)
	}
	return err
}

// A savedSize lets a client check that the file is what it has read.
type savedSize struct {
	Bytes int `json:"bytes"`
	Lines int `json:"lines"` // a last line end starts no line
}

// openSaved is didOpen for a client that would take longer to send a file than the server to read it.
func (t *texts) openSaved(data []byte) (any, error) {
	var params openParams
	if err := transport.Unmarshal(data, &params); err != nil {
		return nil, err
	}
	item := params.TextDocument
	path, local := uriPath(item.URI, onWindows)
	if !local {
		return nil, invalidParams("%.300q is not a file of this machine", item.URI)
	}
	draft, err := incremental.Open(plainLexer(), nil)
	if err != nil {
		return nil, err
	}
	size, err := readRaw(path, t.limits, func(piece []byte) (err error) {
		end := draft.Snapshot().Len()
		draft, err = draft.Edit(end, end, t.session.countable(piece))
		return err
	})
	if err != nil {
		return nil, invalidParams("cannot read %.300q: %.500v", item.URI, err)
	}
	t.open(item, draft)
	text := draft.Snapshot()
	lines := text.Lines()
	if start, _ := text.Line(lines - 1); start == text.Len() && start > 0 {
		lines--
	}
	return savedSize{size, lines}, nil
}

func (t *texts) open(item documentItem, draft *incremental.Draft) {
	t.session.locked(func() {
		doc := &document{uri: item.URI, languageID: item.LanguageID, version: item.Version}
		t.reloader.introduce(doc, draft)
		if old := t.documents.byURI[doc.uri]; old != nil {
			doc.diagnosed, old.diagnosed = old.diagnosed, false
		}
		t.forget(doc.uri)
		t.documents.byURI[doc.uri], doc.isOpen = doc, true
		t.diagnostics.begin(doc)
	})
}

func (t *texts) checkSize(size int) error {
	if size > t.limits.document {
		return fmt.Errorf("a document of %d bytes is over the limit of %d MiB", size, t.limits.document>>20)
	}
	return nil
}

// countable keeps bytes that are not UTF-8 if columns count bytes. Otherwise it
// makes each a U+FFFD, so that two of them can never join into one character.
func (s *session) countable(text []byte) []byte {
	if s.format.Encoding == incremental.UTF8 || utf8.Valid(text) {
		return text
	}
	return bytes.Map(func(r rune) rune { return r }, text)
}

type contentChange struct {
	Range *textRange     `json:"range"` // nil for the whole text
	Text  transport.Text `json:"text"`
}

func (c contentChange) check() error {
	if !c.Text.Given() {
		return invalidParams("a change needs a text")
	}
	if c.Range != nil {
		return c.Range.check()
	}
	return nil
}

func (t *texts) didChange(data []byte) error {
	var params struct {
		documentParams
		Changes []contentChange `json:"contentChanges"`
	}
	err := transport.Unmarshal(data, &params)
	uri := params.uri()
	if err != nil {
		uri = transport.DocumentURI(data)
	}
	var (
		doc *document
		old version
	)
	t.session.locked(func() {
		if doc = t.documents.byURI[uri]; doc != nil {
			old = doc.text
		}
	})
	if doc == nil {
		return cmp.Or(err, notOpen(uri))
	}
	var (
		text  *incremental.Draft
		isNew bool
	)
	if err == nil {
		text, isNew, err = t.apply(params.Changes, data, old.Draft)
	}
	t.session.locked(func() {
		if err == nil {
			doc.version = params.TextDocument.Version
			t.replace(doc, old, text)
			t.reloader.followEdit(doc, isNew)
		} else if !doc.outOfStep {
			doc.outOfStep = true
			t.peer.show(protocol.MessageTypeWarning, fmt.Sprintf("refused a change to %s, so its colours may be off until it is opened again: %v", doc.path, err))
		}
	})
	return err
}

// apply also reports whether a change left nothing of the old text but a line end.
func (t *texts) apply(changes []contentChange, data []byte, text *incremental.Draft) (_ *incremental.Draft, isNew bool, err error) {
	if changes == nil {
		return nil, false, invalidParams("contentChanges is missing")
	}
	for _, change := range changes {
		if err := change.check(); err != nil {
			return nil, false, err
		}
		before := text.Snapshot()
		start, end := 0, before.Len()
		if change.Range != nil {
			start, end = t.session.offsets(before, *change.Range)
		}
		// Some clients send the whole text for each key, but with no range.
		isNew = isNew || before.Len() <= len("\r\n") || change.Range != nil && start == 0 && end >= before.Len()-len("\r\n")
		inserted := t.session.countable(change.Text.Unquote(data))
		if err := t.checkSize(before.Len() - (end - start) + len(inserted)); err != nil {
			return nil, false, err
		}
		if text, err = text.Edit(start, end, inserted); err != nil {
			return nil, false, err
		}
		t.memory.freed(max(end-start-len(inserted), 0))
	}
	return text, isNew, nil
}

// replace gives a document the text that edits have made of old.
func (t *texts) replace(doc *document, old version, text *incremental.Draft) {
	if doc.text.lane != old.lane { // a reload came between
		text = text.WithLexer(doc.text.Snapshot().Lexer())
	}
	doc.text = t.scans.edited(doc.text, text)
	t.diagnostics.afresh(doc)
}

func (t *texts) didClose(data []byte) error {
	var params documentParams
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	if !t.forget(params.uri()) {
		return notOpen(params.uri())
	}
	return nil
}

// forget closes the document at a URI, and reports whether there was one.
func (t *texts) forget(uri string) bool {
	delete(t.documents.tooLarge, uri)
	doc := t.documents.byURI[uri]
	if doc == nil {
		return false
	}
	delete(t.documents.byURI, uri)
	doc.isOpen = false
	t.scans.retire(doc.text.lane)
	t.diagnostics.withdraw(doc)
	t.memory.freed(doc.text.Snapshot().Len())
	return true
}
