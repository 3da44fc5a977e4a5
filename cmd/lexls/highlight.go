package main

import (
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/tools/render"
)

func init() {
	register(&command{
		name:     "highlight",
		operands: "FILE...",
		summary:  "Show files in colour, in a terminal or as an HTML page",
		details: `
A file's language comes from its name or its #! line. "-" is standard input.
Colours are off unless the output is a terminal and NO_COLOR is unset.

  lexls highlight main.go
  lexls highlight --color always main.go | less -R
  lexls highlight --format html *.go > code.html
  tail -f app.log | lexls highlight --language log -`,
		setup: setupHighlight,
	})
}

func setupHighlight(flags *pflag.FlagSet) action {
	in := declareInputFlags(flags)
	format := choiceFlag(flags, "format", "what to write", "terminal", "html")
	color := colorFlag(flags)
	theme := choiceFlag(flags, "theme", "shades of the colours", "auto", "dark", "light", "ansi")
	return func(env *environment, paths []string) error {
		theme, several := render.Theme(*theme), len(paths) > 1
		if *format == "html" {
			page := render.PageOptions{Title: pageTitle(paths), Theme: theme, Headings: several}
			return in.renderFiles(env, paths, render.NewPage(env.stdout, page))
		}
		onScreen := env.terminal() != nil
		terminal := render.TerminalOptions{
			Color:     env.useColor(*color),
			Theme:     theme.ForTerminal(os.Getenv("COLORFGBG")),
			Headings:  several && onScreen,
			FinalLine: onScreen,
		}
		return in.renderFiles(env, paths, render.NewTerminal(env.stdout, terminal))
	}
}

func pageTitle(paths []string) string {
	if len(paths) == 1 {
		return displayName(paths[0])
	}
	return fmt.Sprintf("%s and %d more", displayName(paths[0]), len(paths)-1)
}
