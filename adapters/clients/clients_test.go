// Package clients_test uses the library as other programs do. It is a module of its own, so that what it imports
// is no requirement of the adapters.
package clients_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/glamour"
	"github.com/yuin/goldmark"
	highlighting "github.com/yuin/goldmark-highlighting/v2"

	_ "github.com/lexls/lexls/adapters/chroma"
)

// chroma's own lexer takes Point for a plain name, and the quote for an error. Scheme is left to chroma.
const page = "```go\ntype Point struct{}\n\"open\n```\n\n```scheme\n(define a 12)\n```\n"

func TestGlamour(t *testing.T) {
	out, err := glamour.Render(page, "dark")
	if err != nil {
		t.Fatal(err)
	}
	out = strings.ReplaceAll(out, "\x1b[", "~")
	for _, want := range []string{`~38;5;39mtype`, `~1m~4m~38;5;\d+mPoint`, `~38;5;173m"open`, `~38;5;85m12`} {
		if !regexp.MustCompile(want).MatchString(out) {
			t.Errorf("no %s in %s", want, strings.ReplaceAll(out, "~38;5;252m ~0m", ""))
		}
	}
}

func TestGoldmarkHighlighting(t *testing.T) {
	var out strings.Builder
	markdown := goldmark.New(goldmark.WithExtensions(highlighting.NewHighlighting(highlighting.WithStyle("monokai"))))
	if err := markdown.Convert([]byte(page), &out); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`#66d9ef">type<`, `#a6e22e">Point<`, `#e6db74">&#34;open<`, `#ae81ff">12<`} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("no %s in %s", want, &out)
		}
	}
}
