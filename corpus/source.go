package corpus

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/lexls/lexls/corpus/install"
)

// A Source is a folder of real files, and the rule for which of them are in the language.
type Source struct {
	Name string
	// Pattern is a regular expression for the paths to take, relative to the folder.
	Pattern string
	// Except, if set, is a regular expression for the paths among those to leave out.
	Except string
	// FirstLine, if set, is a regular expression that the start of a file has to match too.
	FirstLine string

	install func() (folder string, err error)
}

// Debian is the files of a Debian package.
func Debian(name, pattern string) Source {
	return Source{Name: name, Pattern: pattern, install: func() (string, error) { return install.Debian(name) }}
}

// DebianSource is the files of a Debian source package, as its authors released them.
func DebianSource(name, pattern string) Source {
	return Source{Name: name, Pattern: pattern, install: func() (string, error) { return install.DebianSource(name) }}
}

// DebianZip is the files of one folder of a zip archive inside a Debian package.
func DebianZip(name, archive, folder, pattern string) Source {
	unzip := func(dir string) error {
		root, err := install.Debian(name)
		if err != nil {
			return err
		}
		files, err := zip.OpenReader(filepath.Join(root, archive))
		if err != nil {
			return err
		}
		defer files.Close()
		wanted, err := fs.Sub(files, folder)
		if err != nil {
			return err
		}
		return os.CopyFS(dir, wanted)
	}
	return Source{Name: name, Pattern: pattern, install: func() (string, error) {
		return install.Folder("corpus/unzipped/"+name+"/"+folder, unzip)
	}}
}

// NPM is the files of an npm package, given as NAME@VERSION.
func NPM(pinned, pattern string) Source {
	return Source{Name: pinned, Pattern: pattern, install: func() (string, error) {
		_, root, err := install.NPM(pinned)
		return root, err
	}}
}

// GOROOT is the files of the Go installation.
func GOROOT(pattern string) Source {
	return Source{Name: "GOROOT", Pattern: pattern, install: func() (string, error) {
		return install.Run("", "go", "env", "GOROOT")
	}}
}

// GoModule is the files of a module, at the version that the module in the folder dependent requires.
func GoModule(dependent, path, pattern string) Source {
	return Source{Name: path, Pattern: pattern, install: func() (string, error) {
		dir, err := install.Run(dependent, "go", "list", "-m", "-f", "{{.Dir}}", path)
		if err == nil && dir == "" {
			err = fmt.Errorf("the module %s is not downloaded", path)
		}
		return dir, err
	}}
}

// Folder is the files under a path of this machine, or the one file that the path names.
func Folder(path, pattern string) Source {
	return Source{Name: path, Pattern: pattern, install: func() (string, error) { return path, nil }}
}

// StartingWith narrows a source to the files whose start matches a regular expression.
func (s Source) StartingWith(pattern string) Source {
	s.FirstLine = pattern
	return s
}

// Names lists the names of sources.
func Names(sources []Source) string {
	var names []string
	for _, source := range sources {
		names = append(names, source.Name)
	}
	return strings.Join(names, ", ")
}

// PackageLogs is the logs that Debian's package tools have written on this machine.
var PackageLogs = Folder("/var/log", `(^|/)(dpkg|alternatives|history|term|fontconfig|bootstrap)\.log$`)
