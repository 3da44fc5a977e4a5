package grammars

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// A file is one version of a grammar file, or the failure to read one.
type file struct {
	path, absolute string
	origin         Origin
	err            error

	source func() []byte // a built-in one is read on first use
	header syntax.Header
	name   string

	standalone func() *lexerResult         // gives nil if another file can affect it
	settled    atomic.Pointer[fs.FileInfo] // while the file has this stamp, it has this source
}

type lexerResult struct {
	lexer *lexer.Lexer
	err   error
}

func newFile(path string, origin Origin, source []byte) *file {
	f := &file{path: path, absolute: absolute(path), origin: origin, source: func() []byte { return source }, header: syntax.ParseHeader(source)}
	if f.name = f.header.Language; f.name == "" {
		f.name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	f.shareLexer(nil)
	return f
}

// shareLexer gives f one lexer for good if it refers to no other grammar than these libraries, which never change.
func (f *file) shareLexer(libraries map[string]*file) {
	isForeign := func(name string) bool { return libraries[name] == nil || libraries[name].reachesOut(nil) }
	resolve := func(name, _ string) (path string, source []byte, ok bool) {
		if isForeign(name) {
			return "", nil, false
		}
		return libraries[name].path, libraries[name].source(), true
	}
	f.standalone = sync.OnceValue(func() *lexerResult {
		if f.reachesOut(isForeign) {
			return nil
		}
		lx, err := lexer.Compile(f.path, f.source(), lexer.WithResolver(resolve))
		return &lexerResult{lx, err}
	})
}

// reachesOut reports whether f may refer to another grammar. With no isForeign, every library counts.
func (f *file) reachesOut(isForeign func(library string) bool) bool {
	// NUL bytes mean UTF-16, in which the search for a word would miss it.
	return f.header.Extends != "" || len(f.header.Uses) > 0 && (isForeign == nil || slices.ContainsFunc(f.header.Uses, isForeign)) ||
		bytes.Contains(f.source(), []byte("embed")) || bytes.IndexByte(f.source(), 0) >= 0
}

func (f *file) buildsOnOthers() bool { return f.header.Extends != "" || len(f.header.Uses) > 0 }

func unreadable(path string, origin Origin, err error) *file {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return &file{path: path, absolute: absolute(path), origin: origin, source: func() []byte { return nil }, err: &fs.PathError{Op: "read", Path: path, Err: err}}
}

func (f *file) isAt(path string) bool {
	return f.path == path || f.origin != BuiltIn && f.absolute == absolute(path)
}

func (f *file) sameAs(other *file) bool {
	if f.err != nil && other.err != nil {
		return f.err.Error() == other.err.Error()
	}
	return f == other
}

func (f *file) hasStamp(info fs.FileInfo) bool {
	settled := f.settled.Load()
	if settled == nil {
		return false
	}
	was := *settled
	return os.SameFile(was, info) && was.Size() == info.Size() && was.ModTime().Equal(info.ModTime())
}
