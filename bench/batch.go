package main

import (
	"os"
	"path/filepath"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/languages"
	"github.com/lexls/lexls/bench/internal/report"
)

const (
	byFileRow        = "File by file"
	timesRe2goColumn = "Times re2go's speed"
)

func (b *bench) batch() ([]*report.Table, error) {
	table := &b.results.batch
	*table = report.Table{
		Title:   "A first pass over " + report.Size(languages.GoSize) + " of Go, in batch",
		Caption: "`AppendSpans` in a fresh process on one core, with compiling, beside re2go's generated code.",
		Format:  report.Number,
	}
	files, err := languages.Go.Draw(b.half())
	if err != nil {
		return nil, err
	}
	joined, err := b.joinAndVerify(files)
	if err != nil {
		return nil, err
	}
	for i, files := range []languages.Corpus{files, {joined}} {
		work := job(fresh.Spans, 1, part("go", files))
		ours, peer := b.series("lexls", work), b.series("re2go", work)
		if err := b.inTurns(ours, peer); err != nil {
			return nil, err
		}
		row := []string{byFileRow, "Joined into one text"}[i]
		table.Set(row, timesRe2goColumn, peer.pass(0)/ours.pass(0))
		table.Set(row, "lexls, MB/s", megabytesASecond(files.Bytes(), ours.pass(0)))
		table.Set(row, "re2go, MB/s", megabytesASecond(files.Bytes(), peer.pass(0)))
	}
	return []*report.Table{table}, nil
}

// joinAndVerify makes one file of many, and checks that re2go finds go/scanner's tokens in it.
func (b *bench) joinAndVerify(files languages.Corpus) (joined languages.File, err error) {
	var text []byte
	for _, file := range files {
		source, err := os.ReadFile(file.Path)
		if err != nil {
			return joined, err
		}
		text = append(append(text, source...), '\n')
	}
	if err := b.generated.Verify(text); err != nil {
		return joined, err
	}
	joined = languages.File{Path: filepath.Join(b.scratch, "joined.go"), Bytes: len(text)}
	return joined, os.WriteFile(joined.Path, text, 0o644)
}
