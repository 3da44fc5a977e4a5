package chroma

import (
	"strings"

	"github.com/alecthomas/chroma/v2"

	"github.com/lexls/lexls/lexer"
)

// fences gives chroma the fenced code of a Markdown text that is in a language which lexls lacks.
type fences struct {
	adapter *adapter
	result  *runs

	opening    string // the latest fence
	start, end int    // the code that is taken, and not yet in result
}

// take reports whether token is such code. It must see every token.
func (f *fences) take(token lexer.Token) bool {
	if token.Kind == "code" && token.Mode == "fence" && token.Language == "markdown" {
		if f.start == f.end {
			f.start = token.Start
		}
		f.end = token.End
		return true
	}
	f.finish()
	if token.Kind == "fence" {
		f.opening = f.result.text[token.Start:token.End]
	}
	return false
}

func (f *fences) finish() {
	if f.start == f.end {
		return
	}
	// A lexer may add a line end, or fail. What it does not account for stays text.
	for token := range f.tokenise(f.result.text[f.start:f.end]).Stdlib() {
		if !strings.HasPrefix(f.result.text[f.start:f.end], token.Value) {
			break
		}
		if token.Type == chroma.Error {
			token.Type = chroma.Text
		}
		if token.Value != "" {
			f.start += len(token.Value)
			f.result.add(f.start, token.Type)
		}
	}
	if f.start < f.end {
		f.result.add(f.end, chroma.Text)
	}
	f.start = f.end
}

func (f *fences) tokenise(code string) chroma.Iterator {
	info := strings.Fields(strings.TrimLeft(f.opening, "`~ \t"))
	if len(info) == 0 {
		return chroma.Literator()
	}
	// Markdown within Markdown could nest once for each line.
	lexer := f.adapter.registry.Get(info[0])
	if lexer == nil || lexer == chroma.Lexer(f.adapter) {
		return chroma.Literator()
	}
	tokens, err := lexer.Tokenise(&chroma.TokeniseOptions{State: rootState, Nested: true}, code)
	if err != nil {
		return chroma.Literator()
	}
	return tokens
}
