package main

import (
	"errors"
	"fmt"
	"math"
	"sync"

	"github.com/lexls/lexls/conformance/languages"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lexer"
)

// A subject is a language in one run. Its corpus is read, and its grammar compiled, on first use.
type subject struct {
	*languages.Language
	files func() ([]corpus.File, error)
	lexer func() (*lexer.Lexer, error)
	host  func() (*lexer.Lexer, error) // see loadHost
}

func newSubject(language *languages.Language, o *options) *subject {
	return &subject{
		Language: language,
		files:    sync.OnceValues(func() ([]corpus.File, error) { return readCorpus(language, o) }),
		lexer:    sync.OnceValues(func() (*lexer.Lexer, error) { return loadGrammar(language.Name, o.grammars) }),
		host:     sync.OnceValues(func() (*lexer.Lexer, error) { return loadHost(language.Name, o.grammars) }),
	}
}

func (s *subject) load() (*lexer.Lexer, []corpus.File, error) {
	lx, err := s.lexer()
	if err != nil {
		return nil, nil, err
	}
	files, err := s.files()
	return lx, files, err
}

func readCorpus(language *languages.Language, o *options) ([]corpus.File, error) {
	sources, budget := language.Sources, fullCorpus
	switch {
	case len(o.files) > 0:
		sources, budget = nil, math.MaxInt
		for _, path := range o.files {
			sources = append(sources, corpus.Folder(path, ""))
		}
	case o.quick:
		budget = quickCorpus
		if language.QuickSources != nil {
			sources = language.QuickSources
		}
	case language.WholeCorpus:
		budget = math.MaxInt
	}
	if o.megabytes > 0 {
		budget = int(o.megabytes * (1 << 20))
	}
	files, err := corpus.Select(sources, corpus.Draw{Bytes: budget, Largest: budget / 2})
	if err == nil && len(files) == 0 {
		err = fmt.Errorf("no files in %s", corpus.Names(sources))
	}
	return files, err
}

func loadGrammar(name string, files []string) (*lexer.Lexer, error) {
	if len(files) == 0 {
		return grammars.Load(name)
	}
	catalog := grammars.Discover(grammars.Search{Files: files})
	if err := errors.Join(catalog.Problems()...); err != nil {
		return nil, err
	}
	if grammar := catalog.Lookup(name); grammar != nil {
		return grammar.Load()
	}
	return nil, fmt.Errorf("no grammar is named %q", name)
}

// loadHost compiles a grammar under another name. Its own tokens then differ in language from all
// embedded ones, even from those of Markdown in a fence of Markdown.
func loadHost(name string, files []string) (*lexer.Lexer, error) {
	catalog := grammars.Discover(grammars.Search{Files: files})
	return lexer.Compile("host.lexls", []byte("extends "+name), lexer.WithResolver(catalog.Resolve))
}
