package install

import (
	"fmt"
	"os/exec"
	"path/filepath"
)

// Conda installs a package of conda-forge, given as NAME=VERSION, with its dependencies. It returns
// the folder that holds their bin and lib.
func Conda(pinned string) (string, error) {
	name := "corpus/conda/" + pinned
	dir, err := Folder(name, func(dir string) error {
		if _, err := exec.LookPath("micromamba"); err != nil {
			return fmt.Errorf("this needs micromamba, the client for conda-forge: %w", err)
		}
		// Programs are told their final place, since some have it written into them.
		_, err := Run(dir, "micromamba", "create", "--yes", "--quiet", "--override-channels", "--channel", "conda-forge",
			"--prefix", filepath.Join(dir, "env"), "--relocate-prefix", Path(name, "env"), pinned)
		return err
	})
	return filepath.Join(dir, "env"), err
}
