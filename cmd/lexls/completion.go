package main

import (
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/internal/tools/completion"
)

func init() {
	register(&command{
		name:     "completion",
		operands: "SHELL",
		summary:  "Print a completion script for bash, zsh or fish",
		details: `
  bash   in ~/.bashrc:                eval "$(lexls completion bash)"
  zsh    in ~/.zshrc, after compinit: eval "$(lexls completion zsh)"
  fish   in config.fish:              lexls completion fish | source`,
		setup: func(*pflag.FlagSet) action { return runCompletion },
	})
}

func runCompletion(env *environment, operands []string) error {
	script, ok := completion.Shells[operands[0]]
	if !ok {
		return usagef("unknown shell %q: use bash, zsh or fish", operands[0])
	}
	var described []completion.Command
	for _, cmd := range commands {
		described = append(described, describeCommand(cmd))
	}
	io.WriteString(env.stdout, script(described))
	return nil
}

func describeCommand(cmd *command) completion.Command {
	described := completion.Command{Name: cmd.name, Summary: cmd.summary, Operands: valuesFor(strings.Trim(cmd.operands, "[]."))}
	flags, _ := cmd.flags()
	flags.VisitAll(func(flag *pflag.Flag) {
		if flag.Hidden {
			return
		}
		placeholder, usage := pflag.UnquoteUsage(flag)
		values := valuesFor(placeholder)
		if c, ok := flag.Value.(*choice); ok {
			values.Words = c.allowed
		}
		described.Flags = append(described.Flags, completion.Flag{
			Name: flag.Name, Short: flag.Shorthand, Usage: usage, TakesValue: flag.NoOptDefVal == "", Values: values,
		})
	})
	return described
}

// valuesFor says what to offer for a placeholder of the help text.
func valuesFor(placeholder string) completion.Values {
	var values completion.Values
	switch placeholder {
	case "FILE", "PATH", "GRAMMAR", "DIR":
		values.Files = true
	case "LANGUAGE":
		values.Languages = true
	case "ENCODING":
		values.Words = []string{"utf-8", "utf-16le", "utf-16be", "windows-1250", "windows-1251", "windows-1252", "shift_jis", "gbk", "big5", "euc-kr"}
	case "THEME":
		values.Words, values.Files = highlight.ThemeNames(), true
	case "SHELL":
		values.Words = slices.Sorted(maps.Keys(completion.Shells))
	case "COMMAND":
		for _, cmd := range commands {
			values.Words = append(values.Words, cmd.name)
		}
	}
	return values
}
