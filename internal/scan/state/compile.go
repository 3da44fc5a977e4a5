package state

import (
	"bytes"
	"runtime"
	"slices"
	"sync"
	"weak"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// A Compiled is a grammar with its automata. Lexers share one for as long as
// any uses it: JavaScript in Markdown, in HTML and by itself is compiled once.
type Compiled struct {
	*grammar.Grammar
	DFAs *dfa.Cache

	source  []byte
	answers []answer
}

// An answer is what a resolver said while a grammar was loaded.
type answer struct {
	name, from, file string
	source           []byte
	ok               bool
}

// compiled has the last grammar that was compiled under each file name.
var compiled sync.Map // of weak.Pointer[Compiled]

// Compile is grammar.Load. It keeps no reference to source.
func Compile(file string, source []byte, resolve grammar.Resolver) (*Compiled, []syntax.Diagnostic) {
	if resolve == nil {
		resolve = grammar.NoResolver
	}
	if last, ok := compiled.Load(file); ok {
		if c := last.(weak.Pointer[Compiled]).Value(); c != nil && c.isOf(source, resolve) {
			return c, nil
		}
	}
	c := &Compiled{source: slices.Clone(source)}
	g, mistakes := grammar.Load(file, c.source, func(name, from string) (string, []byte, bool) {
		a := answer{name: name, from: from}
		a.file, a.source, a.ok = resolve(name, from)
		c.answers = append(c.answers, a)
		return a.file, a.source, a.ok
	})
	if len(mistakes) > 0 {
		return nil, mistakes
	}
	g.DropSyntax()
	c.Grammar, c.DFAs = g, dfa.NewCache(g)
	entry := weak.Make(c)
	compiled.Store(file, entry)
	runtime.AddCleanup(c, func(file string) { compiled.CompareAndDelete(file, entry) }, file)
	return c, nil
}

func (c *Compiled) isOf(source []byte, resolve grammar.Resolver) bool {
	return bytes.Equal(c.source, source) && !slices.ContainsFunc(c.answers, func(a answer) bool {
		file, source, ok := resolve(a.name, a.from)
		return ok != a.ok || file != a.file || !bytes.Equal(source, a.source)
	})
}
