package lsp

import (
	"bytes"
	"maps"
	"slices"
	"sync/atomic"

	"github.com/lexls/lexls/grammars"
)

// headBytes holds any #! line.
const headBytes = 512

// A document is an open one, or a file that a request names. The session's lock guards it.
type document struct {
	// Fixed when it is opened.
	uri        string // just as the client wrote it
	path       string
	languageID string

	isOpen  bool
	dir     string // where the search for its grammar starts
	version int32
	text    version
	shebang string

	basis    *basis  // of its lexer; nil if no grammar compiles
	problems []error // with its grammar, or those that it embeds
	tooSlow  error   // its lexer has exceeded the budget

	result    *result     // the last of semantic tokens, or nil
	hadFull   atomic.Bool // the client has had one
	toldOfCut atomic.Bool // the user knows that a line is coloured only in part

	stale     bool      // its diagnostics are due
	followed  bool      // a goroutine sees to that
	diagnosed bool      // the client shows diagnostics for it
	analysis  *analysis // of this version, if it is a grammar and one was wanted
	outOfStep bool      // a change was refused, and the user has been told
}

// isPlain reports whether the document has no tokens to give.
func (doc *document) isPlain() bool { return doc.basis == nil || doc.tooSlow != nil }

func (doc *document) isGrammar() bool {
	return doc.languageID == "lexls" || hasGrammarExtension(doc.path)
}

// detect returns the document's grammar, or nil. A cell has its notebook's name, which says nothing of it.
func (doc *document) detect(catalog *grammars.Catalog) *grammars.Grammar {
	name := doc.path
	if scheme(doc.uri) == cellScheme {
		name = ""
	}
	return catalog.Detect(doc.languageID, name, []byte(doc.shebang))
}

// documents are those that the client has open. The session's lock guards them.
type documents struct {
	byURI    map[string]*document
	tooLarge map[string]bool // URIs that are open in the client, but not here
}

func newDocuments() *documents {
	return &documents{byURI: map[string]*document{}, tooLarge: map[string]bool{}}
}

// sorted lists them by URI, so that messages about several have one order.
func (d *documents) sorted() (docs []*document) {
	for _, uri := range slices.Sorted(maps.Keys(d.byURI)) {
		docs = append(docs, d.byURI[uri])
	}
	return docs
}

func notOpen(uri string) error { return invalidParams("the document %.300q is not open", uri) }

// shebang returns the #! line that a version starts with, or "".
func (v version) shebang() string {
	var head [headBytes]byte
	text := trimByteOrderMark(v.Snapshot().AppendText(head[:0], 0, headBytes))
	if !bytes.HasPrefix(text, []byte("#!")) {
		return ""
	}
	if end := bytes.IndexAny(text, "\r\n"); end >= 0 {
		text = text[:end]
	}
	return string(text)
}

func trimByteOrderMark(text []byte) []byte { return bytes.TrimPrefix(text, []byte("\ufeff")) }
