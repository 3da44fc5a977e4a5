package corpus

import (
	"bytes"
	"go/parser"
	"go/token"
	"os"
	"slices"
	"testing"
	"testing/fstest"
)

const sample = `// Package p is left out.
package p

import "fmt"

// greet is kept, with this comment.
func greet() { fmt.Println("é", len("x")) } // and this one

var raw = ` + "`a`" + `

func f() {
	print("é"); print(1)
	_ = "é" + string('x')
}
`

func readSample(t *testing.T) Declarations {
	t.Helper()
	root := t.TempDir()
	err := os.CopyFS(root, fstest.MapFS{
		"p.go":          {Data: []byte(sample)},
		"p_test.go":     {Data: []byte("package p\nvar test int\n")},
		"z.go":          {Data: []byte("// Code generated. DO NOT EDIT.\npackage p\nvar generated int\n")},
		"testdata/x.go": {Data: []byte("not Go")},
	})
	if err != nil {
		t.Fatal(err)
	}
	c, err := ReadDeclarations(root)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestReadKeepsOnlyDeclarations(t *testing.T) {
	_, want, _ := bytes.Cut([]byte(sample), []byte("import \"fmt\"\n"))
	if got := slices.Concat(readSample(t)...); !bytes.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestTextsParseAndNearlyFillTheirSize(t *testing.T) {
	const size = 5000
	c := readSample(t)
	for name, text := range map[string][]byte{
		"Text": c.Text(size), "HugeComment": c.HugeComment(size), "HugeString": HugeString(size), "HugeLine": HugeLine(size),
	} {
		if _, err := parser.ParseFile(token.NewFileSet(), name, text, 0); err != nil {
			t.Error(err)
		}
		if len(text) > size || len(text) < size-50 {
			t.Errorf("%s has %d bytes, want nearly %d", name, len(text), size)
		}
	}
}
