package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/term"

	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/internal/tools/textfile"
	"github.com/lexls/lexls/lexer"
)

// An environment is a command's standard streams. Text from a file, and a
// file's name, must go through package printable on the way out.
type environment struct {
	stdin  io.Reader
	stdout *output // not buffered
	stderr io.Writer

	encoding textfile.Encoding
	reported map[string]bool
}

func newEnvironment(stdin io.Reader, stdout, stderr io.Writer) *environment {
	return &environment{stdin: stdin, stdout: &output{to: stdout}, stderr: stderr, reported: map[string]bool{}}
}

// An output remembers its first error for the exit status, so that a command
// need not check each write.
type output struct {
	to  io.Writer
	err error
}

func (o *output) Write(p []byte) (n int, err error) {
	if o.err == nil {
		n, o.err = o.to.Write(p)
	}
	return n, o.err
}

// report prints an error on standard error, once: a broken grammar fails each
// of its files alike.
func (env *environment) report(err error) {
	if env.reported[err.Error()] {
		return
	}
	env.reported[err.Error()] = true
	if mistakes, ok := errors.AsType[*lexer.GrammarError](err); ok {
		for _, m := range mistakes.Mistakes {
			fmt.Fprintln(env.stderr, printable.Line(fmt.Sprintf("%s:%d:%d: %s", m.File, m.Line, m.Column, m.Message)))
			if m.Remedy != "" {
				fmt.Fprintf(env.stderr, "    %s\n", printable.Line(m.Remedy))
			}
		}
		return
	}
	fmt.Fprintf(env.stderr, "lexls: %s\n", printable.Line(describe(err)))
}

func (env *environment) warn(message string) {
	fmt.Fprintf(env.stderr, "lexls: warning: %s\n", printable.Line(message))
}

// describe leaves out the name of the system call that failed.
func describe(err error) string {
	if pathErr, ok := err.(*fs.PathError); ok {
		return pathErr.Path + ": " + pathErr.Err.Error()
	}
	return err.Error()
}

// shortPath gives a path from the working directory, if it lies below that.
func shortPath(path string) string {
	if dir, err := os.Getwd(); err == nil {
		if relative, err := filepath.Rel(dir, path); err == nil && filepath.IsLocal(relative) {
			return relative
		}
	}
	return path
}

// terminal returns standard output if it is a terminal, or else nil.
func (env *environment) terminal() *os.File {
	if file, ok := env.stdout.to.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return file
	}
	return nil
}

// useColor interprets the value of --color.
func (env *environment) useColor(when string) bool {
	screen := env.terminal()
	canColor := screen != nil && enableColor(screen)
	if when != "auto" {
		return when == "always"
	}
	return canColor && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}
