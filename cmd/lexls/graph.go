package main

import (
	"fmt"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/graphviz"
)

func init() {
	register(&command{
		name:     "graph",
		operands: "GRAMMAR",
		summary:  "Print a mode's automaton for Graphviz",
		details: `
GRAMMAR is a file, - for standard input, or the name of a known language. The
graph is the mode's minimal DFA, with its cutoff and tabulated states marked:

  lexls graph calc.lexls | dot -Tsvg > calc.svg`,
		setup: setupGraph,
	})
}

func setupGraph(flags *pflag.FlagSet) action {
	mode := flags.StringP("mode", "m", syntax.MainMode, "draw this `MODE`")
	explicit := grammarFlag(flags, "also use the grammar in `FILE`, for extends and embed; repeatable")
	encodingFlag(flags)
	return func(env *environment, operands []string) error {
		text, err := readGrammar(env, operands[0], *explicit)
		if err != nil {
			return err
		}
		g, mistakes := grammar.Load(text.file, text.source, text.resolve)
		for _, mistake := range mistakes {
			fmt.Fprintln(env.stderr, mistake.Render())
		}
		if len(mistakes) > 0 {
			return errReported
		}
		dot, err := graphviz.Mode(g, *mode)
		fmt.Fprint(env.stdout, dot)
		return err
	}
}
