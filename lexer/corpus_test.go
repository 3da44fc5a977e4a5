package lexer

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/lexls/lexls/internal/compile/testgrammar"
)

// goSource is about 2 MB of the standard library.
func goSource(t testing.TB) (text []byte) {
	for _, pattern := range []string{"net/http/[a-gi-z]*.go", "go/parser/*.go", "text/template/*.go"} {
		files, _ := filepath.Glob(filepath.Join(testgrammar.GoRoot(t), "src", pattern))
		for _, file := range files {
			source, _ := os.ReadFile(file)
			text = append(text, source...)
		}
	}
	return text
}

func builtIn(t testing.TB, name string, options ...Option) *Lexer {
	_, source, _ := resolveBuiltIn(name, "")
	return compile(t, string(source), append(options, WithResolver(resolveBuiltIn))...)
}
