package assertion

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Files replaces each folder among paths by the samples in and below it. It
// passes over hidden files, editors' backups, links and devices. A folder with
// no sample is an error: a run that checks nothing must not pass.
func Files(paths []string) ([]string, error) {
	var files []string
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		before := len(files)
		root := path + string(filepath.Separator) // so that a link given by name is followed
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || path == root {
				return err
			}
			switch skip := strings.HasPrefix(entry.Name(), ".") || strings.HasSuffix(entry.Name(), "~"); {
			case skip && entry.IsDir():
				return filepath.SkipDir
			case !skip && entry.Type().IsRegular():
				files = append(files, path)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(files) == before {
			return nil, fmt.Errorf("%s: the folder holds no sample file", path)
		}
	}
	return files, nil
}
