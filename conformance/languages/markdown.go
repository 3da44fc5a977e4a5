package languages

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	gfm "github.com/yuin/goldmark/extension/ast"
	gmtext "github.com/yuin/goldmark/text"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

var commonmarkSpec = corpus.NPM("commonmark-spec@0.31.2", `^spec\.txt$|\.md$`)

var markdown = &Language{
	AnyText: true,
	Name:    "markdown",
	Chroma:  "markdown",
	Oracle:  &Oracle{Name: "goldmark", lex: lexMarkdown},
	Sources: []corpus.Source{
		commonmarkSpec,
		corpus.Debian(rustSources, `^usr/src/[^/]+/src/doc/.*\.md$`),
		corpus.GOROOT(`\.md$`),
	},
	QuickSources: []corpus.Source{commonmarkSpec, corpus.GOROOT(`\.md$`)},
	Tolerance:    1,
	Embeds:       true,
	Rules: map[string]rule{
		"text":    {Accept: plain | operator, Shape: colour},
		"heading": {Accept: keyword | name, Shape: colour},
		"code":    {Accept: str, Shape: colour},
		"fenced":  {Accept: str | embedded, Shape: colour},
		// LSP has no class for these, so a grammar picks one or leaves them plain.
		"styled": {Accept: plain | operator | keyword | name, Shape: colour},
		"link":   {Accept: plain | operator | keyword | name | str, Shape: colour},
		"entity": entityRule,
		// The tree has no positions for markers, fences, destinations and definitions.
		compare.GapLabel: {Accept: compare.Any &^ (comment | embedded), Shape: colour},
	},
	Brackets: "([{<",
	Quotes:   "`",
}

var (
	markdownParser = goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough)).Parser()
	frontMatter    = regexp.MustCompile(`(?s)^---\r?\n.*?\n(---|\.\.\.)\r?\n`)
	// In text, these may have a class: escapes, entities, and bare addresses, which GitHub links.
	markdownAtom = regexp.MustCompile(`\\[[:punct:]]|&#?\w+;|https?://\S+`)
)

func lexMarkdown(text []byte) ([]Mark, error) {
	c := newCanvas(len(text))
	// CommonMark has no front matter, so the parser gets blank lines in its place.
	body := len(frontMatter.Find(text))
	c.paint(0, body, "unjudged")
	text = append(bytes.Repeat([]byte("\n"), body), text[body:]...)
	paintMarkdown(c, text, markdownParser.Parse(gmtext.NewReader(text)), "text")
	return c.marks(), nil
}

// paintMarkdown paints a node whose text, unless the node says otherwise, has the given label.
func paintMarkdown(c *canvas, text []byte, node ast.Node, label string) {
	switch n := node.(type) {
	case *ast.Text:
		c.paint(n.Segment.Start, n.Segment.Stop, label)
		for _, found := range markdownAtom.FindAllIndex(text[n.Segment.Start:n.Segment.Stop], -1) {
			if label != "code" {
				c.paint(n.Segment.Start+found[0], n.Segment.Start+found[1], "entity")
			}
		}
	case *ast.CodeSpan:
		label = "code"
	case *ast.CodeBlock:
		paintLines(c, n.Lines(), "code")
	case *ast.FencedCodeBlock:
		paintLines(c, n.Lines(), "fenced")
	case *ast.HTMLBlock:
		paintLines(c, n.Lines(), "unjudged")
		if n.HasClosure() {
			c.paint(n.ClosureLine.Start, n.ClosureLine.Stop, "unjudged")
		}
	case *ast.RawHTML:
		paintLines(c, n.Segments, "unjudged")
	case *ast.Heading:
		label = "heading"
	case *ast.Link, *ast.Image:
		label = "link"
	default:
		if label != "link" && (node.Kind() == ast.KindEmphasis || node.Kind() == gfm.KindStrikethrough) {
			label = "styled"
		}
	}
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		paintMarkdown(c, text, child, label)
	}
}

func paintLines(c *canvas, lines *gmtext.Segments, label string) {
	for _, line := range lines.Sliced(0, lines.Len()) {
		c.paint(line.Start, line.Stop, label)
	}
}
