package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/tools/assertion"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/internal/tools/starter"
	"github.com/lexls/lexls/internal/tools/textfile"
)

func init() {
	register(&command{
		name:     "test",
		operands: "[PATH...]",
		summary:  "Check the caret assertions in sample files",
		details: `
A folder stands for all the files in it, and no PATH for .lexls/testdata. Each
assertion is a comment line about the nearest line of code above it:

  let greeting = "hi\n"
  # <- keyword
  #   ^^^^^^^^ !keyword
  #                 ^^ string.escape

It names classes or kinds, "invalid", or "none" for no class; ! negates. Such
lines are taken out before lexing, so they work anywhere and in any language.`,
		setup: setupTest,
	})
}

func setupTest(flags *pflag.FlagSet) action {
	in := declareInputFlags(flags)
	verbose := flags.BoolP("verbose", "v", false, "also list the files that pass")
	return func(env *environment, operands []string) error {
		paths, err := samplePaths(operands)
		if err != nil {
			return err
		}
		failed := 0
		for _, path := range paths {
			if !testSample(env, in, path) {
				failed++
			} else if *verbose {
				fmt.Fprintln(env.stdout, "ok", printable.Line(displayName(path)))
			}
		}
		fmt.Fprintf(env.stdout, "%d passed, %d failed\n", len(paths)-failed, failed)
		if failed > 0 {
			return errReported
		}
		return nil
	}
}

func samplePaths(operands []string) ([]string, error) {
	if len(operands) == 0 {
		folder := grammars.ProjectFolder(".")
		if folder == "" {
			return nil, usagef("missing PATH: there is no .lexls folder here or above")
		}
		operands = []string{shortPath(filepath.Join(folder, starter.SampleFolder))}
	}
	return assertion.Files(operands)
}

func testSample(env *environment, in *selector, path string) (passed bool) {
	failures, err := checkSample(env, in, path)
	if err != nil {
		env.report(err)
	}
	for _, failure := range failures {
		failure.RuleFile = shortPath(failure.RuleFile)
		fmt.Fprintln(env.stdout, failure.Render(displayName(path)))
	}
	return err == nil && len(failures) == 0
}

func checkSample(env *environment, in *selector, path string) ([]assertion.Failure, error) {
	catalog, err := in.catalog(env, path)
	if err != nil {
		return nil, err
	}
	sample, err := readSample(env, path)
	if err != nil {
		return nil, inFile(path, err)
	}
	grammar, err := in.choose(catalog, path, sample.Language, sample.Text)
	if errors.Is(err, errUnknownLanguage) {
		// As in testdata/LANGUAGE/FILE.
		if byFolder := catalog.Lookup(filepath.Base(filepath.Dir(path))); byFolder != nil {
			grammar, err = byFolder.ForFile(path), nil
		}
	}
	if err != nil {
		return nil, err
	}
	lx, err := grammar.Load()
	if err != nil {
		return nil, err
	}
	return sample.Check(lx, catalog.Resolve), nil
}

func readSample(env *environment, path string) (*assertion.Sample, error) {
	file, err := open(env, path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	reader, err := textfile.NewReader(file, env.encoding)
	if err != nil {
		return nil, err
	}
	text, err := reader.ReadAll(assertion.MaxSampleBytes)
	if err != nil {
		return nil, err
	}
	if doubt := reader.Doubt(); doubt != "" {
		env.warn(displayName(path) + ": " + doubt)
	}
	return assertion.Parse(text), nil
}
