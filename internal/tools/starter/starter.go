// Package starter writes a new language's first grammar, and a sample that
// tests it.
package starter

import (
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// SampleFolder is the folder for samples, within a grammar folder.
const SampleFolder = "testdata"

// maxNameBytes keeps the files' names within every file system's limit.
const maxNameBytes = 100

var (
	//go:embed grammar.txt
	grammarTemplate string
	//go:embed sample.txt
	sampleTemplate string
)

// A Language is what a starter is written for.
type Language struct {
	Name      string
	Extension string // of its files, with no dot
}

// Validate reports a name that a grammar, or a file's name, cannot hold.
func (l Language) Validate() error {
	parsed := syntax.ParseHeader([]byte("language " + l.Name))
	if l.Name == "" || parsed.Language != l.Name || len(l.Name) > maxNameBytes {
		return fmt.Errorf("%q cannot name a language: use up to %d letters, digits, _ and -", l.Name, maxNameBytes)
	}
	odd := func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) && !strings.ContainsRune("_-+.", r)
	}
	if strings.Trim(l.Extension, ".") == "" || strings.ContainsFunc(l.Extension, odd) || len(l.Extension) > maxNameBytes {
		return fmt.Errorf("%q cannot end a file's name: use up to %d letters, digits, _, -, + and dots", l.Extension, maxNameBytes)
	}
	return nil
}

// Write creates the grammar and the sample of a valid language in a grammar
// folder, and returns their paths. If either exists, it writes neither.
func (l Language) Write(folder string) (grammar, sample string, err error) {
	grammar = filepath.Join(folder, l.Name+".lexls")
	sample = filepath.Join(folder, SampleFolder, "sample."+l.Extension)
	fill := strings.NewReplacer("{{NAME}}", l.Name, "{{EXTENSION}}", l.Extension).Replace
	if err := create(grammar, fill(grammarTemplate)); err != nil {
		return "", "", err
	}
	if err := create(sample, fill(sampleTemplate)); err != nil {
		return "", "", errors.Join(err, os.Remove(grammar))
	}
	return grammar, sample, nil
}

func create(path, text string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s already exists, so nothing was written", path)
	}
	if err != nil {
		return err
	}
	_, err = file.WriteString(text)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
