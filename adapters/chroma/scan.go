package chroma

import (
	"strings"
	"sync"

	"github.com/alecthomas/chroma/v2"

	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/lexer"
)

// tokenTypes has chroma's type for each short class.
var tokenTypes = sync.OnceValue(func() map[string]chroma.TokenType {
	types := map[string]chroma.TokenType{}
	for typ, class := range chroma.StandardTypes {
		types[class] = typ
	}
	// Much of what chroma is given is a fragment, which no grammar can judge.
	types["err"] = chroma.Text
	return types
})

// runs is a text in pieces. Neighbours of one type are joined, since chroma's formatters take far longer over a
// token than a grammar does.
type runs struct {
	text string
	list []run
}

type run struct {
	end int
	typ chroma.TokenType
}

func (r *runs) add(end int, typ chroma.TokenType) {
	if last := len(r.list) - 1; last >= 0 && r.list[last].typ == typ {
		r.list[last].end = end
		return
	}
	r.list = append(r.list, run{end, typ})
}

func (r *runs) iterator() chroma.Iterator {
	start, rest := 0, r.list
	return func() chroma.Token {
		if len(rest) == 0 {
			return chroma.EOF
		}
		token := chroma.Token{Type: rest[0].typ, Value: r.text[start:rest[0].end]}
		start, rest = rest[0].end, rest[1:]
		return token
	}
}

// scan returns the tokens of text that start before end.
func (a *adapter) scan(text string, end int) (*runs, error) {
	result := &runs{text: text}
	lx, prefix, err := a.lexerFor(text)
	if err != nil {
		return result, err
	}
	const usualRun = 6 // bytes
	result.list = make([]run, 0, len(text)/usualRun)
	source := append(append(make([]byte, 0, len(prefix)+len(text)), prefix...), text...)
	types, fences := tokenTypes(), fences{adapter: a, result: result}
	isMarkdown := lx.Name() == "markdown"
	for token, class := range highlight.PygmentsClasses(lx, source) {
		token.Start, token.End = max(token.Start-len(prefix), 0), token.End-len(prefix)
		if token.Start >= end {
			break
		}
		if token.End > 0 && !(isMarkdown && fences.take(token)) {
			result.add(token.End, types[class])
		}
	}
	fences.finish()
	return result, nil
}

// lexerFor deals with chroma's lexers that cover more than their grammar. The lexer is to read prefix first.
func (a *adapter) lexerFor(text string) (lx *lexer.Lexer, prefix string, err error) {
	if lx, err = a.grammar.Load(); err != nil {
		return nil, "", err
	}
	switch a.Config().Name {
	case "PHP": // It starts in code, where "PHTML" starts in the page.
		if !startsInPage(text) {
			prefix = "<?php\n"
		}
	case "TypeScript": // It is for *.tsx too.
		if hasJSX(lx, text) {
			lx, err = a.catalog.Lookup("tsx").Load()
		}
	}
	return lx, prefix, err
}

func startsInPage(text string) bool {
	return strings.HasPrefix(strings.TrimSpace(text), "<") || strings.Contains(text, "<?php") || strings.Contains(text, "<?=")
}

// hasJSX reports whether a tag ends outside all strings and comments.
func hasJSX(typescript *lexer.Lexer, text string) bool {
	if !strings.Contains(text, "</") && !strings.Contains(text, "/>") {
		return false
	}
	for token := range typescript.Tokens([]byte(text)) {
		rest := text[token.Start:]
		if token.Class != "regexp" && strings.HasPrefix(rest, "/>") || token.Class == "operator" && strings.HasPrefix(rest, "</") {
			return true
		}
		if token.Invalid && strings.Contains(text[token.Start:token.End], "</") {
			return true // An apostrophe in an element's text has opened a string.
		}
	}
	return false
}
