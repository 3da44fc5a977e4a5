package lsp

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lexer"
)

// maxRecentDirs is how many folders are watched beside those of open documents.
// Each costs a system call for every level of its path, twice a second.
const maxRecentDirs = 64

// A library holds the catalog of each folder that the client has shown interest in.
type library struct {
	search *grammars.Search
	peer   *peer

	shelves
	recent   []string        // folders, the latest last
	changes  int             // tells a survey that it is out of date
	reported map[string]bool // the problems that the user has been told of

	bases map[*grammars.Grammar]*basis // since the last survey of all folders
}

// shelves give the folders of one project one catalog, so that a grammar is
// compiled once, and its last good version serves them all.
type shelves struct {
	projects map[string]string            // a folder's project; "" for none
	catalogs map[string]*grammars.Catalog // by project

	// common has the grammars that all projects share, and is where a new project's
	// catalog starts from. It serves no document, so its problems are nobody's.
	common *grammars.Catalog
}

func newLibrary(search *grammars.Search, peer *peer) *library {
	return &library{search: search, peer: peer, shelves: newShelves(), reported: map[string]bool{}, bases: map[*grammars.Grammar]*basis{}}
}

func newShelves() shelves {
	return shelves{projects: map[string]string{}, catalogs: map[string]*grammars.Catalog{}}
}

func (s shelves) clone() shelves {
	return shelves{maps.Clone(s.projects), maps.Clone(s.catalogs), s.common}
}

// catalog returns nil for a folder that is not watched.
func (s shelves) catalog(dir string) *grammars.Catalog {
	if project, ok := s.projects[dir]; ok {
		return s.catalogs[project]
	}
	return nil
}

// survey returns the shelves for these folders as the disk has them now.
func (s shelves) survey(search grammars.Search, dirs []string) shelves {
	next := newShelves()
	if search.Dir = ""; s.common == nil {
		s.common = grammars.Discover(search)
	}
	for _, dir := range dirs {
		if _, seen := next.projects[dir]; seen {
			continue
		}
		project := projectOf(dir)
		next.projects[dir] = project
		switch old := s.catalogs[project]; {
		case next.catalogs[project] != nil:
		case old != nil:
			next.catalogs[project] = old.Reload()
		default:
			next.catalogs[project] = s.common.ReloadIn(project)
		}
	}
	next.common = s.common.Reload() // last, so that it misses no save that a project has seen
	return next
}

func projectOf(dir string) string {
	if dir != "" {
		if folder := grammars.ProjectFolder(dir); folder != "" {
			return filepath.Dir(folder)
		}
	}
	return ""
}

// changedIn reports whether next has another catalog for a folder that s has.
func (s shelves) changedIn(next shelves) bool {
	for dir, project := range s.projects {
		if moved, surveyed := next.projects[dir]; surveyed {
			project = moved
		}
		if catalog := next.catalogs[project]; catalog != nil && catalog != s.catalog(dir) {
			return true
		}
	}
	return false
}

// take puts in a survey, and reports whether any folder's grammars changed.
func (l *library) take(next shelves) (changed bool) {
	changed = l.changedIn(next)
	maps.Copy(l.projects, next.projects)
	maps.Copy(l.catalogs, next.catalogs)
	l.common = next.common
	l.changes++
	return changed
}

// basis parses a language's grammars once for all of its documents.
func (l *library) basis(catalog *grammars.Catalog, g *grammars.Grammar) *basis {
	if l.bases[g] == nil {
		l.bases[g] = newBasis(catalog, g)
	}
	return l.bases[g]
}

// remember keeps a folder watched for a while, with or without an open document.
func (l *library) remember(dir string) {
	l.recent = append(slices.DeleteFunc(l.recent, func(other string) bool { return other == dir }), dir)
	l.recent = l.recent[max(len(l.recent)-maxRecentDirs, 0):]
}

// problems lists what is wrong with the grammar files of all the catalogs.
func (l *library) problems() (problems []error) {
	for _, project := range slices.Sorted(maps.Keys(l.catalogs)) {
		problems = append(problems, l.catalogs[project].Problems()...)
	}
	return problems
}

// report shows each problem that the user has not been told of.
func (l *library) report(problems ...error) {
	for _, err := range problems {
		if text := summarise(err); !l.reported[text] {
			l.reported[text] = true
			l.peer.show(protocol.MessageTypeError, text)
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
