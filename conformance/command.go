package main

import (
	"os"
	"path/filepath"

	"github.com/lexls/lexls/conformance/languages"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// A command is the checkout's lexls, built in a scratch folder.
type command struct {
	dir      string
	grammars []string
}

func withCommand(o *options, use func(*command) error) error {
	dir, err := os.MkdirTemp("", "lexls-conformance-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if _, err := install.Run(filepath.Join(languages.Module, ".."), "go", "build", "-o", dir, "./cmd/lexls"); err != nil {
		return err
	}
	return use(&command{dir, o.grammars})
}

// highlight saves a sample of the language, and returns the command line that highlights it.
func (c *command) highlight(s *subject, flags ...string) ([]string, corpus.File, error) {
	files, err := s.files()
	if err != nil {
		return nil, corpus.File{}, err
	}
	sample := samples(files, 1)[0]
	language := s.languageOf(sample)
	sample.Path = filepath.Join(c.dir, "sample-"+filepath.Base(sample.Path))
	line := append([]string{filepath.Join(c.dir, "lexls"), "highlight", "--language=" + language}, flags...)
	for _, grammar := range c.grammars {
		line = append(line, "--grammar="+grammar)
	}
	return append(line, sample.Path), sample, os.WriteFile(sample.Path, sample.Text, 0o644)
}
