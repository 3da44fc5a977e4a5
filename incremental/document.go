// Package incremental keeps the tokens of a text up to date while it is edited.
//
// An edit rescans only the tokens that it can affect, and its cost does not
// depend on the size of the text. After any edits, a [Document] has exactly the
// tokens that a fresh scan of its text gives.
//
// A Document scans before it returns. A [Draft] scans only as far as it is asked
// to, and can be edited and cancelled meanwhile.
//
// Offsets count bytes from 0, and ranges leave out their end. The text may hold
// any bytes. Methods that read clamp their arguments to the text.
package incremental

import (
	"errors"
	"fmt"
	"iter"
	"sync"

	"github.com/lexls/lexls/internal/store/rope"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

// MaxSize is the most bytes that a document may hold: 1 GiB, which keeps its
// counts within 32 bits.
const MaxSize = tokenstore.MaxSize

// The errors for a text or an edit that is refused wrap one of these.
var (
	ErrOutOfRange = errors.New("edit out of range")
	ErrTooLarge   = errors.New("document too large")
)

// A Document is a text with its tokens; [New] makes one. It belongs to one
// goroutine at a time, except that any may call [Document.Snapshot] at any time.
type Document struct {
	contents

	mu       sync.Mutex // keeps Snapshot and edits apart
	snapshot *Snapshot  // the last one taken, until the next edit
	source   *source    // a pointer, so that a Document stays comparable
}

// A Snapshot is a document as it once was. It never changes, and any number of
// goroutines may read it while the document is edited. One from a [Draft] may have
// only the first of the tokens.
type Snapshot struct {
	contents
}

// New scans a copy of text. It uses several goroutines for a large one.
func New(lx *lexer.Lexer, text []byte) (*Document, error) {
	if lx == nil {
		return nil, errors.New("incremental.New: the lexer is nil")
	}
	if err := checkSize(len(text)); err != nil {
		return nil, err
	}
	d := new(Document)
	d.scan(lx, text, func() { d.text = rope.New(text) })
	return d, nil
}

// SetLexer scans the text afresh with another lexer. Snapshots keep theirs.
func (d *Document) SetLexer(lx *lexer.Lexer) {
	d.mu.Lock()
	defer d.mu.Unlock()
	rescanned := Document{contents: d.contents}
	rescanned.scan(lx, d.AppendText(nil, 0, d.Len()), func() {})
	d.contents, d.source, d.snapshot = rescanned.contents, rescanned.source, nil
}

// Snapshot returns the present text and tokens, in O(1).
func (d *Document) Snapshot() *Snapshot {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.snapshot == nil {
		d.snapshot = &Snapshot{contents{d.lexer, d.text.Clone(), d.tokens.Clone(), nil}}
	}
	return d.snapshot
}

// Tokens yields the tokens that overlap the bytes [from, to). They are those of
// the document at the time of the call, so the loop may edit it.
func (d *Document) Tokens(from, to int) iter.Seq[lexer.Token] {
	return d.Snapshot().Tokens(from, to)
}

func checkSize(size int) error {
	if size > MaxSize {
		return fmt.Errorf("%w: %d bytes, and the limit is %d", ErrTooLarge, size, MaxSize)
	}
	return nil
}
