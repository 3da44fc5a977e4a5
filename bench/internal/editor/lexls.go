package editor

import (
	"bytes"
	"runtime"
	"time"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/corpus/typing"
	"github.com/lexls/lexls/lexer"
)

// Lexls is package incremental. Unlike its peers' times, its own include storing and editing the text.
type Lexls struct{ Lexer *lexer.Lexer }

func (l Lexls) Open(text []byte) (Document, time.Duration, error) {
	start := time.Now()
	doc, err := typing.Open(l.Lexer, text)
	return lexlsDocument{doc}, time.Since(start), err
}

func (l Lexls) Kept(text []byte) (int, error) {
	before := fresh.LiveBytes()
	// With a clone, one copy of the text is counted whether the document copies it or holds on to it.
	doc, err := typing.Open(l.Lexer, bytes.Clone(text))
	kept := fresh.LiveBytes() - before - len(text)
	runtime.KeepAlive(doc)
	runtime.KeepAlive(text)
	return kept, err
}

type lexlsDocument struct{ doc *typing.Document }

func (d lexlsDocument) Type(edits []typing.Edit) ([]time.Duration, error) {
	times := make([]time.Duration, len(edits))
	for i, edit := range edits {
		var err error
		if _, times[i], err = d.doc.Press(edit); err != nil {
			return nil, err
		}
	}
	return times, nil
}

func (d lexlsDocument) Digest() (hash uint32, err error) {
	for tok := range d.doc.Tokens() {
		hash = mix(mix(hash, tok.End), tok.RuleLine)
	}
	return hash, nil
}

func (d lexlsDocument) Verify() error { return d.doc.Verify() }

func (lexlsDocument) Close() error { return nil }
