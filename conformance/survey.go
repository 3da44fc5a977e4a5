package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/tools/textfile"
)

// The targets of a survey, over all its projects, in files of a thousand.
const (
	leastKnown  = 950
	mostInvalid = 2
)

// A survey counts the files of whole projects, each read as the commands would.
type survey struct {
	chromas, shared int // chroma colours them; and lexls has a language for them too
	ours, invalid   int // lexls has a language for them; and finds an invalid token
}

func (s *survey) cells(name string) []string {
	return []string{name, fmt.Sprint(s.chromas), percent(s.shared, s.chromas, 1), fmt.Sprint(s.ours), fmt.Sprint(s.invalid)}
}

// reportSurvey lists each file with an invalid token, and what only chroma knows.
func reportSurvey(out io.Writer, o *options) error {
	catalog := grammars.Discover(grammars.Search{Files: o.grammars})
	table := [][]string{{"Project", "Files that chroma knows", "Of those, with a language", "Files with a language", "With an invalid token"}}
	var all survey
	unknown := map[string]int{}
	for _, project := range o.projects {
		var s survey
		err := filepath.WalkDir(project, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err == nil && entry.IsDir() && (entry.Name() == ".git" || corpus.IsHostile(path+"/")):
				return filepath.SkipDir
			case err != nil || !entry.Type().IsRegular():
				return err
			}
			return s.add(out, catalog, path, unknown)
		})
		if err != nil {
			return err
		}
		table = append(table, s.cells(filepath.Base(project)))
		all = survey{all.chromas + s.chromas, all.shared + s.shared, all.ours + s.ours, all.invalid + s.invalid}
	}
	for _, kind := range slices.SortedFunc(maps.Keys(unknown), func(a, b string) int { return cmp.Or(unknown[b]-unknown[a], cmp.Compare(a, b)) }) {
		fmt.Fprintf(out, "no language: %d of %s\n", unknown[kind], kind)
	}
	writeMarkdown(out, append(table, all.cells("all")))
	if all.shared*1000 < all.chromas*leastKnown || all.invalid*1000 > all.ours*mostInvalid {
		return errShort
	}
	return errors.Join(catalog.Problems()...)
}

func (s *survey) add(out io.Writer, catalog *grammars.Catalog, path string, unknown map[string]int) error {
	file, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	text, isText := decode(file)
	if !isText {
		return nil
	}
	g := catalog.Detect("", path, text)
	if theirs := lexers.Match(path); theirs != nil && theirs.Config().Name != "plaintext" {
		if s.chromas++; g != nil {
			s.shared++
		} else {
			unknown[fmt.Sprintf("%s (%s)", theirs.Config().Name, cmp.Or(filepath.Ext(path), filepath.Base(path)))]++
		}
	}
	if g == nil {
		return nil
	}
	lx, err := g.Load()
	if err != nil {
		return err
	}
	s.ours++
	for token := range lx.Tokens(text) {
		if token.Invalid {
			s.invalid++
			line := bytes.Count(text[:token.Start], []byte("\n")) + 1
			fmt.Fprintf(out, "invalid: %s:%d: %s: %.40q\n", path, line, g.Name, text[token.Start:token.End])
			break
		}
	}
	return nil
}

func decode(file []byte) (text []byte, isText bool) {
	reader, err := textfile.NewReader(bytes.NewReader(file), textfile.Encoding{})
	if err != nil {
		return nil, false
	}
	text, err = io.ReadAll(reader)
	return text, err == nil && bytes.IndexByte(text, 0) < 0
}
