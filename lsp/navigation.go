package lsp

import (
	"bytes"
	"context"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// A navigator answers requests about the names in a grammar.
type navigator struct {
	session   *session
	finder    *finder
	documents *documents
	checker   *checker
}

// consult answers a request about a place in a grammar, once that is analysed.
func (n *navigator) consult(data []byte, answer func(a *analysis, offset int) any) (any, error) {
	doc, offset, err := n.finder.decodeAt(data)
	if err != nil || !doc.isGrammar() {
		return nil, err
	}
	a := n.checker.analyse(doc)
	a.waiting.Add(1)
	return job(func(ctx context.Context) (any, error) {
		defer a.waiting.Add(-1)
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-a.done:
			if a.err != nil {
				return nil, a.err
			}
			return answer(a, offset), nil
		}
	}), nil
}

func (n *navigator) hover(data []byte) (any, error) {
	return n.consult(data, func(a *analysis, offset int) any {
		markdown, at, ok := a.report.Hover(offset)
		if !ok {
			return nil
		}
		contents := &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: markdown}
		if !n.session.client.markdownHover {
			contents.Kind, contents.Value = protocol.MarkupKindPlainText, unfenced(markdown)
		}
		return &protocol.Hover{Contents: contents, Range: new(n.session.rangeOf(a.text, at.Start, at.End))}
	})
}

// unfenced gives the code of a hover that is one code block. The others are
// sentences with code in backticks, which read well as they are.
func unfenced(markdown string) string {
	if !strings.HasPrefix(markdown, "```") {
		return markdown
	}
	return markdown[strings.IndexByte(markdown, '\n')+1 : strings.LastIndexByte(markdown, '\n')]
}

// definition answers null for a name from a built-in grammar, which has no file.
func (n *navigator) definition(data []byte) (any, error) {
	open := n.openGrammars()
	return n.consult(data, func(a *analysis, offset int) any {
		at, ok := a.report.Definition(offset)
		if ok && !a.holds(at) && open.differ(at.Source) {
			at, ok = n.checker.check(a.doc.path, grammarSource(a.text), open.before(a.resolve)).Definition(offset)
		}
		if !ok {
			return nil
		}
		target, isOpen := open[at.Source.File]
		if a.holds(at) {
			target = buffer{a.doc.uri, a.text}
		} else if !isOpen {
			return n.savedLocation(at)
		}
		return &protocol.Location{URI: uri.URI(target.uri), Range: n.session.rangeOf(target.text, at.Start, at.End)}
	})
}

func (n *navigator) savedLocation(at syntax.Span) any {
	// An editor hides the byte-order mark of a file that it opens.
	mark := len(at.Source.Text) - len(trimByteOrderMark(at.Source.Text))
	text, err := incremental.Open(plainLexer(), at.Source.Text[mark:])
	if err != nil || !filepath.IsAbs(at.Source.File) {
		return nil
	}
	return &protocol.Location{URI: uri.File(at.Source.File), Range: n.session.rangeOf(text.Snapshot(), at.Start-mark, at.End-mark)}
}

// buffers are the grammar files that the client has open, by path. A place in one
// must count in the client's text, not in the saved one, and go by the client's URI.
type buffers map[string]buffer

type buffer struct {
	uri  string
	text *incremental.Snapshot
}

func (n *navigator) openGrammars() buffers {
	open := buffers{}
	for _, doc := range n.documents.byURI {
		if _, local := uriPath(doc.uri, onWindows); local && doc.isGrammar() {
			open[doc.path] = buffer{doc.uri, doc.text.Snapshot()}
		}
	}
	return open
}

// differ reports whether the client has another text for a source.
func (open buffers) differ(source *syntax.Source) bool {
	b, ok := open[source.File]
	return ok && !bytes.Equal(grammarSource(b.text), source.Text)
}

// before returns a resolver that prefers the client's texts to the saved ones.
func (open buffers) before(saved lexer.Resolver) lexer.Resolver {
	return func(name, from string) (string, []byte, bool) {
		file, source, ok := saved(name, from)
		if b, isOpen := open[file]; ok && isOpen {
			source = grammarSource(b.text)
		}
		return file, source, ok
	}
}
