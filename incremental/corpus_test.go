package incremental

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/testgrammar"
)

// goSource returns hand-written code from the standard library, repeated as
// needed and cut at the last line end within size.
func goSource(t testing.TB, size int) []byte {
	var text []byte
	root := testgrammar.GoRoot(t)
	for _, dir := range []string{"go/*", "net/http", "encoding/*", "text/*", "os"} {
		paths, _ := filepath.Glob(filepath.Join(root, "src", dir, "*.go"))
		for _, path := range paths {
			if len(text) >= size || strings.HasSuffix(path, "_test.go") {
				continue
			}
			file, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if !bytes.Contains(file, []byte("DO NOT EDIT")) {
				text = append(text, file...)
			}
		}
	}
	if len(text) == 0 {
		t.Fatal("found no Go source in", root)
	}
	text = bytes.Repeat(text, size/len(text)+1)[:size]
	return text[:bytes.LastIndexByte(text, '\n')+1]
}
