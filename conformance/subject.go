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
	// renamed is the grammar under another name; see loadRenamed.
	renamed  func() (*lexer.Lexer, error)
	grammars []string
	lexers   map[string]*lexer.Lexer // a template language has one for each host
}

func newSubject(language *languages.Language, o *options) *subject {
	return &subject{
		Language: language,
		files:    sync.OnceValues(func() ([]corpus.File, error) { return readCorpus(language, o) }),
		renamed:  sync.OnceValues(func() (*lexer.Lexer, error) { return loadRenamed(language.Name, o.grammars) }),
		grammars: o.grammars,
		lexers:   map[string]*lexer.Lexer{},
	}
}

// languageOf names the language of a file, which for a template is a pair such as yaml+jinja.
func (s *subject) languageOf(file corpus.File) string {
	if s.Host == nil {
		return s.Name
	}
	return s.Host(file.Path) + "+" + s.Name
}

func (s *subject) lexerFor(file corpus.File) (lx *lexer.Lexer, err error) {
	name := s.languageOf(file)
	if s.lexers[name] == nil {
		s.lexers[name], err = loadGrammar(name, s.grammars)
	}
	return s.lexers[name], err
}

// isHosts reports whether a token is of the text that a template leaves to its host. Where the
// host is plain text, the template takes that text itself, as kind text.
func (s *subject) isHosts(token lexer.Token) bool {
	return s.Host != nil && (token.Language != s.Name || token.Kind == "text")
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

// loadRenamed compiles a grammar under another name. Its own tokens then differ in language from all
// embedded ones, even from those of Markdown in a fence of Markdown.
func loadRenamed(name string, files []string) (*lexer.Lexer, error) {
	catalog := grammars.Discover(grammars.Search{Files: files})
	return lexer.Compile("renamed.lexls", []byte("extends "+name), lexer.WithResolver(catalog.Resolve))
}
