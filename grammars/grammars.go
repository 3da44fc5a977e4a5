// Package grammars holds the built-in grammars and finds the grammar for a file.
//
// [Load] gives the lexer of a built-in language. [Discover] adds the grammars
// of a project and of its user, as the lexls command does.
package grammars

import (
	"bytes"
	"embed"
	"fmt"
	"strings"
	"sync"

	"github.com/lexls/lexls/internal/compile/syntax"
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

// builtIns reads only the headers, so that a language costs little until it is used.
var builtIns = sync.OnceValue(func() []*file {
	// Reading what the compiler embedded cannot fail.
	entries, _ := builtInFiles.ReadDir(".")
	files, libraries := make([]*file, len(entries)), map[string]*file{}
	var start [maxBuiltInHeader]byte
	for i, entry := range entries {
		in, _ := builtInFiles.Open(entry.Name())
		n, _ := in.Read(start[:])
		opening, _, _ := bytes.Cut(start[:n], []byte("\n\n"))
		f := &file{path: builtInLabel + entry.Name(), origin: BuiltIn, header: tidyHeader(string(opening))}
		f.name, f.source = f.header.Language, sync.OnceValue(func() []byte {
			source, _ := builtInFiles.ReadFile(entry.Name())
			return source
		})
		if f.shareLexer(libraries); f.header.Library {
			libraries[f.name] = f
		}
		files[i] = f
	}
	return files
})

// maxBuiltInHeader bounds the first paragraph of a built-in grammar, which has all its header lines.
const maxBuiltInHeader = 4096

// tidyHeader is [syntax.ParseHeader], many times faster, for lines with single spaces and no escapes in their literals.
func tidyHeader(lines string) (h syntax.Header) {
	literals := func(quoted string) []string { return strings.Split(quoted[1:len(quoted)-1], `" "`) }
	for line := range strings.SplitSeq(lines, "\n") {
		switch word, rest, _ := strings.Cut(line, " "); word {
		case "language":
			h.Language = rest
		case "extends":
			h.Extends = rest
		case "host":
			h.Host = rest
		case "library":
			h.Library = true
		case "use":
			h.Uses = append(h.Uses, rest)
		case "aliases":
			h.Aliases = append(h.Aliases, literals(rest)...)
		case "interpreters":
			h.Interpreters = append(h.Interpreters, literals(rest)...)
		case "files":
			if patterns, regex, isSign := strings.Cut(rest, " containing "); isSign {
				h.Signs = append(h.Signs, syntax.NewSign(literals(patterns), regex))
			} else {
				h.Files = append(h.Files, literals(rest)...)
			}
		}
	}
	return h
}
