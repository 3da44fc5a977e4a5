package lsp

import (
	"bytes"
	"maps"
	"slices"
	"sync/atomic"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/hint"
)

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
	excerpt []byte // of the version that its grammar was chosen for
	guessed bool   // its grammar may be the wrong one, so it gets no errors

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
func (doc *document) detect(catalog *grammars.Catalog, excerpt []byte) (g *grammars.Grammar, sure bool) {
	name := doc.path
	if scheme(doc.uri) == cellScheme {
		name = ""
	}
	return catalog.Guess(doc.languageID, name, excerpt)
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

// excerpt returns the parts of a version that have a say in its language.
func (v version) excerpt() []byte {
	text := v.Snapshot()
	head := min(text.Len(), hint.HeadBytes)
	return text.AppendText(text.AppendText(nil, 0, head), max(head, text.Len()-hint.TailBytes), text.Len())
}

func (v version) hasShebang(line []byte) bool {
	var head [hint.MaxShebang]byte
	return bytes.Equal(hint.Shebang(v.Snapshot().AppendText(head[:0], 0, len(head))), line)
}

func trimByteOrderMark(text []byte) []byte { return bytes.TrimPrefix(text, []byte("\ufeff")) }
