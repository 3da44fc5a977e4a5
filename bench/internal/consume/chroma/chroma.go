// Package chroma is chroma's loop. It stands apart, since importing chroma slows a program's start.
package chroma

import (
	"fmt"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// Tokens counts the tokens of source in the language that chroma knows by this name.
func Tokens(language, source string) (tokens int, err error) {
	lx := lexers.Get(language)
	if lx == nil {
		return 0, fmt.Errorf("chroma has no lexer %q", language)
	}
	next, err := lx.Tokenise(&chroma.TokeniseOptions{State: "root"}, source)
	for err == nil && next() != chroma.EOF {
		tokens++
	}
	return tokens, err
}
