package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/languages"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus/install"
)

// against times this checkout and another revision in turns.
func (b *bench) against() ([]*report.Table, error) {
	commit, err := install.Run(b.checkout, "git", "rev-parse", "--verify", "--short", "--end-of-options", b.revision+"^{commit}")
	if err != nil {
		return nil, err
	}
	program, err := b.buildIn(commit)
	if err != nil {
		return nil, err
	}
	table := &report.Table{
		Title:   "Against revision " + commit,
		Caption: "Fresh processes of both, in turns, on the languages that both have.",
		Format:  report.Number,
	}
	// compare fills a row for each pass.
	compare := func(task fresh.Task, size int, parts []fresh.Part, rows ...string) error {
		now := b.series("lexls", job(task, len(rows), parts...))
		then := &series{program: program, jobs: now.jobs}
		if err := b.inTurns(now, then); err != nil {
			return err
		}
		for pass, row := range rows {
			table.Set(row, "Times its speed", then.pass(pass)/now.pass(pass))
			table.Set(row, "Here, MB/s", megabytesASecond(size, now.pass(pass)))
			table.Set(row, "There, MB/s", megabytesASecond(size, then.pass(pass)))
		}
		return nil
	}

	corpora, err := b.corpora()
	if err != nil {
		return nil, err
	}
	var shared []*languages.Language
	var theirFiles []languages.Corpus
	for i, language := range b.languages {
		if _, err := os.Stat(filepath.Join(b.scratch, commit, "grammars", language.Name+".lexls")); err == nil {
			shared, theirFiles = append(shared, language), append(theirFiles, corpora[i])
		}
	}
	if parts, size, _ := equalParts(shared, theirFiles); len(parts) > 1 {
		if err := compare(fresh.Tokens, size, parts, "All together, first pass"); err != nil {
			return nil, err
		}
	}
	files, err := b.files(languages.Go)
	if err == nil {
		err = compare(fresh.Tokens, files.Bytes(), []fresh.Part{part("go", files)}, "Go, first pass", "Go, second pass")
	}
	if err != nil {
		return nil, err
	}
	const size = 900 * kb // a multiple of every case's unit
	for _, worst := range b.repsCases() {
		grammar, text := filepath.Join(b.scratch, "reps.lexls"), filepath.Join(b.scratch, "reps.txt")
		if err := errors.Join(os.WriteFile(grammar, worst.grammar(), 0o644), os.WriteFile(text, worst.text(size), 0o644)); err != nil {
			return nil, err
		}
		parts := []fresh.Part{{Language: "reps", Grammars: []string{grammar}, Files: []string{text}}}
		if err := compare(fresh.Spans, size, parts, "Reps' "+worst.name); err != nil {
			return nil, err
		}
	}
	return []*report.Table{table}, nil
}

// buildIn builds this checkout's program for lexls as a package of another commit's main module.
func (b *bench) buildIn(commit string) (program string, err error) {
	tree, archive := filepath.Join(b.scratch, commit), filepath.Join(b.scratch, commit+".tar")
	if _, err := install.Run(b.checkout, "git", "archive", "--prefix="+commit+"/", "--output="+archive, commit, "--", ".", ":!bench"); err != nil {
		return "", err
	}
	if _, err := install.Run(b.scratch, "tar", "-xf", archive); err != nil {
		return "", err
	}
	for _, dir := range []string{"bench/internal/fresh", "bench/internal/consume"} {
		if err := os.CopyFS(filepath.Join(tree, dir), os.DirFS(filepath.Join(b.checkout, dir))); err != nil {
			return "", err
		}
	}
	program = filepath.Join(b.scratch, "lexls-"+commit)
	// With -trimpath, the build cache serves the next run's folder too.
	if _, err := install.Run(tree, "go", "build", "-trimpath", "-buildvcs=false", "-o", program, "./bench/internal/fresh/lexls"); err != nil {
		return "", fmt.Errorf("building in %s: %w", commit, err)
	}
	return program, nil
}
