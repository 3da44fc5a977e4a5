package main

import (
	"io"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/tools/render"
	"github.com/lexls/lexls/lexer"
)

func init() {
	register(&command{
		name:     "tokens",
		operands: "FILE",
		summary:  "List a file's tokens",
		details: `
The language comes from the file's name or its #! line. "-" is standard input.
JSON has an object a line: start, end, lookahead, kind, class, mode, invalid.
Offsets count bytes of the text in UTF-8, after any byte-order mark.

  lexls tokens main.go
  echo '1 + 2' | lexls tokens --grammar calc.lexls --format json -`,
		setup: setupTokens,
	})
}

func setupTokens(flags *pflag.FlagSet) action {
	in := declareInputFlags(flags)
	format := choiceFlag(flags, "format", "what to write", "table", "json")
	return func(env *environment, paths []string) error {
		write := render.Table
		if *format == "json" {
			write = render.JSON
		}
		return in.renderFiles(env, paths, renderer{write: func(_ string, lx *lexer.Lexer, text io.Reader) error {
			return write(env.stdout, lx, text)
		}})
	}
}
