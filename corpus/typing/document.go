package typing

import (
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

// A Document is an incremental one that takes an [Edit].
type Document struct {
	lx  *lexer.Lexer
	doc *incremental.Document
}

// Open scans text.
func Open(lx *lexer.Lexer, text []byte) (*Document, error) {
	doc, err := incremental.New(lx, text)
	return &Document{lx, doc}, err
}

// Press makes an edit, and returns what it changed and how long that took.
func (d *Document) Press(edit Edit) (incremental.Change, time.Duration, error) {
	inserted := []byte(edit.Inserted)
	start := time.Now()
	change, err := d.doc.Edit(edit.Offset, edit.Offset+edit.Deleted, inserted)
	return change, time.Since(start), err
}

// Text returns a copy of the text.
func (d *Document) Text() []byte { return d.doc.AppendText(nil, 0, d.doc.Len()) }

// Tokens yields all the tokens that are kept.
func (d *Document) Tokens() iter.Seq[lexer.Token] { return d.doc.Tokens(0, d.doc.Len()) }

// Verify holds the tokens equal to those of a fresh scan, field by field.
func (d *Document) Verify() error {
	kept := slices.Collect(d.Tokens())
	for fresh := range d.lx.Tokens(d.Text()) {
		if len(kept) == 0 || !equal(kept[0], fresh) {
			return fmt.Errorf("the document differs from a fresh scan at byte %d", fresh.Start)
		}
		kept = kept[1:]
	}
	if len(kept) > 0 {
		return fmt.Errorf("the document has %d tokens more than a fresh scan", len(kept))
	}
	return nil
}

func equal(a, b lexer.Token) bool {
	return a.Start == b.Start && a.End == b.End && a.Lookahead == b.Lookahead && *a.Type == *b.Type
}
