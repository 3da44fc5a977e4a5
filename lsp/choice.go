package lsp

import (
	"fmt"
	"strings"
	"sync"
	"time"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/internal/hint"
	"github.com/lexls/lexls/lexer"
)

// introduce gives a new document its text, and the grammar that the disk has now.
func (r *reloader) introduce(doc *document, text *incremental.Draft) {
	doc.path, doc.dir = r.workspace.locate(doc.uri)
	r.refresh(doc.dir)
	doc.text = version{Draft: text}
	doc.excerpt = doc.text.excerpt()
	doc.text = newVersion(doc, text.WithLexer(r.chooseLexer(doc)))
}

// followEdit lets a new script get its colours as its first line is typed, and a text as it is
// pasted in place of all the old one. Other edits leave the grammar as it is, whatever they add or remove.
func (r *reloader) followEdit(doc *document, isNewText bool) {
	if isNewText || !doc.text.hasShebang(hint.Shebang(doc.excerpt)) {
		r.chooseFor(doc, doc.text.excerpt())
	}
}

// followSave takes up what a text has come to say of its language. Editors may save at each
// pause, so a choice that the text has already made is undone only by a modeline.
func (r *reloader) followSave(doc *document) {
	catalog, excerpt := r.library.catalog(doc.dir), doc.text.excerpt()
	present, _ := doc.detect(catalog, doc.excerpt)
	byName, _ := doc.detect(catalog, nil)
	if named := hint.Modeline(excerpt); present == byName || named != "" && named != hint.Modeline(doc.excerpt) {
		r.chooseFor(doc, excerpt)
	}
}

func (r *reloader) chooseFor(doc *document, excerpt []byte) {
	catalog := r.library.catalog(doc.dir)
	old, _ := doc.detect(catalog, doc.excerpt)
	doc.excerpt = excerpt
	g, sure := doc.detect(catalog, excerpt)
	if g != old && r.relex(doc) {
		r.announce([]string{doc.uri})
	} else if doc.guessed == sure {
		doc.guessed = !sure
		r.diagnostics.afresh(doc)
	}
}

// relex starts a document again if it should have another lexer, and says whether it did.
func (r *reloader) relex(doc *document) bool {
	lx := r.chooseLexer(doc)
	if lx == doc.text.Snapshot().Lexer() {
		return false
	}
	doc.tooSlow = nil
	r.scans.retire(doc.text.lane)
	r.dropTokens(doc, lx)
	return true
}

func (r *reloader) dropTokens(doc *document, lx *lexer.Lexer) {
	doc.text, doc.result = newVersion(doc, doc.text.WithLexer(lx)), nil
	r.diagnostics.begin(doc)
	r.memory.freed(doc.text.Snapshot().Len())
}

// chooseLexer returns the lexer that a document should have, which is its present
// one if nothing that it rests on has changed, and reports broken grammars.
func (r *reloader) chooseLexer(doc *document) *lexer.Lexer {
	catalog, old, present := r.library.catalog(doc.dir), doc.basis, doc.text.Snapshot().Lexer()
	doc.basis, doc.problems = nil, nil
	g, sure := doc.detect(catalog, doc.excerpt)
	if doc.guessed = !sure; g == nil {
		return plainLexer()
	}
	lx, err := g.Load()
	if err != nil {
		doc.problems = []error{err}
		r.library.report(err)
		return plainLexer()
	}
	doc.basis = r.library.basis(catalog, g)
	doc.problems = doc.basis.problems()
	r.library.report(doc.problems...)
	if old != nil && (lx == present || doc.basis.sameAs(old)) {
		return present
	}
	if lacking := r.session.format.Legend.Lacks(lx.Classes()); len(lacking) > 0 {
		r.peer.log(protocol.MessageTypeWarning, fmt.Sprintf("%s has modifiers that are not in the legend, which is fixed when the server starts: %s",
			g.Path, strings.Join(lacking, ", ")))
	}
	return lx
}

// giveUp leaves a document plain until it gets another lexer, since a scan has exceeded its budget.
func (r *reloader) giveUp(l *lane, budget time.Duration) {
	r.memory.freed(worthReturning) // a slow scan may fill tables, however short its text
	r.session.locked(func() {
		doc := l.doc
		if doc.text.lane != l || r.session.phase != running {
			return
		}
		doc.tooSlow = fmt.Errorf("%s is not highlighted: the grammar %s took over %v to scan it; try lexls check on the grammar",
			doc.path, doc.basis.suspects(), budget.Truncate(100*time.Millisecond))
		if r.library.report(doc.tooSlow); doc.isOpen {
			r.dropTokens(doc, doc.text.Snapshot().Lexer())
			r.announce([]string{doc.uri})
		}
	})
}

// suspects names the grammar, and the first few of the user's own that it may embed.
func (b *basis) suspects() string {
	const most = 3
	var guests []string
	for _, g := range b.embedded {
		if g.Origin != grammars.BuiltIn && g != b.grammar && len(guests) < most {
			guests = append(guests, g.Path)
		}
	}
	if guests == nil {
		return b.grammar.Path
	}
	return fmt.Sprintf("%s, or one that it embeds (%s),", b.grammar.Path, strings.Join(guests, ", "))
}

// plainLexer stands in until a document has a grammar. It is never run.
var plainLexer = sync.OnceValue(func() *lexer.Lexer {
	lx, err := lexer.Compile("plain.lexls", []byte("language plain\ntext = /[^\\n]+/\n"))
	if err != nil {
		panic(err)
	}
	return lx
})
