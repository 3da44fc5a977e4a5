package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/internal/tools/starter"
)

func init() {
	register(&command{
		name:     "new",
		operands: "NAME",
		summary:  "Start a grammar for a language of your own",
		details: `
Writes NAME.lexls and a sample that tests it into the project's .lexls folder:
the nearest in or above the working directory, or else a new one here. The
commands and the editors find it at once. No file is ever overwritten.

  lexls new calc
  lexls new recipe --extension rcp --user`,
		setup: setupNew,
	})
}

func setupNew(flags *pflag.FlagSet) action {
	extension := flags.String("extension", "", "the language's files end in .`EXT` (default NAME)")
	forUser := flags.Bool("user", false, "write to your configuration folder, for all projects")
	format := choiceFlag(flags, "format", "how to report the files", "text", "json")
	return func(env *environment, operands []string) error {
		language := starter.Language{Name: operands[0], Extension: cmp.Or(strings.TrimLeft(*extension, "*."), operands[0])}
		if err := language.Validate(); err != nil {
			return usageError{err}
		}
		folder, err := newGrammarFolder(*forUser)
		if err != nil {
			return err
		}
		known, err := discover(env, nil, ".")
		if err != nil {
			return err
		}
		rival := cmp.Or(known.Lookup(language.Name), known.Detect("", "sample."+language.Extension, nil))
		if rival != nil && (filepath.Dir(rival.Path) == folder || *forUser && rival.Origin == grammars.Project) {
			return fmt.Errorf("%s already exists for this name or extension, so nothing was written", shortPath(rival.Path))
		}
		grammar, sample, err := language.Write(folder)
		if err != nil {
			return err
		}
		if rival != nil {
			env.warn(fmt.Sprintf("this takes the place of the %s grammar %s; to build on that one, replace the rules with: extends %[2]s",
				rival.Origin, rival.Name))
		}
		if *format == "json" {
			printJSON(env.stdout, map[string]string{"grammar": grammar, "sample": sample})
		} else {
			fmt.Fprintf(env.stdout, nextSteps, shellWord(shortPath(grammar)), shellWord(shortPath(sample)))
		}
		return nil
	}
}

func newGrammarFolder(forUser bool) (string, error) {
	if !forUser {
		return filepath.Abs(cmp.Or(grammars.ProjectFolder("."), ".lexls"))
	}
	if folder := grammars.UserFolder(); folder != "" {
		return folder, nil
	}
	return "", errors.New("there is no configuration folder: set XDG_CONFIG_HOME or HOME")
}

// shellWord quotes a path with spaces, so that the next steps can be pasted.
func shellWord(path string) string {
	if path = printable.Line(path); strings.Contains(path, " ") {
		return `"` + path + `"`
	}
	return path
}

const nextSteps = `Wrote %[1]s
Wrote %[2]s

Next:
  1. Open the sample in your editor, or run: lexls highlight %[2]s
  2. Add "unless" to the keywords in the grammar, and save: its colour changes.
  3. Look for mistakes: lexls check %[1]s
  4. Run the sample's assertions: lexls test %[2]s
`
