package goldmark_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/yuin/goldmark"

	highlighting "github.com/lexls/lexls/adapters/goldmark"
	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/highlight"
)

func Example() {
	markdown := goldmark.New(goldmark.WithExtensions(highlighting.New(highlight.WithMarkup(highlight.Pygments))))
	if err := markdown.Convert([]byte("```go\nreturn 1\n```"), os.Stdout); err != nil {
		panic(err)
	}
	// Output:
	// <pre class="highlight chroma"><code class="language-go"><span class="k">return</span> <span class="mi">1</span>
	// </code></pre>
}

func convert(t *testing.T, source string, extensions ...goldmark.Extender) string {
	t.Helper()
	var out strings.Builder
	if err := goldmark.New(goldmark.WithExtensions(extensions...)).Convert([]byte(source), &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestFences(t *testing.T) {
	for source, want := range map[string]string{
		"```GoLang title\nif\n```":     `<code class="language-go"><span class="keyword">if</span>` + "\n</code>",
		"```rust,ignore\nfn\n```":      `<span class="keyword">fn</span>`,
		"```pyw\ndef\n```":             `<span class="keyword">def</span>`,
		"> - ```go\n>   a\n>    <b":    "a\n " + `<span class="operator">&lt;</span>b`,
		"```go\n\"open\n```":           `<span class="string">"open</span>`,
		"```go\n```":                   `<code class="language-go"></code>`,
		"```php\necho 1;\n```":         `<span class="keyword">echo</span>`,
		"```php\necho <?= 1 ?>\n```":   `>echo <span class="keyword">&lt;?=</span>`,
		"```go {linenos=true}\na\n```": `<span class="lexls-number">1 </span>a`,
		"```go{hl_lines=[1, \"3-4\", \"9-2\", 0], linenos=false}\na\nb\nc\nd\ne\n```": `go"><span class="lexls-marked">a</span>
b
<span class="lexls-marked">c</span>
<span class="lexls-marked">d</span>
e`,
		"```go {hl_lines=\"2\"}\na\nb\n```": "a\n" + `<span class="lexls-marked">b`,
		"```go {hl_lines=[\na\n```":         `go">a`,
	} {
		if got := convert(t, source, highlighting.New()); !strings.Contains(got, want) {
			t.Errorf("%q gave\n%s\nwhich lacks\n%s", source, got, want)
		}
	}
}

func TestOtherCodeIsAsGoldmarkWritesIt(t *testing.T) {
	const source = "```mermaid\na --> \"b\"\n```\n\n```\n<x>\n```\n\n```\"><b>&amp;\n&\n```\n\n    if\n\n`if`"
	if got, want := convert(t, source, highlighting.New()), convert(t, source); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestAProjectsGrammars(t *testing.T) {
	var files []string
	for name, source := range map[string]string{"calc.lexls": `keyword = "let"`, "broken.lexls": "x = nothing"} {
		files = append(files, filepath.Join(t.TempDir(), name))
		if err := os.WriteFile(files[len(files)-1], []byte(source), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	extension := highlighting.NewFor(grammars.Discover(grammars.Search{Files: files}))
	if got := convert(t, "```calc\nlet\n```", extension); !strings.Contains(got, `<span class="keyword">let`) {
		t.Errorf("got %s", got)
	}
	err := goldmark.New(goldmark.WithExtensions(extension)).Convert([]byte("```broken\nx\n```"), new(strings.Builder))
	if err == nil || !strings.Contains(err.Error(), "broken.lexls:1:5") {
		t.Errorf("a broken grammar gave %v", err)
	}
}
