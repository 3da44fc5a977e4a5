// Package engine answers the playground's requests, in JSON. src/protocol.ts has the page's side of the types.
package engine

import (
	"encoding/json"
	"errors"
	"strings"
	"sync"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// grammarFile stands for the page's grammar in messages.
const grammarFile = "playground.lexls"

// An Engine holds the text of one editor.
type Engine struct{ pane pane }

// Call answers a request with {"result": ...} or {"error": "..."}.
func (e *Engine) Call(method, request string) string {
	var result any
	var err error
	switch method {
	case "paint":
		result, err = decodeFor(e.pane.paint, request)
	case "check":
		result, err = decodeFor(checkGrammar, request)
	case "import":
		result, err = decodeFor(importLexer, request)
	case "css":
		result = highlight.CSS()
	default:
		err = errors.New("unknown method " + method)
	}
	answer := map[string]any{"result": result}
	if err != nil {
		answer = map[string]any{"error": err.Error()}
	}
	encoded, _ := json.Marshal(answer) // The results hold nothing that JSON lacks.
	return string(encoded)
}

func decodeFor[Request, Result any](method func(Request) (Result, error), encoded string) (any, error) {
	var request Request
	if err := json.Unmarshal([]byte(encoded), &request); err != nil {
		return nil, err
	}
	return method(request)
}

var builtIn = sync.OnceValue(func() *grammars.Catalog { return grammars.Discover(grammars.Search{}) })

// resolverFor finds the built-in grammars, and lets a grammar embed itself as it could in a project.
func resolverFor(source []byte) lexer.Resolver {
	header, _ := syntax.Parse(grammarFile, source)
	return func(name, from string) (string, []byte, bool) {
		if own := header.Language.Text; from == "" && own != "" && strings.EqualFold(name, own) {
			return grammarFile, source, true
		}
		return builtIn().Resolve(name, from)
	}
}
