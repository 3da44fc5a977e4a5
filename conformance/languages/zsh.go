package languages

import (
	"mvdan.cc/sh/v3/syntax"

	"github.com/lexls/lexls/corpus"
)

// The oracle is not zsh's own parser, and rejects some valid files.
var zsh = &Language{
	Name:   "zsh",
	Chroma: "bash",
	Oracle: &Oracle{Name: "mvdan.cc/sh", lex: func(text []byte) ([]Mark, error) { return lexDialect(text, syntax.LangZsh) }},
	Sources: []corpus.Source{
		corpus.Debian("zsh-common", `^usr/share/zsh/functions/(.*/)?[^/.]+$`),
		corpus.Debian("zsh-syntax-highlighting", `\.zsh$`),
		corpus.Debian("zplug", `\.zsh$`),
	},
	Tolerance: 1,
	Rules:     shell.Rules,
	Brackets:  "([{",
}
