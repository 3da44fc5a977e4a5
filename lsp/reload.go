package lsp

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/lsp/internal/transport"
)

// maxSettles bounds the wait for a program that never stops writing a grammar.
const maxSettles = 10

// watchGrammars polls. Notifications from the system would miss a folder that
// does not exist yet, and network file systems; and Neovim watches no files.
func (s *server) watchGrammars() {
	for s.sleep(s.pace.poll) {
		s.survive(s.poll)
	}
}

// poll reads and compiles outside the lock.
func (s *server) poll() {
	var (
		old     shelves
		dirs    []string
		changes int
	)
	s.locked(func() { old, dirs, changes = s.library.clone(), s.watchedDirs(), s.library.changes })
	if old.common == nil {
		return // the first reading must be kept, since a pipe allows no second
	}
	search := s.options.Search
	next := old.survey(search, dirs)
	// A program that saves may first empty the file, or move it away.
	for range maxSettles {
		if !old.changedIn(next) || !s.sleep(s.pace.settle) || !next.changedIn(next.survey(search, dirs)) {
			break
		}
		next = old.survey(search, dirs)
	}
	s.locked(func() {
		if s.phase == running && s.library.changes == changes {
			s.adoptAll(next)
		}
	})
}

func (s *server) watchedDirs() []string {
	dirs := slices.Concat(s.workspaceDirs(), s.library.recent)
	for _, doc := range s.documents {
		dirs = append(dirs, doc.dir)
	}
	return dirs
}

// refresh returns a folder's catalog as the disk has it now, and watches the folder.
func (s *server) refresh(dir string) *grammars.Catalog {
	s.library.remember(dir)
	if s.library.take(s.library.survey(s.options.Search, []string{dir})) {
		s.grammarsChanged()
	}
	s.report(s.library.catalog(dir).Problems()...)
	return s.library.catalog(dir)
}

// adoptAll takes a survey of all watched folders, and lets go of the others.
func (s *server) adoptAll(next shelves) {
	changed := s.library.take(next)
	clear(s.library.bases)
	if s.library.shelves = next; changed {
		s.grammarsChanged()
	}
}

// reloadNow is for a client that knows of a change: its next request sees it.
func (s *server) reloadNow() { s.adoptAll(s.library.survey(s.options.Search, s.watchedDirs())) }

func (s *server) didChangeWatchedFiles([]byte) error {
	s.reloadNow()
	return nil
}

func (s *server) didSave(data []byte) error {
	var params documentParams
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	if path, _ := uriPath(params.uri(), onWindows); hasGrammarExtension(path) {
		s.reloadNow()
	}
	return nil
}

func hasGrammarExtension(path string) bool { return strings.EqualFold(filepath.Ext(path), ".lexls") }

func (s *server) grammarsChanged() {
	current := s.library.problems()
	s.report(current...)
	rescanned := []string{}
	for _, uri := range slices.Sorted(maps.Keys(s.documents)) {
		doc := s.documents[uri]
		if s.relex(doc) {
			rescanned = append(rescanned, uri)
		}
		current = append(current, doc.problems...)
		if doc.isGrammar() { // what it extends or embeds may have changed
			s.diagnoseAfresh(doc)
		}
	}
	// A mistake that is mended and then made again is news again.
	maps.DeleteFunc(s.library.reported, func(told string, _ bool) bool {
		return !slices.ContainsFunc(current, func(err error) bool { return summarise(err) == told })
	})
	s.announce(rescanned)
}

func (s *server) announce(rescanned []string) {
	if s.phase != running {
		return
	}
	s.notify("lexls/grammarsChanged", object{"uris": rescanned})
	if len(rescanned) > 0 && s.client.refreshes {
		s.request(protocol.MethodWorkspaceSemanticTokensRefresh, nil)
	}
}

// relex scans a document again if it should have another lexer, and says whether it did.
func (s *server) relex(doc *document) bool {
	lx := s.chooseLexer(doc)
	if lx == doc.text.Lexer() {
		return false
	}
	doc.text.SetLexer(lx)
	doc.result = nil
	s.diagnoseSoon(doc)
	return true
}

// chooseLexer returns the lexer that a document should have, which is its present
// one if nothing that it rests on has changed, and reports broken grammars.
func (s *server) chooseLexer(doc *document) *lexer.Lexer {
	catalog, old := s.library.catalog(doc.dir), doc.basis
	doc.plain, doc.basis, doc.problems = true, nil, nil
	g := catalog.Detect(doc.languageID, doc.path, []byte(doc.shebang))
	if g == nil {
		return plainLexer()
	}
	lx, err := g.Load()
	if err != nil {
		doc.problems = []error{err}
		s.report(err)
		return plainLexer()
	}
	doc.plain, doc.basis = false, s.library.basis(catalog, g)
	doc.problems = doc.basis.problems()
	s.report(doc.problems...)
	if old != nil && (lx == doc.text.Lexer() || doc.basis.sameAs(old)) {
		return doc.text.Lexer()
	}
	if lacking := s.format.Legend.Lacks(lx.Classes()); len(lacking) > 0 {
		s.log(protocol.MessageTypeWarning, fmt.Sprintf("%s has modifiers that are not in the legend, which is fixed when the server starts: %s",
			g.Path, strings.Join(lacking, ", ")))
	}
	return lx
}

// plainLexer holds the text of a document until it has a grammar. Its tokens are
// few, yet short enough to rescan in a minified file.
var plainLexer = sync.OnceValue(func() *lexer.Lexer {
	lx, err := lexer.Compile("plain.lexls", []byte("language plain\ntext = /[^\\n,;]+[\\n,;]?|[\\n,;]/\n"))
	if err != nil {
		panic(err)
	}
	return lx
})

// report shows each problem that the user has not been told of.
func (s *server) report(problems ...error) {
	for _, err := range problems {
		if text := summarise(err); !s.library.reported[text] {
			s.library.reported[text] = true
			s.show(protocol.MessageTypeError, text)
		}
	}
}

// summarise gives a grammar's first mistake, since a message has one line.
func summarise(err error) string {
	broken, ok := errors.AsType[*lexer.GrammarError](err)
	if !ok || len(broken.Mistakes) == 0 {
		return err.Error()
	}
	m := broken.Mistakes[0]
	text := fmt.Sprintf("%s:%d:%d: %s", m.File, m.Line, m.Column, m.Message)
	if more := len(broken.Mistakes) - 1; more > 0 {
		text += fmt.Sprintf(" (and %d more)", more)
	}
	return text
}
