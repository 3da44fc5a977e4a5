package grammars

import (
	"maps"
	"slices"

	"github.com/lexls/lexls/lexer"
)

// Reload repeats the search. If nothing has changed it returns c itself, at
// the cost of a few system calls, so it suits polling.
//
// Otherwise it returns a new catalog. A grammar that the change broke stays in
// use as it last worked, and [Catalog.Problems] says why until it is mended.
// A text needs lexing again if [Grammar.Load] now returns another lexer for it.
func (c *Catalog) Reload() *Catalog {
	found := c.search.list(c.found)
	if slices.EqualFunc(found, c.found, (*file).sameAs) {
		return c
	}
	broken := map[*file]error{}
	for {
		next := newCatalog(c.search, found, c.lastGood(found, broken))
		culprits := c.culprits(next, broken)
		if len(culprits) == 0 {
			next.adopt(broken, c)
			return next
		}
		maps.Copy(broken, culprits)
	}
}

// ReloadIn is Reload with another Dir in the [Search], for a program that serves
// several projects. The explicit grammars and the user's carry over, so a pipe is
// not read again, and one that is broken stays in use as it last worked.
func (c *Catalog) ReloadIn(dir string) *Catalog {
	search := c.search
	search.Dir = dir
	search = search.anchored()

	// Start from the texts that c has in use, and let Reload judge the saved ones:
	// what they extend may differ from project to project.
	shared := slices.DeleteFunc(slices.Clone(c.found), func(f *file) bool { return f.origin == Project })
	found := search.list(shared)
	for i, f := range found {
		if g := c.grammarAt(f); g != nil && g.Origin == f.origin && f.origin != Project {
			found[i] = g.file
		}
	}
	moved := newCatalog(search, found, found.readable())
	broken := map[*file]error{}
	for f := range c.broken {
		if g := moved.grammarAt(f); g != nil {
			if _, err := g.Load(); err != nil {
				broken[g.file] = err
			}
		}
	}
	moved.adopt(broken, c)
	return moved.Reload()
}

// lastGood returns the files found, each broken one replaced by its version in c.
func (c *Catalog) lastGood(found listing, broken map[*file]error) []*file {
	var inUse []*file
	for _, f := range found {
		if f.err != nil || broken[f] != nil {
			if was := c.working(f); was != nil {
				f = was.file
			}
		}
		if f.err == nil {
			inUse = append(inUse, f)
		}
	}
	return inUse
}

// culprits compiles the grammars of next that the change from c may have
// broken. A broken base fails all that build on it, so of the failures it returns
// only the most suspect: the others may compile once those are set back.
func (c *Catalog) culprits(next *Catalog, known map[*file]error) map[*file]error {
	var changed, changedChildren, unchangedChildren []*Grammar
	for _, f := range next.found {
		if f.err != nil || known[f] != nil {
			continue
		}
		g, was := next.grammarAt(f), c.grammarAt(f)
		switch same := was != nil && was.file == f && c.broken[f] == nil; {
		case !same && !f.buildsOnOthers():
			changed = append(changed, g)
		case !same:
			changedChildren = append(changedChildren, g)
		case f.buildsOnOthers():
			unchangedChildren = append(unchangedChildren, g)
		}
	}
	failures := map[*file]error{}
	for _, suspects := range [][]*Grammar{changed, changedChildren, unchangedChildren} {
		for _, g := range suspects {
			if _, err := g.Load(); err != nil {
				failures[g.file] = err
			}
		}
		if len(failures) > 0 {
			break
		}
	}
	return failures
}

// adopt records the broken files of a catalog that is not yet shared. Where even
// the last good text fails, because its base has changed, the old lexer stays.
func (c *Catalog) adopt(broken map[*file]error, old *Catalog) {
	c.broken = broken
	for _, f := range c.found {
		err := broken[f]
		if err == nil {
			continue
		}
		if !slices.ContainsFunc(c.problems, func(known error) bool { return known.Error() == err.Error() }) {
			c.problems = append(c.problems, err)
		}
		if was := old.working(f); was != nil && c.working(f) == nil {
			lx, _ := was.Load()
			c.grammarAt(f).load = func() (*lexer.Lexer, error) { return lx, nil }
		}
	}
}

// grammarAt returns the catalog's grammar for any version of f, or nil.
func (c *Catalog) grammarAt(f *file) *Grammar {
	for _, g := range c.grammars {
		if g.Origin != BuiltIn && g.file.absolute == f.absolute {
			return g
		}
	}
	return nil
}

// working is grammarAt for a grammar that compiles.
func (c *Catalog) working(f *file) *Grammar {
	if g := c.grammarAt(f); g != nil {
		if _, err := g.Load(); err == nil {
			return g
		}
	}
	return nil
}
