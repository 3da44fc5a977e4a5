package lsp

import (
	"bytes"
	"fmt"
	"sync/atomic"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/transport"
)

const (
	// maxDocumentBytes is five times what VS Code gives to an extension.
	maxDocumentBytes = 256 << 20

	// headBytes holds any #! line.
	headBytes = 512
)

// A document is an open one, or a file that a request names. The server's lock guards it.
type document struct {
	// Fixed when it is opened.
	uri        string // just as the client wrote it
	path       string
	languageID string

	dir     string // where the search for its grammar starts
	version int32
	text    *incremental.Document

	plain    bool    // there is no grammar that compiles
	basis    *basis  // of its lexer; nil if plain
	problems []error // with its grammar, or those that it embeds
	shebang  string

	result  *result     // the last of semantic tokens, or nil
	hadFull atomic.Bool // the client has had one

	stale     bool      // it is in server.stale
	diagnosed bool      // the client shows diagnostics for it
	analysis  *analysis // of this version, if it is a grammar and one was wanted
	outOfStep bool      // a change was refused, and the user has been told
}

func (s *server) didOpen(data []byte) error {
	var params struct {
		TextDocument struct {
			URI        string         `json:"uri"`
			LanguageID string         `json:"languageId"`
			Version    int32          `json:"version"`
			Text       transport.Text `json:"text"`
		} `json:"textDocument"`
	}
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	item := params.TextDocument
	if item.URI == "" || !item.Text.Given() {
		return invalidParams("textDocument needs a uri and a text")
	}
	doc := &document{uri: item.URI, languageID: item.LanguageID, version: item.Version}
	doc.path, doc.dir = s.locate(doc.uri)
	text := s.countable(item.Text.Unquote(data))
	if err := s.checkSize(len(text)); err != nil {
		s.tooLarge[doc.uri] = true
		s.show(protocol.MessageTypeWarning, fmt.Sprintf("%s is not highlighted: %v", doc.path, err))
		return err
	}
	if err := s.scan(doc, text); err != nil {
		return err
	}
	if old := s.documents[doc.uri]; old != nil {
		doc.diagnosed = old.diagnosed
		s.forgetAnalysis(old)
	}
	s.documents[doc.uri] = doc
	s.diagnoseSoon(doc)
	return nil
}

// scan gives a new document its text, and the grammar that the disk has now.
func (s *server) scan(doc *document, text []byte) (err error) {
	s.refresh(doc.dir)
	doc.shebang = shebang(text)
	doc.text, err = incremental.New(s.chooseLexer(doc), text)
	return err
}

func (s *server) checkSize(size int) error {
	if size > s.maxDocumentBytes {
		return fmt.Errorf("a document of %d bytes is over the limit of %d MiB", size, s.maxDocumentBytes>>20)
	}
	return nil
}

// countable keeps bytes that are not UTF-8 if columns count bytes. Otherwise it
// makes each a U+FFFD, so that two of them can never join into one character.
func (s *server) countable(text []byte) []byte {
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

func (s *server) didChange(data []byte) error {
	var params struct {
		documentParams
		Changes []contentChange `json:"contentChanges"`
	}
	doc, err := s.decodeOpen(data, &params)
	if err == nil {
		err = s.applyChanges(doc, params.TextDocument.Version, params.Changes, data)
	} else if doc == nil {
		doc, _ = s.decodeOpen(data, new(documentParams))
	}
	if err != nil && doc != nil && !doc.outOfStep {
		doc.outOfStep = true
		s.show(protocol.MessageTypeWarning, fmt.Sprintf("refused a change to %s, so its colours may be off until it is opened again: %v", doc.path, err))
	}
	return err
}

// applyChanges makes none of the changes if one is malformed.
func (s *server) applyChanges(doc *document, version int32, changes []contentChange, data []byte) error {
	if changes == nil {
		return invalidParams("contentChanges is missing")
	}
	for _, change := range changes {
		if err := change.check(); err != nil {
			return err
		}
	}
	doc.version = version
	s.diagnoseAfresh(doc)
	for _, change := range changes {
		start, end := 0, doc.text.Len()
		if change.Range != nil {
			start, end = s.offsets(doc.text, *change.Range)
		}
		if err := s.edit(doc, start, end, s.countable(change.Text.Unquote(data))); err != nil {
			return err
		}
	}
	return nil
}

func (s *server) edit(doc *document, start, end int, text []byte) error {
	err := s.checkSize(doc.text.Len() - (end - start) + len(text))
	if err != nil {
		return err
	}
	finished := false
	defer func() {
		if !finished { // a panic leaves the text edited, but not the tokens
			doc.result, doc.basis = nil, nil
			doc.text.SetLexer(plainLexer())
			s.relex(doc)
		}
	}()
	if doc.result != nil {
		err = s.format.Edit(doc.text, &doc.result.delta, start, end, text)
	} else {
		_, err = doc.text.Edit(start, end, text)
	}
	if finished = true; start < headBytes {
		s.followShebang(doc)
	}
	return err
}

// followShebang lets a new script get its colours as its first line is typed.
func (s *server) followShebang(doc *document) {
	var head [headBytes]byte
	if line := shebang(doc.text.AppendText(head[:0], 0, headBytes)); line != doc.shebang {
		if doc.shebang = line; s.relex(doc) {
			s.announce([]string{doc.uri})
		}
	}
}

// shebang returns the #! line that text starts with, or "".
func shebang(text []byte) string {
	text = trimByteOrderMark(text[:min(len(text), headBytes)])
	if !bytes.HasPrefix(text, []byte("#!")) {
		return ""
	}
	if end := bytes.IndexAny(text, "\r\n"); end >= 0 {
		text = text[:end]
	}
	return string(text)
}

func trimByteOrderMark(text []byte) []byte { return bytes.TrimPrefix(text, []byte("\ufeff")) }

func (s *server) didClose(data []byte) error {
	var params documentParams
	doc, err := s.decodeOpen(data, &params)
	if delete(s.tooLarge, params.uri()); err != nil {
		return err
	}
	delete(s.documents, doc.uri)
	s.forgetAnalysis(doc)
	if doc.diagnosed {
		s.publish(doc, nil)
	}
	return nil
}
