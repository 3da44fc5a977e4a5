package corpus

import (
	"encoding/json"
	"os"

	"github.com/lexls/lexls/corpus/install"
)

// GoRelease is the files of a Go module that nothing here requires, given as PATH@VERSION.
func GoRelease(pinned, pattern string) Source {
	return Source{Name: pinned, Pattern: pattern, install: func() (string, error) {
		// Outside any module, the download changes no go.sum.
		answer, err := install.Run(os.TempDir(), "go", "mod", "download", "-json", pinned)
		if err != nil {
			return "", err
		}
		var module struct{ Dir string }
		err = json.Unmarshal([]byte(answer), &module)
		return module.Dir, err
	}}
}
