// Package completion writes shells' completion scripts from a description of
// the commands, so that the scripts cannot fall behind the flags.
package completion

// A Command is a subcommand of lexls.
type Command struct {
	Name, Summary string
	Flags         []Flag
	Operands      Values
}

// A Flag is an option of a Command. Its names have no dashes.
type Flag struct {
	Name, Short, Usage string
	TakesValue         bool
	Values             Values
}

// Values says what to offer for an argument. The zero value offers nothing.
type Values struct {
	Words     []string // these need no quoting
	Files     bool
	Languages bool
}

// Shells maps each shell's name to the writer of its script.
var Shells = map[string]func([]Command) string{"bash": bash, "zsh": zsh, "fish": fish}

// listLanguages runs as the user types. Its output comes from a project's
// files, so a script must never let the shell expand it.
const listLanguages = "lexls languages --format names 2>/dev/null"

func (f Flag) spellings() []string {
	if f.Short == "" {
		return []string{"--" + f.Name}
	}
	return []string{"--" + f.Name, "-" + f.Short}
}
