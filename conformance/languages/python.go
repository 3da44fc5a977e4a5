package languages

import (
	"os/exec"
	"path/filepath"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var python = &Language{
	Name:   "python",
	Chroma: "python",
	Oracle: scriptOracle("tokenize", []string{"python.py"}, inCodePoints, func(dir string) (*exec.Cmd, error) {
		// Debian's own Python: the script is written for the tokens of 3.11.
		const interpreter = "/usr/bin/python3.11"
		return exec.Command(interpreter, filepath.Join(dir, "python.py")), install.Command(interpreter, "python3.11")
	}),
	Sources: []corpus.Source{
		corpus.Debian("libpython3.11-stdlib", `\.py$`),
		corpus.Debian("libpython3.11-minimal", `\.py$`),
	},
	Contextual: "match case type _",
	Builtin:    "True False None",
	Prefixes:   "@",
	Brackets:   "([{",
	Quotes:     `"'`,
}
