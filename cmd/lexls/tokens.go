package main

import (
	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/tools/render"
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
		if *format == "json" {
			return in.renderFiles(env, paths, render.NewJSON(env.stdout))
		}
		return in.renderFiles(env, paths, render.NewTable(env.stdout))
	}
}
