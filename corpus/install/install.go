// Package install brings oracles and corpora into the user's cache folder, on first use.
// Several runs may share the cache at once.
package install

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Path returns a path inside the cache folder.
func Path(elements ...string) string {
	cache := os.Getenv("XDG_CACHE_HOME")
	if cache == "" {
		cache = filepath.Join(os.Getenv("HOME"), ".cache")
	}
	return filepath.Join(cache, "lexls", filepath.Join(elements...))
}

// Folder returns the cache's folder of that name. If there is none, fill makes its contents in a
// scratch folder first, so that an interrupted run leaves nothing half done.
func Folder(name string, fill func(dir string) error) (string, error) {
	dir := Path(name)
	if exists(dir) {
		return dir, nil
	}
	fmt.Fprintln(os.Stderr, "installing", name)
	if err := os.MkdirAll(filepath.Dir(dir), 0o755); err != nil {
		return "", err
	}
	scratch, err := os.MkdirTemp(filepath.Dir(dir), ".partial-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(scratch)
	if err := fill(scratch); err != nil {
		return "", fmt.Errorf("installing %s: %w", name, err)
	}
	if err := os.Rename(scratch, dir); err != nil && !exists(dir) {
		return "", err
	}
	return dir, nil
}

// Run runs a command in dir and returns its output. A failure includes its standard error.
func Run(dir string, command ...string) (string, error) {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &stderr)
	}
	return strings.TrimSpace(string(out)), nil
}

// Debian downloads and unpacks a Debian package, without installing it, and returns its root.
func Debian(name string) (string, error) {
	return Folder("corpus/debian/"+name, func(dir string) error {
		if err := apt(dir, "download", name); err != nil {
			return err
		}
		files, err := os.ReadDir(dir)
		if err != nil || len(files) != 1 {
			return errors.Join(errors.New("apt-get did not download one file"), err)
		}
		archive := filepath.Join(dir, files[0].Name())
		_, err = Run(dir, "dpkg-deb", "--extract", archive, dir)
		return errors.Join(err, os.Remove(archive))
	})
}

// Command installs a Debian package on the system, which takes root, unless the command is there.
func Command(command, debianPackage string) error {
	if _, err := exec.LookPath(command); err == nil {
		return nil
	}
	fmt.Fprintln(os.Stderr, "installing", debianPackage)
	if err := apt("", "install", "--yes", "--no-install-recommends", debianPackage); err != nil {
		return fmt.Errorf("%s is missing; install Debian's %s: %w", command, debianPackage, err)
	}
	return nil
}

// apt runs apt-get, and again after an update if its package lists were missing or stale.
func apt(dir string, arguments ...string) error {
	command := append([]string{"env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300"}, arguments...)
	_, failure := Run(dir, command...)
	if failure == nil {
		return nil
	}
	if _, err := Run(dir, "apt-get", "-qq", "update"); err != nil {
		return errors.Join(failure, err)
	}
	_, err := Run(dir, command...)
	return err
}

// NPM unpacks an npm package, given as NAME@VERSION, without its dependencies or install scripts.
// It returns the node_modules folder that holds the package, and the package's own folder.
func NPM(pinned string) (modules, root string, err error) {
	name := pinned[:strings.LastIndex(pinned, "@")]
	dir, err := Folder("corpus/npm/"+strings.ReplaceAll(pinned, "/", "+"), func(dir string) error {
		if err := Command("npm", "npm"); err != nil {
			return err
		}
		archive, err := Run(dir, "npm", "pack", "--loglevel=error", pinned)
		if err != nil {
			return err
		}
		target := filepath.Join(dir, "node_modules", name)
		if err := os.MkdirAll(target, 0o755); err != nil {
			return err
		}
		_, err = Run(dir, "tar", "-xzf", archive, "-C", target, "--strip-components=1")
		return errors.Join(err, os.Remove(filepath.Join(dir, archive)))
	})
	modules = filepath.Join(dir, "node_modules")
	return modules, filepath.Join(modules, name), err
}

// WriteFile writes a file so that another run sees all of it or none.
func WriteFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".partial-")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	_, err = file.Write(data)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
