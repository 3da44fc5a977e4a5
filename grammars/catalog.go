package grammars

import (
	"slices"
	"strings"
	"sync"

	"github.com/lexls/lexls/lexer"
)

// An Origin says where a grammar was found.
type Origin string

// The origins, in order of precedence.
const (
	Explicit Origin = "explicit" // named in the Files of a [Search]
	Project  Origin = "project"
	User     Origin = "user"
	BuiltIn  Origin = "built-in"
)

var origins = []Origin{Explicit, Project, User, BuiltIn}

func (o Origin) precedes(other Origin) bool {
	return slices.Index(origins, o) < slices.Index(origins, other)
}

// A Grammar is one grammar file of a [Catalog]. Its fields are for reading.
type Grammar struct {
	Name   string
	Origin Origin
	Path   string // a file on disk; for a built-in grammar, only a label such as "<built-in>/go.lexls"

	// What the grammar claims, with the claims of those of the same name that it hides.
	Files        []string // patterns for file names
	Aliases      []string // editors' language ids, and names of Markdown fences
	Interpreters []string // programs on a #! line

	catalog  *Catalog
	template *Grammar // nil unless it is a pair
	file     *file    // the text in use, which after a reload may be the last good one
	visible  *Grammar // the first grammar of this name: itself, unless it is hidden
	load     func() (*lexer.Lexer, error)
}

// Load returns the grammar's lexer, and compiles it on first use. The error is
// a [*lexer.GrammarError].
func (g *Grammar) Load() (*lexer.Lexer, error) { return g.load() }

func (g *Grammar) claim(f *file) {
	g.Files = append(g.Files, f.header.Files...)
	g.Aliases = append(g.Aliases, f.header.Aliases...)
	g.Interpreters = append(g.Interpreters, f.header.Interpreters...)
}

// distinct keeps the first of each word.
func distinct(words []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(words, func(word string) bool {
		repeated := seen[word]
		seen[word] = true
		return repeated
	})
}

// A Catalog is the set of grammars that a [Search] found at one moment. It is
// immutable and safe to share.
type Catalog struct {
	search       Search
	found        listing
	grammars     []*Grammar            // by precedence, hidden ones included
	languages    []*Grammar            // those of them that are no library
	libraries    map[string][]*Grammar // the others, by name in lower case
	named        nameIndex
	patterns     func() *patternIndex
	interpreters func() map[string]*Grammar
	pairs        pairCache
	standIns     sync.Map        // the answers of standsIn
	broken       map[*file]error // what the last reload found
	problems     []error
}

// Discover reads the grammars that search names, and adds the built-in ones.
// It compiles nothing. A file that it cannot read is left out, and is reported
// by [Catalog.Problems].
func Discover(search Search) *Catalog {
	search = search.anchored()
	found := search.list(nil)
	return newCatalog(search, found, found.readable())
}

func newCatalog(search Search, found listing, inUse []*file) *Catalog {
	c := &Catalog{search: search, found: found, problems: found.problems(), libraries: map[string][]*Grammar{}}
	first := map[string]*Grammar{}
	for _, f := range slices.Concat(inUse, builtIns()) {
		g := &Grammar{Name: f.name, Origin: f.origin, Path: f.path, catalog: c, file: f, load: c.loader(f)}
		c.grammars = append(c.grammars, g)
		key := strings.ToLower(g.Name)
		if f.header.Library {
			c.libraries[key] = append(c.libraries[key], g)
			continue
		}
		if first[key] == nil {
			first[key] = g
		}
		g.visible = first[key]
		g.visible.claim(f)
		c.languages = append(c.languages, g)
	}
	c.named = newNameIndex(c.languages)
	c.patterns = sync.OnceValue(func() *patternIndex { return newPatternIndex(c.languages) })
	c.interpreters = sync.OnceValue(func() map[string]*Grammar { return newInterpreterIndex(c.languages) })
	for _, g := range first {
		if g.Origin == BuiltIn {
			continue // it hides none, and repeats nothing
		}
		g.Files, g.Aliases, g.Interpreters = distinct(g.Files), distinct(g.Aliases), distinct(g.Interpreters)
	}
	return c
}

// loader returns a function that compiles f once. A file that no other on disk
// can affect has one lexer in all catalogs, so that a reload leaves the
// documents that use it alone.
func (c *Catalog) loader(f *file) func() (*lexer.Lexer, error) {
	return sync.OnceValues(func() (*lexer.Lexer, error) {
		if shared := f.standalone(); shared != nil {
			return shared.lexer, shared.err
		}
		return lexer.Compile(f.path, f.source(), lexer.WithResolver(c.Resolve))
	})
}

// Grammars lists the grammars in order of precedence. It leaves out libraries,
// and those that an earlier one of the same name hides.
func (c *Catalog) Grammars() []*Grammar {
	return slices.DeleteFunc(slices.Clone(c.languages), func(g *Grammar) bool { return g.visible != g })
}

// Lookup returns the grammar with this name or alias, in any case, or nil. A
// name such as "yaml+jinja" gives a template language with that host, and
// "none+jinja" one over plain text. A template's alias such as "jinja-yaml"
// names a host too. It finds no library.
func (c *Catalog) Lookup(name string) *Grammar {
	if g := c.language(name); g != nil {
		return c.hostedByAlias(g, name)
	}
	return c.lookupPair(name)
}

func (c *Catalog) language(name string) *Grammar {
	if g := c.named[strings.ToLower(name)]; g != nil {
		return g.visible
	}
	return nil
}

// A nameIndex holds firstNamed's answer for each name in lower case. A name is
// looked up for each embed, and a hostile folder can hold millions of aliases.
type nameIndex map[string]*Grammar

func newNameIndex(grammars []*Grammar) nameIndex {
	index := make(nameIndex, 4*len(grammars))
	for _, g := range grammars {
		name := strings.ToLower(g.Name)
		if rival := index[name]; rival == nil || rival.Origin == g.Origin && strings.ToLower(rival.Name) != name {
			index[name] = g
		}
		for _, alias := range g.file.header.Aliases {
			if alias = strings.ToLower(alias); index[alias] == nil {
				index[alias] = g
			}
		}
	}
	return index
}

// firstNamed prefers an earlier origin, and within one origin a name to an alias.
func firstNamed(grammars []*Grammar, name string) *Grammar {
	var byAlias *Grammar
	isName := func(s string) bool { return strings.EqualFold(s, name) }
	for _, g := range grammars {
		switch {
		case byAlias != nil && g.Origin != byAlias.Origin:
			return byAlias
		case isName(g.Name):
			return g
		case byAlias == nil && slices.ContainsFunc(g.file.header.Aliases, isName):
			byAlias = g
		}
	}
	return byAlias
}

// Problems reports each file or folder that could not be read, as an
// [*io/fs.PathError], and after [Catalog.Reload] each grammar that a change
// broke, as a [*lexer.GrammarError].
func (c *Catalog) Problems() []error { return slices.Clone(c.problems) }
