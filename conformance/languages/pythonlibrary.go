package languages

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/lexls/lexls/corpus/install"
)

// pythonLibraryOracle makes an oracle of a script that imports the Python libraries of some Debian packages.
func pythonLibraryOracle(name, script string, packages []string, arguments ...string) *Oracle {
	return scriptOracle(name, []string{script}, inCodePoints, func(dir string) (*exec.Cmd, error) {
		var path []string
		for _, debian := range packages {
			root, err := install.Debian(debian)
			if err != nil {
				return nil, err
			}
			path = append(path, filepath.Join(root, "usr/lib/python3/dist-packages"))
		}
		const interpreter = "/usr/bin/python3.11"
		cmd := exec.Command(interpreter, append([]string{"-B", filepath.Join(dir, script)}, arguments...)...)
		cmd.Env = append(os.Environ(), "PYTHONPATH="+strings.Join(path, string(filepath.ListSeparator)))
		return cmd, install.Command(interpreter, "python3.11")
	})
}
