package lexer

import (
	"bytes"
	goscanner "go/scanner"
	"go/token"
	"os"
	"path/filepath"
	"testing"

	"github.com/lexls/lexls/internal/compile/testgrammar"
)

// goSource is about 2 MB of hand-written Go.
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

func BenchmarkGo(b *testing.B) {
	text, lx := goSource(b), builtIn(b, "go")
	var spans []Span
	sum := 0
	run := func(name string, scan func()) {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for scan(); b.Loop(); {
				scan()
			}
		})
	}
	run("go/scanner", func() {
		var s goscanner.Scanner
		s.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, goscanner.ScanComments)
		for _, kind, _ := s.Scan(); kind != token.EOF; _, kind, _ = s.Scan() {
			sum += int(kind)
		}
	})
	run("Tokens", func() {
		for token := range lx.Tokens(text) {
			sum += token.End
		}
	})
	run("Spans", func() { spans, _ = lx.AppendSpans(spans[:0], text) })
	run("Parallel", func() { spans, _ = lx.AppendSpansParallel(spans[:0], text, 2) })
	run("Stream", func() { _ = lx.Stream(bytes.NewReader(text), func(Token, []byte) error { return nil }) })
	portable := builtIn(b, "go", func(c *config) { c.tuning.portable = true })
	run("Portable", func() { spans, _ = portable.AppendSpans(spans[:0], text) })
	tabulating := builtIn(b, "go", func(c *config) { c.tuning.tabulateOnly = true })
	run("Tabulating", func() { spans, _ = tabulating.AppendSpans(spans[:0], text) })
	run("Fresh", func() { spans, _ = builtIn(b, "go").AppendSpans(spans[:0], text) })
}

func BenchmarkCompileAndScan10KB(b *testing.B) {
	text := goSource(b)[100_000:110_000]
	for b.Loop() {
		_, _ = builtIn(b, "go").AppendSpans(nil, text)
	}
}
