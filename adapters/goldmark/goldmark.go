// Package goldmark is an extension of github.com/yuin/goldmark that highlights fenced code with lexls.
//
// A fence names its language by a name, an alias or a file extension, and may ask for line numbers and marked
// lines, as in
//
//	```go {linenos=true, hl_lines=[2, "4-6"]}
//
// Code in an unknown language is written as goldmark itself writes it.
package goldmark

import (
	"bytes"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/lexer"
)

// New returns the extension for the built-in grammars. The options are those of [highlight.HTML], and
// [highlight.CSS] gives the style sheet for them. Code is often a fragment, so no token is shown as an error.
func New(options ...highlight.Option) goldmark.Extender { return NewFor(builtIn(), options...) }

// NewFor is [New] for the grammars of a catalog, such as a project's own.
func NewFor(catalog *grammars.Catalog, options ...highlight.Option) goldmark.Extender {
	return &extension{catalog, slices.Clip(append(slices.Clone(options), highlight.WithoutErrors()))}
}

var builtIn = sync.OnceValue(func() *grammars.Catalog { return grammars.Discover(grammars.Search{}) })

type extension struct {
	catalog *grammars.Catalog
	options []highlight.Option
}

// priority goes before that of goldmark's own renderer, which is 1000.
const priority = 200

func (e *extension) Extend(m goldmark.Markdown) {
	m.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(e, priority)))
}

func (e *extension) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(ast.KindFencedCodeBlock, e.render)
}

func (e *extension) render(w util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
	if !entering {
		return ast.WalkContinue, nil
	}
	block := node.(*ast.FencedCodeBlock)
	code := block.Lines().Value(source)
	var info []byte
	if block.Info != nil {
		info = block.Info.Segment.Value(source)
	}
	lx, err := e.lexerFor(string(info), code)
	switch {
	case err != nil:
		return ast.WalkStop, err
	case lx == nil:
		writePlain(w, block.Language(source), code)
		return ast.WalkContinue, nil
	}
	return ast.WalkContinue, highlight.HTML(w, lx, code, append(e.options, attributeOptions(info)...)...)
}

// lexerFor returns nil for an unknown language. The name may have more after it, as in "rust,ignore" or "js:a.js".
func (e *extension) lexerFor(info string, code []byte) (*lexer.Lexer, error) {
	name := info[:strings.IndexAny(info+" ", " \t,:{")]
	if name == "" {
		return nil, nil
	}
	grammar := e.catalog.Lookup(name)
	if grammar == nil {
		grammar = e.catalog.Detect("", "code."+name, nil)
	}
	switch {
	case grammar == nil:
		return nil, nil
	case grammar.Name == "php" && grammar.Origin == grammars.BuiltIn && !bytes.Contains(code, []byte("<?")) && !bytes.HasPrefix(code, []byte("<")):
		return phpCode()
	}
	return grammar.Load()
}

// phpCode is for a snippet with no opening tag, which PHP itself would take for a page.
var phpCode = sync.OnceValues(func() (*lexer.Lexer, error) {
	return lexer.Compile("php", []byte("extends php\nelse -> switch script"), lexer.WithResolver(builtIn().Resolve))
})

func writePlain(w util.BufWriter, language, code []byte) {
	w.WriteString("<pre><code")
	if language != nil {
		w.WriteString(` class="language-`)
		html.DefaultWriter.Write(w, language)
		w.WriteString(`"`)
	}
	w.WriteString(">")
	html.DefaultWriter.RawWrite(w, code)
	w.WriteString("</code></pre>\n")
}
