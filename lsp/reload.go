package lsp

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lsp/internal/transport"
)

// maxSettles bounds the wait for a program that never stops writing a grammar.
const maxSettles = 10

// A reloader keeps the library equal to the disk, and each document's lexer to the library.
type reloader struct {
	peer        *peer
	session     *session
	documents   *documents
	workspace   *workspace
	library     *library
	scans       *scans
	diagnostics *diagnostics
	memory      *memory
}

// watchGrammars polls. Notifications from the system would miss a folder that
// does not exist yet, and network file systems; and Neovim watches no files.
func (r *reloader) watchGrammars() {
	for r.peer.sleep(r.peer.pace.poll) {
		r.peer.survive(r.poll)
	}
}

// poll reads and compiles outside the lock.
func (r *reloader) poll() {
	var (
		old     shelves
		dirs    []string
		changes int
	)
	r.session.locked(func() { old, dirs, changes = r.library.clone(), r.watchedDirs(), r.library.changes })
	if old.common == nil {
		return // the first reading must be kept, since a pipe allows no second
	}
	search := *r.library.search
	next := old.survey(search, dirs)
	// A program that saves may first empty the file, or move it away.
	for range maxSettles {
		if !old.changedIn(next) || !r.peer.sleep(r.peer.pace.settle) || !next.changedIn(next.survey(search, dirs)) {
			break
		}
		next = old.survey(search, dirs)
	}
	r.session.locked(func() {
		if r.session.phase == running && r.library.changes == changes {
			r.adoptAll(next)
		}
	})
}

func (r *reloader) watchedDirs() []string {
	dirs := slices.Concat(r.workspace.dirs(), r.library.recent)
	for _, doc := range r.documents.byURI {
		dirs = append(dirs, doc.dir)
	}
	return dirs
}

// refresh returns a folder's catalog as the disk has it now, and watches the folder.
func (r *reloader) refresh(dir string) *grammars.Catalog {
	r.library.remember(dir)
	if r.library.take(r.library.survey(*r.library.search, []string{dir})) {
		r.grammarsChanged()
	}
	r.library.report(r.library.catalog(dir).Problems()...)
	return r.library.catalog(dir)
}

// adoptAll takes a survey of all watched folders, and lets go of the others.
func (r *reloader) adoptAll(next shelves) {
	changed := r.library.take(next)
	clear(r.library.bases)
	if r.library.shelves = next; changed {
		r.grammarsChanged()
	}
}

// reloadNow is for a client that knows of a change: its next request sees it.
func (r *reloader) reloadNow() { r.adoptAll(r.library.survey(*r.library.search, r.watchedDirs())) }

func (r *reloader) didChangeWatchedFiles([]byte) error {
	r.reloadNow()
	return nil
}

func (r *reloader) didSave(data []byte) error {
	var params documentParams
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	if path, _ := uriPath(params.uri(), onWindows); hasGrammarExtension(path) {
		r.reloadNow()
	} else if doc := r.documents.byURI[params.uri()]; doc != nil {
		r.followSave(doc)
	}
	return nil
}

func hasGrammarExtension(path string) bool { return strings.EqualFold(filepath.Ext(path), ".lexls") }

func (r *reloader) grammarsChanged() {
	current := r.library.problems()
	r.library.report(current...)
	rescanned := []string{}
	for _, doc := range r.documents.sorted() {
		if r.relex(doc) {
			rescanned = append(rescanned, doc.uri)
		}
		if current = append(current, doc.problems...); doc.tooSlow != nil {
			current = append(current, doc.tooSlow)
		}
		if doc.isGrammar() { // what it extends or embeds may have changed
			r.diagnostics.afresh(doc)
		}
	}
	// A mistake that is mended and then made again is news again.
	maps.DeleteFunc(r.library.reported, func(told string, _ bool) bool {
		return !slices.ContainsFunc(current, func(err error) bool { return summarise(err) == told })
	})
	r.announce(rescanned)
}

func (r *reloader) announce(rescanned []string) {
	if r.session.phase != running {
		return
	}
	r.peer.notify("lexls/grammarsChanged", object{"uris": rescanned})
	if len(rescanned) > 0 && r.session.client.refreshes {
		r.peer.request(protocol.MethodWorkspaceSemanticTokensRefresh, nil)
	}
}

func (r *reloader) didChangeWorkspaceFolders(data []byte) error {
	var params object
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	r.workspace.change(folderURIs(get[any](params, "event.added")), folderURIs(get[any](params, "event.removed")))

	// The search of a document that is not a file may now start elsewhere.
	var rescanned []string
	for _, doc := range r.documents.sorted() {
		if _, dir := r.workspace.locate(doc.uri); dir != doc.dir {
			r.refresh(dir)
			doc.dir = dir
			if r.diagnostics.afresh(doc); r.relex(doc) {
				rescanned = append(rescanned, doc.uri)
			}
		}
	}
	if rescanned != nil {
		r.announce(rescanned)
	}
	return nil
}
