package corpus

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Header is the first line of every text that is made of declarations.
const Header = "package corpus\n"

// maxDeclaration leaves out big tables of data, any one of which would dominate a small text.
const maxDeclaration = 20_000

// Declarations are top-level ones of Go, each with the comments before it. They join into a
// document of any size that the peers can parse.
type Declarations [][]byte

// ReadDeclarations collects those under root, but for imports, tests and generated files. Files are
// shuffled with a fixed seed, so that a small text too is a sample of the whole.
func ReadDeclarations(root string) (Declarations, error) {
	paths, err := sourceFiles(root)
	if err != nil {
		return nil, err
	}
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(paths), func(i, j int) { paths[i], paths[j] = paths[j], paths[i] })
	var corpus Declarations
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		if bytes.Contains(source, []byte("DO NOT EDIT")) {
			continue
		}
		found, err := declarations(path, source)
		if err != nil {
			return nil, err
		}
		corpus = append(corpus, found...)
	}
	if len(corpus) == 0 {
		return nil, fmt.Errorf("no Go source under %s", root)
	}
	return corpus, nil
}

func sourceFiles(root string) (paths []string, err error) {
	// The trailing separator follows a root that is a symbolic link, as Debian's is.
	err = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && entry.Name() == "testdata":
			return filepath.SkipDir
		case !entry.IsDir() && strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go"):
			paths = append(paths, path)
		}
		return nil
	})
	return paths, err
}

// declarations cuts source at the end of the line on which each declaration ends.
func declarations(path string, source []byte) (Declarations, error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	lineEnd := func(node ast.Node) int {
		offset := files.File(node.Pos()).Offset(node.End())
		rest, _, _ := bytes.Cut(source[offset:], []byte("\n"))
		return min(offset+len(rest)+1, len(source))
	}
	var found Declarations
	start := lineEnd(file.Name)
	for _, declaration := range file.Decls {
		piece := source[start:lineEnd(declaration)]
		start += len(piece)
		group, _ := declaration.(*ast.GenDecl)
		isImport := group != nil && group.Tok == token.IMPORT
		if !isImport && len(piece) <= maxDeclaration && bytes.HasSuffix(piece, []byte("\n")) {
			found = append(found, piece)
		}
	}
	return found, nil
}

// Size is the number of bytes in the declarations.
func (c Declarations) Size() (size int) {
	for _, declaration := range c {
		size += len(declaration)
	}
	return size
}

// Without returns the declarations that do not contain s.
func (c Declarations) Without(s string) Declarations {
	return slices.DeleteFunc(slices.Clone(c), func(declaration []byte) bool {
		return bytes.Contains(declaration, []byte(s))
	})
}

// Text joins declarations into one file that parses, as close to size bytes as they fit. A text
// larger than the corpus repeats it.
func (c Declarations) Text(size int) []byte {
	text := append(make([]byte, 0, size), Header...)
	for grew := true; grew; {
		before := len(text)
		for _, declaration := range c {
			if len(text)+len(declaration) <= size {
				text = append(text, declaration...)
			}
		}
		grew = len(text) > before
	}
	return text
}

// HugeComment returns a file of nearly size bytes that is one block comment of many lines.
func (c Declarations) HugeComment(size int) []byte {
	const head, tail = Header + "/*\n", "*/\n"
	return slices.Concat([]byte(head), c.Without("*/").Text(size-len(head+tail)), []byte(tail))
}

// HugeString returns a file of nearly size bytes that is one line of base64 in quotes.
func HugeString(size int) []byte {
	const head, tail = Header + `var image = "`, "\"\n"
	image := make([]byte, base64.StdEncoding.DecodedLen(size-len(head+tail)))
	rand.NewChaCha8([32]byte{}).Read(image)
	return append(base64.StdEncoding.AppendEncode([]byte(head), image), tail...)
}

// HugeLine returns a file of nearly size bytes that is one line of short tokens.
func HugeLine(size int) []byte {
	const head, tail = Header + "var table = []entry{", "}\n"
	text := []byte(head)
	for i := 0; ; i++ {
		longer := fmt.Appendf(text, `{name: "n%d", value: lookup(%d)}, `, i, i)
		if len(longer)+len(tail) > size {
			return append(text, tail...)
		}
		text = longer
	}
}
