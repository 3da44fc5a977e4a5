package languages

import (
	"bytes"
	"io"

	nethtml "golang.org/x/net/html"

	"github.com/lexls/lexls/corpus"
)

var html = &Language{
	Name:    "html",
	Invalid: `<a b="`,
	Chroma:  "html",
	Oracle:  &Oracle{Name: "x/net/html", lex: lexHTML},
	Sources: []corpus.Source{
		corpus.Debian("git-doc", `\.html$`),
		corpus.Debian("postgresql-doc-15", `\.html$`),
		corpus.Debian("python3.11-doc", `\.html$`),
		corpus.GOROOT(`^(doc|lib|misc)/.*\.html$`),
	},
	QuickSources: []corpus.Source{corpus.Debian("git-doc", `\.html$`), corpus.GOROOT(`^(doc|lib|misc)/.*\.html$`)},
	Tolerance:    1,
	Rules:        tagRules,
	Embeds:       true,
	Brackets:     "<([{",
}

func lexHTML(text []byte) ([]Mark, error) {
	tokenizer := nethtml.NewTokenizer(bytes.NewReader(text))
	var marks []Mark
	inCode := false
	for start, end := 0, 0; ; start = end {
		kind := tokenizer.Next()
		end = start + len(tokenizer.Raw())
		switch {
		case kind == nethtml.ErrorToken && start == len(text):
			return marks, nil
		case kind == nethtml.ErrorToken:
			return nil, io.ErrUnexpectedEOF
		case kind == nethtml.TextToken && inCode:
			marks = appendMark(marks, start, end, "code")
		case kind == nethtml.TextToken:
			marks = appendText(marks, text, Mark{start, end, "text"})
		case kind == nethtml.CommentToken && bytes.HasPrefix(text[start:], []byte("<!--")):
			marks = appendMark(marks, start, end, "comment")
		case kind == nethtml.CommentToken || kind == nethtml.DoctypeToken:
			marks = appendMark(marks, start, end, "declaration")
		default:
			marks = appendTag(marks, text, start, end)
		}
		tag, _ := tokenizer.TagName()
		if string(tag) == "noscript" {
			tokenizer.NextIsNotRawText() // its content is markup wherever scripts do not run, as in an editor
		}
		inCode = kind != nethtml.EndTagToken && (string(tag) == "script" || string(tag) == "style")
	}
}
