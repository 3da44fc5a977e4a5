package main

import (
	"fmt"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/tools/check"
)

func init() {
	register(&command{
		name:     "check",
		operands: "GRAMMAR",
		summary:  "Report a grammar's mistakes, and analyse it",
		details: `
GRAMMAR is a file, - for standard input, or the name of a known language. All
errors, warnings and suggested cuts are reported in one run. Then come each
mode's figures: the states of its minimal DFA, how many characters it looks past
a token, and how many states it tabulates to stay linear.

The exit status is 1 if there are errors, and 0 for warnings and hints alone.`,
		setup: setupCheck,
	})
}

func setupCheck(flags *pflag.FlagSet) action {
	format := choiceFlag(flags, "format", "output format", "text", "json")
	explicit := grammarFlag(flags, "also use the grammar in `FILE`, for extends and embed; repeatable")
	encodingFlag(flags)
	return func(env *environment, operands []string) error {
		g, err := readGrammar(env, operands[0], *explicit)
		if err != nil {
			return err
		}
		report := check.Grammar(g.file, g.source, g.resolve)
		if *format == "json" {
			fmt.Fprint(env.stdout, report.JSON())
		} else {
			fmt.Fprint(env.stdout, report.Text())
		}
		if report.HasErrors() {
			return errReported
		}
		return nil
	}
}
