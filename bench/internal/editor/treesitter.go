package editor

/*
#include <stddef.h>
#ifdef __linux__
#include <malloc.h>
static size_t allocated(void) {
	struct mallinfo2 info = mallinfo2();
	return info.uordblks + info.hblkhd;
}
#else
#include <malloc/malloc.h>
static size_t allocated(void) { return mstats().bytes_used; }
#endif

extern void ts_set_allocator(void *, void *, void *, void *);
static void use_native_allocator(void) { ts_set_allocator(NULL, NULL, NULL, NULL); }
*/
import "C"

import (
	"bytes"
	"time"

	"github.com/lexls/lexls/corpus/typing"
	sitter "github.com/tree-sitter/go-tree-sitter"
	golang "github.com/tree-sitter/tree-sitter-go/bindings/go"
)

// The Go binding sends every malloc through Go and back, which no editor does.
func init() { C.use_native_allocator() }

// readSize keeps reads small, because the binding copies all that a read returns.
const readSize = 4096

// TreeSitter parses, and runs no highlight query.
type TreeSitter struct{}

func (TreeSitter) Open(text []byte) (Document, time.Duration, error) {
	doc := &sitterDocument{parser: sitter.NewParser(), text: bytes.Clone(text)}
	if err := doc.parser.SetLanguage(sitter.NewLanguage(golang.Language())); err != nil {
		return nil, 0, err
	}
	start := time.Now()
	doc.tree = doc.parse()
	return doc, time.Since(start), nil
}

func (t TreeSitter) Kept(text []byte) (int, error) {
	before := int(C.allocated())
	doc, _, err := t.Open(text)
	if err != nil {
		return 0, err
	}
	kept := int(C.allocated()) - before
	return kept, doc.Close()
}

type sitterDocument struct {
	parser *sitter.Parser
	tree   *sitter.Tree
	text   []byte
}

func (d *sitterDocument) parse() *sitter.Tree {
	return d.parser.ParseWithOptions(func(offset int, _ sitter.Point) []byte {
		return d.text[min(offset, len(d.text)):min(offset+readSize, len(d.text))]
	}, d.tree, nil)
}

func (d *sitterDocument) Type(edits []typing.Edit) ([]time.Duration, error) {
	times := make([]time.Duration, len(edits))
	for i, edit := range edits {
		d.text = edit.Apply(d.text)
		old := d.tree
		start := time.Now()
		old.Edit(inputEdit(edit))
		d.tree = d.parse()
		times[i] = time.Since(start)
		old.Close()
	}
	return times, nil
}

func inputEdit(edit typing.Edit) *sitter.InputEdit {
	point := func(right int) sitter.Point { return sitter.NewPoint(uint(edit.Line), uint(edit.Column+right)) }
	return &sitter.InputEdit{
		StartByte: uint(edit.Offset), StartPosition: point(0),
		OldEndByte: uint(edit.Offset + edit.Deleted), OldEndPosition: point(edit.Deleted),
		NewEndByte: uint(edit.Offset + len(edit.Inserted)), NewEndPosition: point(len(edit.Inserted)),
	}
}

func (d *sitterDocument) Digest() (hash uint32, err error) {
	cursor := d.tree.Walk()
	defer cursor.Close()
	for {
		node := cursor.Node()
		hash = mix(mix(hash, int(node.EndByte())), int(node.KindId()))
		if cursor.GotoFirstChild() {
			continue
		}
		for !cursor.GotoNextSibling() {
			if !cursor.GotoParent() {
				return hash, nil
			}
		}
	}
}

func (d *sitterDocument) Close() error {
	d.tree.Close()
	d.parser.Close()
	return nil
}
