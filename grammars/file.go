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

	source []byte
	header syntax.Header
	name   string

	standalone func() (*lexer.Lexer, error) // nil if another file can affect it
	settled    atomic.Pointer[fs.FileInfo]  // while the file has this stamp, it has this source
}

func newFile(path string, origin Origin, source []byte) *file {
	f := &file{path: path, origin: origin, source: source}
	if origin == BuiltIn {
		// These have their header in the first paragraph, and reading no further shortens every start.
		opening, _, _ := bytes.Cut(source, []byte("\n\n"))
		f.header = syntax.ParseHeader(opening)
	} else {
		f.header, f.absolute = syntax.ParseHeader(source), absolute(path)
	}
	if f.name = f.header.Language; f.name == "" {
		f.name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	f.shareLexer(nil)
	return f
}

// shareLexer makes f standalone if it refers to no other grammar than these libraries, which never change.
func (f *file) shareLexer(libraries map[string]*file) {
	isForeign := func(name string) bool { return libraries[name] == nil }
	// NUL bytes mean UTF-16, in which the search for a word would miss it.
	if f.header.Extends != "" || slices.ContainsFunc(f.header.Uses, isForeign) ||
		bytes.Contains(f.source, []byte("embed")) || bytes.IndexByte(f.source, 0) >= 0 {
		return
	}
	resolve := func(name, _ string) (path string, source []byte, ok bool) {
		if isForeign(name) {
			return "", nil, false
		}
		return libraries[name].path, libraries[name].source, true
	}
	f.standalone = sync.OnceValues(func() (*lexer.Lexer, error) {
		return lexer.Compile(f.path, f.source, lexer.WithResolver(resolve))
	})
}

func (f *file) buildsOnOthers() bool { return f.header.Extends != "" || len(f.header.Uses) > 0 }

func unreadable(path string, origin Origin, err error) *file {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return &file{path: path, absolute: absolute(path), origin: origin, err: &fs.PathError{Op: "read", Path: path, Err: err}}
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
