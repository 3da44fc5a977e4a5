package completion

import (
	"fmt"
	"strings"
)

const fishStart = `# Completion of lexls for fish.

function __lexls_using
    set -l words (commandline -opc)
    test "$words[2]" = "$argv[1]"
end

complete -c lexls -f
`

func fish(commands []Command) string {
	var script strings.Builder
	script.WriteString(fishStart)
	for _, cmd := range commands {
		fmt.Fprintf(&script, "\ncomplete -c lexls -n __lexls_using -a %s -d %s\n", cmd.Name, fishQuote(cmd.Summary))
		start := "complete -c lexls -n '__lexls_using " + cmd.Name + "'"
		fmt.Fprintln(&script, start, fishOffer(cmd.Operands))
		for _, flag := range cmd.Flags {
			line := start + " -l " + flag.Name
			if flag.Short != "" {
				line += " -s " + flag.Short
			}
			if flag.TakesValue {
				line += " -r " + fishOffer(flag.Values)
			}
			fmt.Fprintln(&script, line, "-d", fishQuote(flag.Usage))
		}
	}
	return script.String()
}

func fishOffer(values Values) string {
	switch {
	case values.Files && len(values.Words) > 0:
		return "-F -a '" + strings.Join(values.Words, " ") + "'"
	case values.Files:
		return "-F"
	case values.Languages:
		return "-f -a '(" + listLanguages + ")'"
	}
	return "-f -a '" + strings.Join(values.Words, " ") + "'"
}

func fishQuote(s string) string {
	return "'" + strings.NewReplacer(`\`, `\\`, "'", `\'`).Replace(s) + "'"
}
