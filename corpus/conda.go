package corpus

import "github.com/lexls/lexls/corpus/install"

// Conda is the files of a package of conda-forge, given as NAME=VERSION, and of its dependencies.
func Conda(pinned, pattern string) Source {
	return Source{Name: pinned, Pattern: pattern, install: func() (string, error) { return install.Conda(pinned) }}
}
