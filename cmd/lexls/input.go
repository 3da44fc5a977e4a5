package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/lexls/lexls/internal/hint"
	"github.com/lexls/lexls/internal/tools/render"
	"github.com/lexls/lexls/internal/tools/textfile"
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

// renderFiles goes on past a file that fails, as cat does.
func (in *selector) renderFiles(env *environment, paths []string, out render.Writer) error {
	var result error
	for _, path := range paths {
		err := in.renderFile(env, path, out)
		if out.Flush() != nil {
			break
		}
		if err != nil {
			env.report(err)
			result = errReported
		}
	}
	out.Close() // env.stdout keeps any error
	return result
}

func (in *selector) renderFile(env *environment, path string, out render.Writer) error {
	catalog, err := in.catalog(env, path)
	if err != nil {
		return err
	}
	file, err := open(env, path)
	if err != nil {
		return err
	}
	defer file.Close()
	text, err := textfile.NewReader(flushBeforeRead{file, out}, env.encoding)
	if err != nil {
		return inFile(path, err)
	}
	grammar, err := in.choose(catalog, path, "", withTail(file, text.Head()))
	if err != nil {
		return err
	}
	lx, err := grammar.Load()
	if err != nil {
		return err
	}
	out.StartFile(displayName(path), lx.Name())
	if err := lx.Stream(text, out.Token); err != nil {
		return inFile(path, err)
	}
	if doubt := text.Doubt(); doubt != "" && out.Flush() == nil {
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

// flushBeforeRead shows what has been lexed before waiting for more, as
// "tail -f" needs.
type flushBeforeRead struct {
	in  io.Reader
	out render.Writer
}

func (f flushBeforeRead) Read(p []byte) (int, error) {
	if err := f.out.Flush(); err != nil {
		return 0, err
	}
	return f.in.Read(p)
}
