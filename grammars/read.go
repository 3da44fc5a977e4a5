package grammars

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// clockTick is the coarsest step of file systems' time stamps (FAT's). A file
// younger than this may change again and keep its time.
const clockTick = 2 * time.Second

// A folder opens the files in it by name. *os.Root is one that no link leads out of.
type folder interface {
	Stat(name string) (fs.FileInfo, error)
	OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error)
	Close() error
}

// openFolder confines a project's folder, which comes from whoever wrote the
// repository. The user's own links are followed: dotfile managers make them.
func openFolder(path string, origin Origin) (folder, error) {
	if origin != Project {
		_, err := os.Stat(path)
		return trustedFolder(path), err
	}
	project, err := os.OpenRoot(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	defer project.Close()
	return project.OpenRoot(filepath.Base(path))
}

type trustedFolder string

func (dir trustedFolder) Stat(name string) (fs.FileInfo, error) {
	return os.Stat(filepath.Join(string(dir), name))
}

func (dir trustedFolder) OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error) {
	return os.OpenFile(filepath.Join(string(dir), name), flag, perm)
}

func (trustedFolder) Close() error { return nil }

// A reader reads grammar files. Where a file still holds the text that it did
// before, it returns the old version itself.
type reader struct {
	before map[string]*file // by absolute path
	decode func([]byte) []byte
}

// explicit also reads a pipe, as in --grammar <(generate), but only once.
func (r reader) explicit(path string) *file {
	info, err := os.Stat(path)
	if err != nil || info.Mode().IsRegular() || info.IsDir() {
		return r.inFolder(trustedFolder(filepath.Dir(path)), path, Explicit)
	}
	if old := r.before[absolute(path)]; old != nil {
		return old
	}
	pipe, err := os.Open(path)
	if err != nil {
		return unreadable(path, Explicit, err)
	}
	return r.opened(pipe, path, Explicit)
}

func (r reader) inFolder(dir folder, path string, origin Origin) *file {
	name, old := filepath.Base(path), r.before[absolute(path)]
	info, err := dir.Stat(name)
	switch {
	case err != nil:
		return unreadable(path, origin, explainLink(path, origin, err))
	case !info.Mode().IsRegular():
		return unreadable(path, origin, errors.New("not a regular file"))
	case info.Size() > syntax.MaxSourceBytes:
		return unreadable(path, origin, errTooLarge)
	case old != nil && old.hasStamp(info):
		return old
	}
	settled := time.Since(info.ModTime()) > clockTick
	// Without blocking, in case a FIFO has taken the file's place since Stat.
	opened, err := dir.OpenFile(name, os.O_RDONLY|nonBlocking, 0)
	if err != nil {
		return unreadable(path, origin, err)
	}
	f := r.opened(opened, path, origin)
	if settled && f.err == nil {
		f.settled.Store(&info)
	}
	return f
}

var errTooLarge = fmt.Errorf("the grammar is larger than the limit of %d KiB", syntax.MaxSourceBytes>>10)

func (r reader) opened(opened *os.File, path string, origin Origin) *file {
	defer opened.Close()
	source, err := io.ReadAll(io.LimitReader(opened, syntax.MaxSourceBytes+1))
	switch {
	case err != nil:
		return unreadable(path, origin, err)
	case len(source) > syntax.MaxSourceBytes:
		return unreadable(path, origin, errTooLarge)
	case r.decode != nil:
		source = r.decode(source)
	}
	if old := r.before[absolute(path)]; old != nil && old.err == nil && bytes.Equal(old.source(), source) {
		return old
	}
	return newFile(path, origin, source)
}

// explainLink words os.Root's refusal for a user.
func explainLink(path string, origin Origin, err error) error {
	if _, notLink := os.Readlink(path); origin == Project && notLink == nil && !errors.Is(err, fs.ErrNotExist) {
		return errors.New("a link in a project must be relative, and must not lead out of the folder that it is in")
	}
	return err
}
