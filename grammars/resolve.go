package grammars

import (
	"slices"
	"strings"

	"github.com/lexls/lexls/lexer"
)

// Resolve is the catalog's [lexer.Resolver]. It reads no file.
//
// For an embedding, a name that [Catalog.Lookup] does not know may be a file's
// name or extension. A grammar that extends or uses its own name gets the one
// that it hides. A built-in grammar gets only built-in libraries, and builds on
// another that hides a built-in one only if that has what it needs.
func (c *Catalog) Resolve(name, from string) (file string, source []byte, ok bool) {
	g := c.resolve(name, from)
	if g != nil && g.Origin != BuiltIn && strings.HasPrefix(from, builtInLabel) && !c.standsIn(name) {
		builtIn := slices.IndexFunc(c.languages, func(g *Grammar) bool { return g.Origin == BuiltIn })
		g = firstNamed(c.languages[builtIn:], name)
	}
	return g.text()
}

func (g *Grammar) text() (file string, source []byte, ok bool) {
	if g == nil {
		return "", nil, false
	}
	return g.file.path, g.file.source(), true
}

// standsIn reports whether the built-in grammars that extend this name still compile on the grammar that has taken it.
func (c *Catalog) standsIn(name string) bool {
	if known, ok := c.standIns.Load(name); ok {
		return known.(bool)
	}
	trusting := func(name, from string) (string, []byte, bool) { return c.resolve(name, from).text() }
	fits := true
	for bases := []string{name}; fits && len(bases) > 0; bases = bases[1:] {
		for _, f := range builtIns() {
			if f.header.Extends == bases[0] {
				_, err := lexer.Compile(f.path, f.source(), lexer.WithResolver(trusting))
				fits, bases = fits && (err == nil || f.header.Library), append(bases, f.name)
			}
		}
	}
	c.standIns.Store(name, fits)
	return fits
}

func (c *Catalog) resolve(name, from string) *Grammar {
	g := c.Lookup(name)
	switch {
	case from == "" && g == nil:
		return c.forFileOrExtension(name)
	case from == "" || strings.HasPrefix(from, pairLabel):
		return g
	}
	asker := slices.IndexFunc(c.grammars, func(g *Grammar) bool { return g.file.isAt(from) })
	if library := c.library(name, asker); library != nil {
		if g == nil || strings.HasPrefix(from, builtInLabel) || !g.Origin.precedes(library.Origin) {
			return library
		}
	}
	if g == nil || asker < 0 || c.grammars[asker].visible != g {
		return g
	}
	if hidden := firstNamed(c.languages[slices.Index(c.languages, c.grammars[asker])+1:], name); hidden != nil {
		return hidden
	}
	return g
}

// library returns the first of that name which c.grammars[asker] can see. asker is -1 for a file from elsewhere.
func (c *Catalog) library(name string, asker int) *Grammar {
	candidates := c.libraries[strings.ToLower(name)]
	if asker >= 0 {
		candidates = candidates[slices.Index(candidates, c.grammars[asker])+1:]
	}
	for _, library := range candidates {
		if asker < 0 || c.grammars[asker].Origin != BuiltIn || library.Origin == BuiltIn {
			return library
		}
	}
	return nil
}

func (c *Catalog) forFileOrExtension(text string) *Grammar {
	name := baseName(text)
	if name == "" {
		return nil
	}
	for _, name := range [...]string{name, "." + name} {
		if g := c.patterns().claimant(name); g != nil {
			return g.ForFile(name)
		}
	}
	return nil
}
