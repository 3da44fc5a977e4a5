// Package grammars holds the built-in grammars and finds the grammar for a file.
//
// [Load] gives the lexer of a built-in language. [Discover] adds the grammars
// of a project and of its user, as the lexls command does.
package grammars

import (
	"embed"
	"fmt"
	"sync"

	"github.com/lexls/lexls/lexer"
)

//go:embed *.lexls
var builtInFiles embed.FS

// builtInLabel keeps a built-in grammar apart from a file of the same name.
const builtInLabel = "<built-in>/"

// Load returns the lexer of the built-in grammar with this name or alias, or of
// a template language over a host, as in "yaml+jinja". A grammar is compiled on
// first use, and the lexer is safe to share.
func Load(name string) (*lexer.Lexer, error) {
	g := builtInCatalog().Lookup(name)
	if g == nil {
		return nil, fmt.Errorf("unknown language %q", name)
	}
	return g.Load()
}

var builtInCatalog = sync.OnceValue(func() *Catalog {
	return newCatalog(Search{}, nil, nil)
})

var builtIns = sync.OnceValue(func() []*file {
	// Reading what the compiler embedded cannot fail.
	entries, _ := builtInFiles.ReadDir(".")
	files := make([]*file, len(entries))
	for i, entry := range entries {
		source, _ := builtInFiles.ReadFile(entry.Name())
		files[i] = newFile(builtInLabel+entry.Name(), BuiltIn, source)
	}
	libraries := map[string]*file{}
	for _, f := range files {
		if f.header.Library && f.standalone != nil {
			libraries[f.name] = f
		}
	}
	for _, f := range files {
		if len(f.header.Uses) > 0 {
			f.shareLexer(libraries)
		}
	}
	return files
})
