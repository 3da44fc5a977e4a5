package lsp

import (
	"bytes"
	"cmp"
	"slices"
	"sync"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/traits"
)

// A basis is the grammar texts that a language's tokens can depend on: its own,
// and all that it builds on or embeds, at any depth. A reload gives a language that
// does either a new lexer, and the basis tells whether it is any different.
type basis struct {
	grammar  *grammars.Grammar
	links    []link
	embedded []*grammars.Grammar
	open     bool // any grammar may matter, as with a Markdown fence

	traits func() traits.Traits // its first call runs the lexer, so it is not for the session's lock
}

// A link is a name that a grammar refers to, and what the catalog gave for it.
type link struct {
	name, from string
	file       string // "" if the name is unknown
	source     []byte
}

func newBasis(catalog *grammars.Catalog, g *grammars.Grammar) *basis {
	b := &basis{grammar: g}
	asked, parsed := map[[2]string]bool{}, map[string]bool{}
	follow := func(name, from string) {
		if key := [2]string{name, from}; name != "" && !asked[key] {
			asked[key] = true
			file, source, _ := catalog.Resolve(name, from)
			b.links = append(b.links, link{name, from, file, source})
		}
	}
	follow(g.Name, "")
	b.traits = sync.OnceValue(func() traits.Traits {
		lx, _ := g.Load() // only a grammar that loads gets a basis
		file, source, _ := catalog.Resolve(g.Name, "")
		rules, _ := grammar.Load(file, source, catalog.Resolve)
		return traits.Of(rules, lx)
	})
	b.open = catalog.Lookup(g.Name) != g // another grammar has its name as an alias
	for i := 0; i < len(b.links); i++ {
		l := b.links[i]
		if l.file == "" {
			continue
		}
		if i > 0 && l.from == "" {
			// A name that is no language's is that of a file, or an extension.
			guest := cmp.Or(catalog.Lookup(l.name), catalog.Detect("", l.name, nil), catalog.Detect("", "."+l.name, nil))
			b.embedded = append(b.embedded, guest)
		}
		if parsed[l.file] {
			continue
		}
		parsed[l.file] = true
		tree, _ := syntax.Parse(l.file, l.source)
		for _, base := range tree.Bases() {
			follow(base, l.file)
		}
		follow(tree.Host.Text, "")
		for _, action := range embeds(tree) {
			if b.open = b.open || action.Captured; !action.Captured {
				follow(action.Target.Text, "")
			}
		}
	}
	if b.open {
		b.embedded = catalog.Grammars()
	}
	return b
}

func embeds(tree *syntax.File) (actions []syntax.Action) {
	for _, rule := range tree.Rules() {
		for _, action := range rule.Actions {
			if action.Verb == syntax.Embed {
				actions = append(actions, action)
			}
		}
	}
	for _, mode := range tree.Modes {
		if mode.Else != nil && mode.Else.Verb == syntax.Embed {
			actions = append(actions, *mode.Else)
		}
	}
	return actions
}

// sameAs reports whether two lexers with these bases give the same tokens.
func (b *basis) sameAs(other *basis) bool {
	return !b.open && !other.open && slices.EqualFunc(b.links, other.links, func(x, y link) bool {
		return x.name == y.name && x.from == y.from && x.file == y.file && bytes.Equal(x.source, y.source)
	})
}

// problems lists the embedded grammars that are broken, of which a lexer says nothing.
func (b *basis) problems() (problems []error) {
	for _, g := range b.embedded {
		if g.Origin != grammars.BuiltIn {
			if _, err := g.Load(); err != nil {
				problems = append(problems, err)
			}
		}
	}
	return problems
}
