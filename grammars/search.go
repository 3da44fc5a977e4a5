package grammars

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
)

const (
	projectFolderName = ".lexls"
	extension         = ".lexls"

	// packagesVariable is how the editors' plugins name the folders of installed languages.
	packagesVariable = "LEXLS_GRAMMAR_PATH"

	// A folder's grammars are all read at start-up, so a hostile repository
	// must not be able to make that slow. A real grammar has a few kilobytes.
	maxFolderFiles = 1000
	maxFolderBytes = 8 << 20
)

// A Search says where to look for grammars, in order of precedence. The zero
// Search finds only the built-in ones.
type Search struct {
	Files      []string // grammar files
	Dir        string   // where the search for a [ProjectFolder] starts; "" for none
	UserFolder string   // usually [UserFolder](), and followed by the folders in $LEXLS_GRAMMAR_PATH; "" for none of them

	// Decode, if not nil, is applied to each file that is read. It is for legacy
	// code pages: the compiler itself reads UTF-8, and UTF-16 with a byte-order mark.
	Decode func(file []byte) []byte
}

// ProjectFolder returns the absolute path of the nearest folder named .lexls
// in dir or above it, or "" if there is none.
func ProjectFolder(dir string) string {
	for dir = absolute(dir); ; dir = filepath.Dir(dir) {
		folder := filepath.Join(dir, projectFolderName)
		if info, err := os.Stat(folder); err == nil && info.IsDir() {
			return folder
		}
		if dir == filepath.Dir(dir) {
			return ""
		}
	}
}

// UserFolder returns the path of lexls/grammars in the user's configuration
// folder, whether or not it exists, or "" if the user has no home.
// XDG_CONFIG_HOME is honoured on every system.
func UserFolder() string {
	config := os.Getenv("XDG_CONFIG_HOME")
	if !filepath.IsAbs(config) {
		var err error
		if config, err = os.UserConfigDir(); err != nil {
			return ""
		}
	}
	return filepath.Join(config, "lexls", "grammars")
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// anchored returns a copy that the caller cannot change, with absolute folders.
func (s Search) anchored() Search {
	s.Files = slices.Clone(s.Files)
	if s.Dir != "" {
		s.Dir = absolute(s.Dir)
	}
	if s.UserFolder != "" {
		s.UserFolder = absolute(s.UserFolder)
	}
	return s
}

func (s Search) projectFolder() string {
	if s.Dir == "" {
		return ""
	}
	return ProjectFolder(s.Dir)
}

// A listing is what a search found on disk, in order of precedence.
type listing []*file

// list reads the grammar files, and reuses those listed before that have not changed.
func (s Search) list(before listing) listing {
	var found listing
	r := reader{before.byPath(), s.Decode}
	for _, path := range s.Files {
		if found.byPath()[absolute(path)] == nil {
			found = append(found, r.explicit(path))
		}
	}
	if folder := s.projectFolder(); folder != "" {
		found = found.addFolder(folder, Project, r)
	}
	if s.UserFolder != "" {
		found = found.addFolder(s.UserFolder, User, r)
		for _, folder := range filepath.SplitList(os.Getenv(packagesVariable)) {
			if filepath.IsAbs(folder) {
				found = found.addFolder(folder, User, r)
			}
		}
	}
	return found
}

func (l listing) addFolder(path string, origin Origin, r reader) listing {
	folder, err := openFolder(path, origin)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return l
	}
	if err != nil {
		return append(l, unreadable(path, origin, explainLink(path, origin, err)))
	}
	defer folder.Close()
	names, err := grammarNames(path)
	if err != nil {
		return append(l, unreadable(path, origin, err))
	}
	size, earlier := 0, l.byPath()
	for i, name := range names {
		if i >= maxFolderFiles || size >= maxFolderBytes {
			err := fmt.Errorf("more than %d grammars or %d MiB: %s and those after it are left out",
				maxFolderFiles, maxFolderBytes>>20, name)
			return append(l, unreadable(path, origin, err))
		}
		if path := filepath.Join(path, name); earlier[path] == nil {
			f := r.inFolder(folder, path, origin)
			size += len(f.source())
			l = append(l, f)
		}
	}
	return l
}

func grammarNames(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	var names []string
	for _, entry := range entries {
		// Editors keep lock and backup files under names that start with a dot.
		if name := entry.Name(); name[0] != '.' && strings.EqualFold(filepath.Ext(name), extension) {
			names = append(names, name)
		}
	}
	return names, err
}

func (l listing) byPath() map[string]*file {
	files := make(map[string]*file, len(l))
	for _, f := range l {
		files[f.absolute] = f
	}
	return files
}

func (l listing) readable() []*file {
	return slices.DeleteFunc(slices.Clone(l), func(f *file) bool { return f.err != nil })
}

func (l listing) problems() []error {
	var problems []error
	for _, f := range l {
		if f.err != nil {
			problems = append(problems, f.err)
		}
	}
	return problems
}
