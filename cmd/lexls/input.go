package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/lexls/lexls/internal/hint"
	"github.com/lexls/lexls/internal/tools/colorcode"
	"github.com/lexls/lexls/internal/tools/textfile"
	"github.com/lexls/lexls/lexer"
)

const standardInput = "-"

func displayName(path string) string {
	if path == standardInput {
		return "<stdin>"
	}
	return path
}

// inFile attaches a file's name to an error, in place of any that it has.
func inFile(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return &fs.PathError{Op: "read", Path: displayName(path), Err: err}
}

func open(env *environment, path string) (io.ReadCloser, error) {
	if path == standardInput {
		return io.NopCloser(env.stdin), nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, inFile(path, errors.New("is a directory"))
	}
	return os.Open(path)
}

// A renderer is what a command does with each file. env.stdout keeps any error in writing.
type renderer struct {
	write func(name string, lx *lexer.Lexer, text io.Reader) error
	// plainFallback gives a file of unknown language to write, with no lexer.
	plainFallback bool
	// colorCodes says that the text's colour codes are no part of its language.
	colorCodes bool
}

// renderFiles goes on past a file that fails, as cat does.
func (in *selector) renderFiles(env *environment, paths []string, out renderer) error {
	var result error
	for _, path := range paths {
		err := in.renderFile(env, path, out)
		if env.stdout.err != nil {
			break
		}
		if err != nil {
			env.report(err)
			result = errReported
		}
	}
	return result
}

func (in *selector) renderFile(env *environment, path string, out renderer) error {
	catalog, err := in.catalog(env, path)
	if err != nil {
		return err
	}
	file, err := open(env, path)
	if err != nil {
		return err
	}
	defer file.Close()
	text, err := textfile.NewReader(file, env.encoding)
	if err != nil {
		return inFile(path, err)
	}
	head := withTail(file, text.Head())
	if out.colorCodes {
		head = colorcode.Strip(head)
	}
	var lx *lexer.Lexer
	grammar, err := in.choose(catalog, path, "", head)
	if err == nil {
		lx, err = grammar.Load()
	}
	if err != nil && !(out.plainFallback && errors.Is(err, errUnknownLanguage)) {
		return err
	}
	if err := out.write(displayName(path), lx, text); err != nil {
		return inFile(path, err)
	}
	if doubt := text.Doubt(); doubt != "" {
		env.warn(displayName(path) + ": " + doubt)
	}
	return nil
}

// withTail adds a long file's last lines to its start, since a modeline may stand there.
func withTail(file io.Reader, head []byte) []byte {
	if regular, ok := file.(*os.File); ok && len(head) >= hint.HeadBytes {
		if info, err := regular.Stat(); err == nil && info.Size() > int64(len(head)) {
			tail := make([]byte, hint.TailBytes)
			n, _ := regular.ReadAt(tail, info.Size()-hint.TailBytes)
			return slices.Concat(head, tail[:n])
		}
	}
	return head
}
