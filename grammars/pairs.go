package grammars

import (
	"fmt"
	"strings"
	"sync"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/lexer"
)

// A pair is a template language over a host of the caller's choice, as in
// "yaml+jinja". Its source extends the template and has another host line.
type pair struct{ host, template *Grammar } // host is nil for plain text

// maxPairs bounds what a catalog keeps: a text can name any pair on a fence.
const maxPairs = 256

// pairLabel starts the name of a pair's source, which is in no file.
const pairLabel = "<pair>/"

// A pairCache holds the grammars that were made for pairs.
type pairCache struct {
	lock sync.Mutex
	made map[pair]*Grammar
}

// ForFile returns the grammar to use for the file at path. That is g itself,
// unless g is a template language and the file's name tells of a host, as
// "x.yaml.j2" does. [Catalog.Detect] has already done this.
func (g *Grammar) ForFile(path string) *Grammar {
	c := g.catalog
	if c == nil || !c.isTemplate(g) {
		return g
	}
	// A template may go by its host's extension, as those of Django and Helm do.
	name := c.patterns().stem(baseName(path))
	host := c.patterns().claimant(name)
	if host == nil || c.isTemplate(host) {
		host = c.patterns().claimant(name[:max(strings.LastIndexByte(name, '.'), 0)])
	}
	if host != nil {
		if hosted := c.paired(pair{host, g}); hosted != nil {
			return hosted
		}
	}
	return g
}

// isTemplate reports whether g has a host line, perhaps inherited. A pair has its host already.
func (c *Catalog) isTemplate(g *Grammar) bool {
	if g.template != nil {
		return false
	}
	for range grammar.MaxExtends + 1 {
		header := &g.file.header
		if header.Host != "" || header.Extends == "" {
			return header.Host != ""
		}
		if g = c.resolve(header.Extends, g.Path); g == nil {
			break
		}
	}
	return false
}

// lookupPair returns the grammar for a name such as "yaml+jinja", or nil.
func (c *Catalog) lookupPair(name string) *Grammar {
	plus := strings.LastIndexByte(name, '+') // the last, for "c+++jinja"
	if plus < 0 {
		return nil
	}
	p := pair{c.language(name[:plus]), c.language(name[plus+1:])}
	if strings.EqualFold(name[:plus], grammar.NoHost) {
		p.host = nil
	} else if p.host == nil {
		return nil
	}
	if p.template == nil || !c.isTemplate(p.template) {
		return nil
	}
	return c.paired(p)
}

// hostedByAlias returns g, or its pair if the alias is a template's name, a dash and a language, as in "jinja-yaml".
func (c *Catalog) hostedByAlias(g *Grammar, alias string) *Grammar {
	name, ok := strings.CutPrefix(strings.ToLower(alias), strings.ToLower(g.Name)+"-")
	if host := c.language(name); ok && host != nil && c.isTemplate(g) {
		if hosted := c.paired(pair{host, g}); hosted != nil {
			return hosted
		}
	}
	return g
}

func (c *Catalog) paired(p pair) *Grammar {
	c.pairs.lock.Lock()
	defer c.pairs.lock.Unlock()
	g, known := c.pairs.made[p]
	if !known {
		if c.pairs.made == nil || len(c.pairs.made) == maxPairs {
			c.pairs.made = map[pair]*Grammar{}
		}
		g = c.newPair(p)
		c.pairs.made[p] = g
	}
	return g
}

// newPair returns nil if a grammar cannot name the two: one may go by the name
// of its file, which can hold anything, or another may have its name as an alias.
func (c *Catalog) newPair(p pair) *Grammar {
	template, host := p.template, grammar.NoHost
	if p.host != nil {
		if host = p.host.Name; p.host == template || c.language(host) != p.host {
			return nil
		}
	}
	name := host + "+" + template.Name
	source := fmt.Appendf(nil, "language %s\nextends %[1]s\nhost %s\n", template.Name, host)
	f := newFile(pairLabel+name+extension, template.Origin, source)
	if f.header.Extends != template.Name || f.header.Host != host || c.language(template.Name) != template {
		return nil
	}
	g := &Grammar{Name: name, Origin: template.Origin, Path: template.Path, catalog: c, file: f, template: template}
	g.visible, g.load = g, sync.OnceValues(func() (*lexer.Lexer, error) {
		if lx, err := lexer.Compile(f.path, source, lexer.WithResolver(c.Resolve)); err == nil {
			return lx, nil
		}
		// The mistake is the template's, which a reload may have left a working lexer.
		return template.Load()
	})
	return g
}
