package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer"
	"github.com/lexls/lexls/internal/tools/importer/flex"
	"github.com/lexls/lexls/internal/tools/printable"
)

func init() {
	register(&command{
		name:     "import",
		operands: "FILE",
		summary:  "Print a grammar for an ANTLR 4 or flex lexer",
		details: `
FILE is an ANTLR 4 grammar (.g4), a flex file (.l), or - for standard input.
No code of it is run. What cannot be carried over gets a warning, and a comment
in the output. The name, the files line and the classes are guesses, so look
them over.

  mkdir -p .lexls && lexls import Calc.g4 > .lexls/calc.lexls`,
		setup: setupImport,
	})
}

func setupImport(flags *pflag.FlagSet) action {
	lib := flags.String("lib", "", "also look in `DIR` for the grammars that an ANTLR grammar imports")
	encodingFlag(flags)
	return func(env *environment, operands []string) error {
		source, err := readLexer(env, operands[0])
		if err != nil {
			return err
		}
		grammar, warnings, err := importer.Import(displayName(operands[0]), source, func(name string) ([]byte, error) {
			return readImported(env, name, filepath.Dir(operands[0]), *lib)
		})
		for _, w := range warnings {
			env.warn(w.String())
		}
		if syntax.ParseHeader(grammar).Language == flex.Unnamed {
			// Not a warning: those say that the tokens may differ.
			fmt.Fprintf(env.stderr, "lexls: %s does not name its language: put your name and extension in the first two lines\n",
				printable.Line(displayName(operands[0])))
		}
		env.stdout.Write(grammar)
		return err
	}
}

// readImported looks beside the importing file and then in lib, as ANTLR does.
func readImported(env *environment, name, folder, lib string) ([]byte, error) {
	path := filepath.Join(folder, name)
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) && lib != "" {
		path = filepath.Join(lib, name)
		info, err = os.Stat(path)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, errors.New("there is no such file; name its folder with --lib")
	case err != nil:
		return nil, errors.New(describe(err))
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	}
	return readLexer(env, path)
}

func readLexer(env *environment, path string) ([]byte, error) {
	in, err := open(env, path)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	// One byte past the limit is enough for the importer to refuse the file.
	source, err := io.ReadAll(io.LimitReader(in, importer.MaxSourceBytes+1))
	if err != nil {
		return nil, inFile(path, err)
	}
	if len(source) <= importer.MaxSourceBytes {
		source = env.encoding.Mend(source)
	}
	return source, nil
}
