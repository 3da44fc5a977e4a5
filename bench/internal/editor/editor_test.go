package editor

import (
	"bytes"
	"os"
	"testing"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/typing"
	"github.com/lexls/lexls/grammars"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestLexls(t *testing.T) { testEngine(t, Lexls{must(grammars.Load("go"))}) }

func TestTreeSitter(t *testing.T) { testEngine(t, TreeSitter{}) }

func TestNodePeers(t *testing.T) {
	scripts := os.Getenv("LEXLS_BENCH_SCRIPTS")
	if scripts == "" {
		t.Skip("bench/lint installs the JavaScript peers and runs this test")
	}
	for _, peer := range []string{"lezer", "textmate"} {
		t.Run(peer, func(t *testing.T) {
			node := must(StartNode(scripts, peer))
			defer node.Close()
			testEngine(t, node)
		})
	}
}

// testEngine checks that what is timed is the real work: after the keys, the result is a fresh one's.
func testEngine(t *testing.T, engine Engine) {
	declarations := corpus.Declarations{[]byte("\n// é\nfunc first() int {\n\treturn second(1, \"é\")\n}\n")}
	original := declarations.Text(5000)
	open := func(text []byte) Document {
		doc, _, err := engine.Open(text)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { doc.Close() })
		return doc
	}
	doc, text := open(original), bytes.Clone(original)
	sites := typing.Calls(original)
	for i, script := range []typing.Script{sites.Near(1), sites.Far(1), typing.Typed(typing.Top, "//")} {
		for _, edits := range [][]typing.Edit{script.Keys, script.Undo} {
			before := must(doc.Digest())
			if times := must(doc.Type(edits)); len(times) != len(edits) {
				t.Fatalf("script %d: %d times for %d edits", i, len(times), len(edits))
			}
			for _, edit := range edits {
				text = edit.Apply(text)
			}
			if got, want := must(doc.Digest()), must(open(bytes.Clone(text)).Digest()); got != want || got == before {
				t.Fatalf("script %d: digest went from %x to %x, want %x", i, before, got, want)
			}
		}
	}
	if kept := must(engine.Kept(declarations.Text(200_000))); kept <= 0 {
		t.Errorf("a document keeps %d bytes", kept)
	}
}
