package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/tools/printable"
)

func init() {
	register(&command{
		name:    "languages",
		summary: "List the known grammars, and where each came from",
		details: `
Grammars come from --grammar, then from the nearest .lexls folder in or above
the working directory, then from lexls/grammars in your configuration folder,
and last from lexls itself. The first of each name hides the others.`,
		setup: setupLanguages,
	})
}

func setupLanguages(flags *pflag.FlagSet) action {
	explicit := grammarFlag(flags, "also list the grammar in `FILE`; may be repeated")
	format := choiceFlag(flags, "format", "what to write", "table", "json", "names")
	return func(env *environment, _ []string) error {
		catalog, err := discover(env, *explicit, ".")
		if err != nil {
			return err
		}
		switch known := catalog.Grammars(); *format {
		case "json":
			printLanguagesJSON(env.stdout, known)
		case "names":
			for _, g := range known {
				fmt.Fprintln(env.stdout, printable.Line(g.Name))
			}
		default:
			printLanguagesTable(env.stdout, known)
		}
		return nil
	}
}

func printLanguagesTable(w io.Writer, known []*grammars.Grammar) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "LANGUAGE\tFROM\tFILES")
	for _, g := range known {
		from := string(g.Origin)
		if g.Origin != grammars.BuiltIn {
			from += " " + shortPath(g.Path)
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", printable.Line(g.Name), printable.Line(from), printable.Line(strings.Join(g.Files, " ")))
	}
	table.Flush()
}

func printLanguagesJSON(w io.Writer, known []*grammars.Grammar) {
	type language struct {
		Name         string   `json:"name"`
		Origin       string   `json:"origin"`
		Path         string   `json:"path"`
		Files        []string `json:"files"`
		Aliases      []string `json:"aliases"`
		Interpreters []string `json:"interpreters"`
	}
	neverNull := func(list []string) []string { return append([]string{}, list...) }
	for _, g := range known {
		path := g.Path
		if g.Origin == grammars.BuiltIn {
			path = ""
		}
		printJSON(w, language{g.Name, string(g.Origin), path, neverNull(g.Files), neverNull(g.Aliases), neverNull(g.Interpreters)})
	}
}

// printJSON writes a value of plain data on one line.
func printJSON(w io.Writer, value any) {
	line, _ := json.Marshal(value)
	fmt.Fprintln(w, printable.JSON(line))
}
