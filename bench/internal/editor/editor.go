// Package editor puts lexls and its incremental peers behind one interface.
package editor

import (
	"time"

	"github.com/lexls/lexls/corpus/typing"
)

// An Engine keeps tokens, or a tree, for documents. It reads the clock itself, so that the cost of
// reaching it is left out.
type Engine interface {
	// Open analyses all of text, which it does not change.
	Open(text []byte) (Document, time.Duration, error)
	// Kept is the number of bytes that an open document holds beyond its text.
	Kept(text []byte) (int, error)
}

// A Document is a text that an [Engine] keeps analysed.
type Document interface {
	// Type applies the edits in order, and returns how long each took to analyse.
	Type(edits []typing.Edit) ([]time.Duration, error)
	// Digest is a hash of the tokens or the tree.
	Digest() (uint32, error)
	Close() error
}

// A Verifier is a [Document] that can hold itself equal to a fresh analysis of its text.
type Verifier interface{ Verify() error }

func mix(hash uint32, value int) uint32 { return hash*31 + uint32(value) }
