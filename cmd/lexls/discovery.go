package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// discover finds the grammars for the file at path, with the explicit grammar
// files first. An explicit file that cannot be read is an error; any other
// gets a warning.
func discover(env *environment, explicit []string, path string) (*grammars.Catalog, error) {
	return vet(env, explicit, grammars.Discover(grammars.Search{
		Files:      explicit,
		Dir:        projectDir(path),
		UserFolder: grammars.UserFolder(),
		Decode:     env.encoding.Mend,
	}))
}

func vet(env *environment, explicit []string, catalog *grammars.Catalog) (*grammars.Catalog, error) {
	for _, problem := range catalog.Problems() {
		if unread, ok := errors.AsType[*fs.PathError](problem); ok && slices.Contains(explicit, unread.Path) {
			return nil, problem
		}
		env.warn(describe(problem))
	}
	return catalog, nil
}

// projectDir returns the project around the file at path. For standard input,
// or a file in no project, it is the one around the working directory.
func projectDir(path string) string {
	if folder := grammars.ProjectFolder(filepath.Dir(path)); folder != "" {
		return filepath.Dir(folder)
	}
	return "."
}

// A grammarText is a grammar that a command examines, whether or not it compiles.
type grammarText struct {
	file    string
	source  []byte
	resolve lexer.Resolver
}

// readGrammar reads a grammar given as a path, as "-", or by its language's name.
func readGrammar(env *environment, operand string, explicit []string) (grammarText, error) {
	catalog, err := discover(env, explicit, operand)
	if err != nil {
		return grammarText{}, err
	}
	in, err := open(env, operand)
	if err != nil {
		// Resolve alone would take a mistyped path for a file of some language.
		if file, source, ok := catalog.Resolve(operand, ""); ok && catalog.Lookup(operand) != nil {
			return grammarText{file, source, catalog.Resolve}, nil
		}
		return grammarText{}, err
	}
	defer in.Close()
	// One byte past the limit is enough for the parser to refuse the file.
	source, err := io.ReadAll(io.LimitReader(in, syntax.MaxSourceBytes+1))
	if err != nil {
		return grammarText{}, inFile(operand, err)
	}
	if len(source) <= syntax.MaxSourceBytes {
		source = env.encoding.Mend(source)
	}
	return grammarText{displayName(operand), source, catalog.Resolve}, nil
}

// A selector chooses the grammar for each file of a command.
type selector struct {
	language *string
	explicit *[]string
	catalogs map[string]*grammars.Catalog // by project, so that a grammar is compiled once
	first    *grammars.Catalog            // the others start from it, since a pipe can be read only once
}

func declareInputFlags(flags *pflag.FlagSet) *selector {
	s := &selector{
		language: flags.StringP("language", "l", "", "use this `LANGUAGE`, by name or alias"),
		explicit: grammarFlag(flags, "use the grammar in `FILE`; repeat for those that it extends or embeds"),
		catalogs: map[string]*grammars.Catalog{},
	}
	encodingFlag(flags)
	return s
}

func (s *selector) catalog(env *environment, path string) (catalog *grammars.Catalog, err error) {
	project, _ := filepath.Abs(projectDir(path))
	if catalog := s.catalogs[project]; catalog != nil {
		return catalog, nil
	}
	if s.first == nil {
		catalog, err = discover(env, *s.explicit, path)
		s.first = catalog
	} else {
		catalog, err = vet(env, *s.explicit, s.first.ReloadIn(project))
	}
	s.catalogs[project] = catalog
	return catalog, err
}

// choose goes by --language, then --grammar, then the language that the file
// declares, if any, and then its name or its #! line. However a template
// language was chosen, the file's name may give its host.
func (s *selector) choose(catalog *grammars.Catalog, path, declared string, head []byte) (*grammars.Grammar, error) {
	g, err := s.chooseLanguage(catalog, path, declared, head)
	if err != nil {
		return nil, err
	}
	return g.ForFile(path), nil
}

func (s *selector) chooseLanguage(catalog *grammars.Catalog, path, declared string, head []byte) (*grammars.Grammar, error) {
	if *s.language != "" {
		return lookup(catalog, *s.language)
	}
	detected := catalog.Detect("", path, head)
	if declared != "" {
		detected = catalog.Lookup(declared)
	}
	switch first := catalog.Grammars()[0]; {
	case first.Origin == grammars.Explicit && (detected == nil || detected.Origin != grammars.Explicit):
		return first, nil
	case detected != nil:
		return detected, nil
	case declared != "":
		_, err := lookup(catalog, declared)
		return nil, inFile(path, err)
	}
	return nil, inFile(path, errUnknownLanguage)
}

var errUnknownLanguage = errors.New(`unknown language: name one with --language or --grammar ("lexls languages" lists them)`)

func lookup(catalog *grammars.Catalog, language string) (*grammars.Grammar, error) {
	if g := catalog.Lookup(language); g != nil {
		return g, nil
	}
	if strings.Contains(strings.TrimRight(language, "+"), "+") {
		return nil, fmt.Errorf(`unknown language %q: a pair is a host and then a template language, as in yaml+jinja ("lexls languages" lists the known ones)`, language)
	}
	return nil, fmt.Errorf(`unknown language %q ("lexls languages" lists the known ones)`, language)
}
