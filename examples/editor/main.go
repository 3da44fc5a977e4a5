// Editor is a small text editor for the terminal, which shows how to build one on lexls.
//
//	go run . [-theme NAME] FILE
//
// A key costs the same in 100 MB as in 1 KB: the text is an incremental.Draft, which is scanned only as far as the
// screen reaches.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gdamore/tcell/v2"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/lexer"
)

func main() {
	theme := flag.String("theme", "auto", "a built-in theme")
	flag.Parse()
	if flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: editor [-theme NAME] FILE")
		os.Exit(2)
	}
	if err := run(flag.Arg(0), *theme); err != nil {
		fmt.Fprintln(os.Stderr, "editor:", err)
		os.Exit(1)
	}
}

func run(path, themeName string) error {
	theme, err := highlight.LoadTheme(themeName)
	if err != nil {
		return err
	}
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	lx, err := lexerFor(path, text)
	if err != nil {
		return err
	}
	buffer, err := newBuffer(lx, text)
	if err != nil {
		return err
	}
	screen, err := tcell.NewScreen()
	if err != nil {
		return err
	}
	if err := screen.Init(); err != nil {
		return err
	}
	defer screen.Fini()
	e := &editor{path: path, buffer: buffer, view: &view{screen: screen, theme: theme}}
	e.run()
	return nil
}

func lexerFor(path string, text []byte) (*lexer.Lexer, error) {
	catalog := grammars.Discover(grammars.Search{Dir: filepath.Dir(path), UserFolder: grammars.UserFolder()})
	if grammar := catalog.Detect("", path, text); grammar != nil {
		return grammar.Load()
	}
	return lexer.Compile("text", []byte(`text = /[^\n]+/ | "\n"`))
}
