// Measure imports each lexer and combined grammar in a checkout of antlr/grammars-v4, and
// compares it with ANTLR on the files of their examples folders.
//
//	go run ./antlr/measure FOLDER
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/lexls/lexls/importcheck/antlr"
)

var parserGrammar = regexp.MustCompile(`(?m)^\s*parser\s+grammar\s`)

// A grammar with warnings is compared on a few short examples, since a predicate makes ANTLR very slow.
const (
	maxWarnedExamples = 10
	maxWarnedBytes    = 20_000
)

type tally struct {
	oracle *antlr.Oracle
	root   string
	counts map[string]int
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: measure FOLDER")
	}
	oracle, err := antlr.Start()
	check(err)
	t := &tally{oracle: oracle, root: filepath.Clean(os.Args[1]), counts: map[string]int{}}
	for _, path := range files(t.root) {
		if filepath.Ext(path) == ".g4" && !strings.Contains(path[len(t.root):], "examples/") && !parserGrammar.MatchString(read(path)) {
			outcome, detail := t.judge(path)
			t.counts["grammars"]++
			t.counts["grammars, "+outcome]++
			fmt.Printf("%s\t%s\t%s\n", outcome, path, detail)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(t.counts)) {
		fmt.Printf("%9d %s\n", t.counts[name], name)
	}
	check(oracle.Close())
}

func (t *tally) judge(path string) (outcome, detail string) {
	g, err := antlr.Import(path)
	if err != nil {
		return "refused", err.Error()
	}
	prefix := "no warning"
	if len(g.Warnings) > 0 {
		prefix = "warned"
	}
	outcome, detail = t.compare(g, path, prefix)
	for _, w := range g.Warnings {
		detail += "\t" + w.Message
	}
	return prefix + ", " + outcome, detail
}

// compare counts under the prefix. ANTLR's interpreter too runs no code, so it can judge a grammar that has some.
func (t *tally) compare(g antlr.Imported, path, prefix string) (outcome, detail string) {
	examples := t.examples(path)
	if len(g.Warnings) > 0 {
		examples = slices.DeleteFunc(examples, func(path string) bool { return len(read(path)) > maxWarnedBytes })
		examples = examples[:min(len(examples), maxWarnedExamples)]
	}
	if len(examples) == 0 {
		return "no examples", ""
	}
	if err := t.oracle.Load(path); errors.As(err, new(antlr.Refusal)) {
		return "refused by ANTLR", err.Error()
	} else {
		check(err)
	}
	const untilRejected = "equal up to where ANTLR rejects an example"
	outcome = "equal"
	for _, example := range examples {
		text := strings.ToValidUTF8(strings.TrimPrefix(read(example), "\ufeff"), "\ufffd")
		want, err := t.oracle.Scan(text)
		check(err)
		t.counts[prefix+": examples"]++
		t.counts[prefix+": example bytes"] += len(text)
		difference, rejected := antlr.Difference(g.Lexer, text, want, false)
		if difference != "" {
			return "DIFFERENT", example + ": " + difference
		}
		if rejected {
			t.counts[prefix+": examples that ANTLR rejects part of"]++
			if !agreeAfterErrors(g, text, want) {
				t.counts[prefix+": examples that ANTLR rejects part of, and that then differ"]++
				outcome, detail = untilRejected, example
			}
		}
	}
	return outcome, detail
}

// agreeAfterErrors reports whether lexls has all of ANTLR's tokens, whatever it makes of the rejected text.
func agreeAfterErrors(g antlr.Imported, text string, want []antlr.Token) bool {
	ends := map[int]int{}
	for token := range g.Lexer.Tokens([]byte(text)) {
		ends[token.Start] = token.End
	}
	return !slices.ContainsFunc(want, func(w antlr.Token) bool { return w.Name != antlr.Rejected && ends[w.Start] != w.End })
}

// examples lists the inputs in the nearest examples folder, without the results that are kept beside them.
func (t *tally) examples(grammar string) []string {
	for folder := filepath.Dir(grammar); len(folder) >= len(t.root) && folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "examples")); err == nil {
			return slices.DeleteFunc(files(filepath.Join(folder, "examples")), func(path string) bool {
				return filepath.Ext(path) == ".tree" || filepath.Ext(path) == ".errors"
			})
		}
	}
	return nil
}

func files(folder string) (paths []string) {
	check(filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			paths = append(paths, path)
		}
		return err
	}))
	return paths
}

func read(path string) string {
	text, err := os.ReadFile(path)
	check(err)
	return string(text)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
