package install

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// DebianSource downloads and unpacks a Debian source package, without Debian's patches, and returns its root.
func DebianSource(name string) (string, error) {
	return Folder("corpus/debian-source/"+name, func(dir string) error {
		index, err := Folder("corpus/debian-source-index", fillSourceIndex)
		if err != nil {
			return err
		}
		if err := apt(dir, append(sourceOptions(index), "source", "--only-source", "--download-only", name)...); err != nil {
			return err
		}
		files, err := os.ReadDir(dir)
		if err != nil {
			return err
		}
		for _, file := range files {
			if isSourceArchive(file.Name()) {
				if _, err := Run(dir, "tar", "--no-same-owner", "-xf", file.Name()); err != nil {
					return err
				}
			}
			if err := os.Remove(filepath.Join(dir, file.Name())); err != nil {
				return err
			}
		}
		return nil
	})
}

func isSourceArchive(name string) bool {
	return strings.HasSuffix(strings.TrimSuffix(name, filepath.Ext(name)), ".tar") && !strings.Contains(name, ".debian.tar")
}

// sourceOptions point apt at an index of its own, since most systems list no source packages.
func sourceOptions(index string) []string {
	return []string{
		"-o", "Dir::Etc::SourceList=" + filepath.Join(index, "sources.list"), "-o", "Dir::Etc::SourceParts=/dev/null",
		"-o", "Dir::State::Lists=" + filepath.Join(index, "lists"), "-o", "Dir::Cache::pkgcache=", "-o", "Dir::Cache::srcpkgcache=",
	}
}

// fillSourceIndex takes the source packages from the mirror that the system has its binary ones from.
func fillSourceIndex(index string) error {
	if err := apt("", "update"); err != nil {
		return err
	}
	mirrors, err := Run("", "apt-get", "indextargets", "--format", "$(REPO_URI) $(RELEASE) main", "Label: Debian", "Component: main")
	if err != nil {
		return err
	}
	var list strings.Builder
	for _, mirror := range slices.Compact(strings.Split(mirrors, "\n")) {
		fmt.Fprintln(&list, "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]", mirror)
	}
	if err := WriteFile(filepath.Join(index, "sources.list"), []byte(list.String())); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(index, "lists", "partial"), 0o755); err != nil {
		return err
	}
	return apt("", append(sourceOptions(index), "update")...)
}
